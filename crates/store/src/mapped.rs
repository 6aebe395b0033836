//! A family's graph that is queried where its file lies.

use std::path::Path;

use tersegraph_bits::internal::{Buffer, Image, ImageReader};
use tersegraph_graph::internal::tag::Tagged;
use tersegraph_graph::{Graph, VertexMap};

use crate::graph::{self, Contents, other_family};
use crate::internal::{IndexedFile, check_index};
use crate::{Error, SavedGraph};

/// As [`save_graph`](crate::save_graph), and also stores the indexes for [`open_graph_bytes`]. The file
/// grows by the graph's `heap_size`.
///
/// # Errors
///
/// If the file cannot be written in full.
pub fn save_graph_with_index<G: SavedGraph>(
    path: impl AsRef<Path>,
    graph: &G,
) -> Result<(), Error> {
    graph::save(path.as_ref(), graph, true)
}

/// Opens a saved graph from any owner of its bytes, such as a `Vec<u8>` or a mapped file.
///
/// If the file has an index, the graph keeps the owner and reads its arrays in place. Opening then
/// takes constant time, and checks only the headers and the bounds of the arrays. A damaged or forged
/// index may give wrong answers or panic, but cannot cause a memory error; [`verify_graph`] rules it out.
///
/// If there is no index, or it is of another release's layout, the graph is checked and rebuilt as by
/// [`open_graph`](crate::open_graph). Arrays are copied if the bytes do not start at a multiple of 8.
///
/// ```
/// use tersegraph_interval::{Graph, IntervalGraph, Options};
/// use tersegraph_store::{open_graph_bytes, save_graph_with_index, verify_graph};
///
/// let folder = tempfile::tempdir()?;
/// let path = folder.path().join("reads.tsg");
/// save_graph_with_index(&path, &IntervalGraph::from_sorted([0..2, 1..6, 5..9], Options::new())?)?;
///
/// // SAFETY: no other program changes the file while it is mapped.
/// let mapped = unsafe { memmap2::Mmap::map(&std::fs::File::open(&path)?)? };
/// verify_graph::<IntervalGraph>(&mapped)?;
/// let reads: IntervalGraph = open_graph_bytes(mapped)?;
/// assert_eq!(reads.distance(0, 2), Some(2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// As [`open_graph`](crate::open_graph), for the checks that it makes.
pub fn open_graph_bytes<G: SavedGraph>(
    owner: impl AsRef<[u8]> + Send + Sync + 'static,
) -> Result<G, Error> {
    let bytes = Buffer::from_owner(owner);
    let Some(file) = IndexedFile::open(&bytes)? else {
        return crate::from_bytes::<Contents<G::Family>>(&bytes)?.join();
    };
    if let Some(cause) = other_family::<G::Family>(file.read(ImageReader::read)?) {
        return Err(Error::Invalid(cause));
    }
    let contents = file.read(|image| {
        let (_tag, graph): (u8, G::Family) = image.read()?;
        file.can_hold(graph.vertex_count()).then_some(Contents(graph, image.read()?))
    });
    contents?.join()
}

/// Checks all that [`open_graph_bytes`] relies on: the checksum, the model, and that any index is the
/// model's. It takes about as long as [`open_graph`](crate::open_graph).
///
/// # Errors
///
/// If the bytes are not a whole, valid `G`.
pub fn verify_graph<G: SavedGraph>(bytes: &[u8]) -> Result<(), Error> {
    let contents = crate::from_bytes::<Contents<G::Family>>(bytes)?;
    check_index(bytes, &image(&contents.0, &contents.1))?;
    contents.join::<G>().map(drop)
}

/// What an index starts with. Any names and positions follow.
pub(crate) fn image<'a, G: Tagged>(graph: &'a G, map: &'a VertexMap) -> Image<'a> {
    let mut image = Image::default();
    image.push_copy(&(G::TAG as u8));
    image.push(graph);
    image.push(map);
    image
}
