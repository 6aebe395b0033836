//! A family's graph in a file that says which family it is.

use std::fmt;
use std::marker::PhantomData;
use std::path::Path;

use serde::de::{self, DeserializeOwned, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use tersegraph_graph::internal::tag::{Parts, Tag, Tagged};
use tersegraph_graph::{Graph, VertexMap};

use crate::internal::{Sections, envelope};
use crate::{Error, mapped};

/// The graph of one family, such as `IntervalGraph`, bare or in a `ByRecord`. The family's crate
/// needs its `serde` feature.
pub trait SavedGraph: Parts<Family: Serialize + DeserializeOwned> {}

impl<G: Parts<Family: Serialize + DeserializeOwned>> SavedGraph for G {}

/// Saves a graph with its family's tag, as `tersegraph build` does. A file already there stays
/// whole on failure.
///
/// # Errors
///
/// If the file cannot be written in full.
pub fn save_graph<G: SavedGraph>(path: impl AsRef<Path>, graph: &G) -> Result<(), Error> {
    save(path.as_ref(), graph, false)
}

pub(crate) fn save<G: SavedGraph>(path: &Path, graph: &G, with_index: bool) -> Result<(), Error> {
    let (graph, map) = graph.parts();
    let identity = VertexMap::identity(graph.vertex_count());
    let (map, names) = (map.unwrap_or(&identity), None::<&str>);
    let mut sections = Sections::for_layout(graph.layout());
    if with_index {
        let image = sections.index.insert(mapped::image(graph, map));
        // There are no names and no positions.
        image.push_copy(&[None::<u8>; 2]);
    }
    envelope::save(path, &(G::Family::TAG as u8, graph, map, names), &sections)
}

/// Opens what [`save_graph`] or `tersegraph build` wrote, without any names.
///
/// # Errors
///
/// If the file holds another family, holds a record map and `G` is no `ByRecord`, cannot be read,
/// or is not whole and valid.
pub fn open_graph<G: SavedGraph>(path: impl AsRef<Path>) -> Result<G, Error> {
    crate::open::<Contents<G::Family>>(path)?.join()
}

pub(crate) struct Contents<G>(pub G, pub VertexMap);

impl<F: Tagged> Contents<F> {
    pub fn join<G: Parts<Family = F>>(self) -> Result<G, Error> {
        let Self(graph, map) = self;
        if graph.vertex_count() != map.len() {
            return Err(Error::Invalid("the record map does not fit the graph".into()));
        }
        G::from_parts(graph, map).ok_or(Error::HasRecordMap)
    }
}

/// Why a graph whose tag is the byte `found` is not a `G`, unless it is one.
pub(crate) fn other_family<G: Tagged>(found: u8) -> Option<String> {
    let name = Tag::from_byte(found).map_or("unknown", Tag::name);
    (found != G::TAG as u8).then(|| format!("the family is {name}, not {}", G::TAG.name()))
}

impl<'de, G: Tagged + Deserialize<'de>> Deserialize<'de> for Contents<G> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(4, Fields(PhantomData))
    }
}

/// Checks the tag before it decodes the graph, which another family's bytes might pass for.
struct Fields<G>(PhantomData<G>);

impl<'de, G: Tagged + Deserialize<'de>> Visitor<'de> for Fields<G> {
    type Value = Contents<G>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a family's tag, its graph, a record map and names")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Contents<G>, A::Error> {
        let missing = || de::Error::custom("a part is missing");
        if let Some(cause) = other_family::<G>(fields.next_element()?.ok_or_else(missing)?) {
            return Err(de::Error::custom(cause));
        }
        let graph = fields.next_element()?.ok_or_else(missing)?;
        let map = fields.next_element()?.ok_or_else(missing)?;
        let _names: Option<Option<String>> = fields.next_element()?;
        Ok(Contents(graph, map))
    }
}
