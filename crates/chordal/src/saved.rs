//! The saved form: the reduced model and nothing derived from it.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use tersegraph_bits::Packed;
use tersegraph_bits::internal::SavedRising;
use tersegraph_graph::Options;
use tersegraph_graph::internal::tag::{Tag, Tagged};

use crate::error::LIMIT;
use crate::graph::{ChordalGraph, LeafCounts};
use crate::model::{First, Model};
use crate::tree::Tree;

#[derive(Serialize, Deserialize)]
struct Saved {
    options: Options,
    /// The code of each node; see [`Tree`].
    tree: Packed,
    /// The [`First::key`] of each vertex.
    firsts: SavedRising,
    /// Where each vertex begins in `others`, and where the last ends.
    starts: SavedRising,
    /// The nodes of the other leaves.
    others: Packed,
    /// The most leaves of a subtree as the caller gave it, and their sum.
    largest_leaf_count: u32,
    total_leaf_count: u32,
}

impl Tagged for ChordalGraph {
    const TAG: Tag = Tag::Chordal;
}

impl Serialize for ChordalGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let saved = Saved {
            options: Options::new()
                .with_distance_index(self.index.is_some())
                .with_stored_degrees(self.degrees.is_some()),
            tree: (0..self.tree.len()).map(|node| self.tree.code(node)).collect(),
            firsts: SavedRising::new(&self.firsts),
            starts: SavedRising::new(self.leaves.vertex_starts()),
            others: Packed::new(&self.leaves.all_nodes()),
            largest_leaf_count: self.given.largest,
            total_leaf_count: self.given.total,
        };
        saved.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for ChordalGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Saved::deserialize(deserializer)?.open().map_err(D::Error::custom)
    }
}

impl Saved {
    fn open(self) -> Result<ChordalGraph, &'static str> {
        let tree = self.tree().ok_or("the node codes describe no forest")?;
        let model = self.model(&tree).ok_or("the leaves do not fit the vertices or the nodes")?;
        if !model.vertices().all(|v| is_subtree(&tree, model.firsts[v as usize], model.others(v))) {
            return Err("a vertex's leaves are not those of a subtree");
        }
        let loads = model.loads(&tree);
        let used = |node: u32| {
            loads.starting[node as usize] > 0
                && (loads.entering[node as usize] > 0 || tree.code(node) == 0)
        };
        if !(0..tree.len()).all(used) {
            return Err("the forest has a node or an edge that is not needed");
        }
        let given = LeafCounts { largest: self.largest_leaf_count, total: self.total_leaf_count };
        let n = model.firsts.len();
        let plausible = (n + model.others.len()) as u64..=u64::from(given.largest) * n as u64;
        if given.largest > given.total
            || !plausible.contains(&given.total.into())
            || model.vertices().any(|v| model.others(v).len() >= given.largest as usize)
        {
            return Err("the leaf counts do not fit the subtrees");
        }
        Ok(ChordalGraph::assemble(tree, &model, loads, given, self.options))
    }

    /// The first node is a root, and only a head may be deeper than the node before, by one level.
    fn tree(&self) -> Option<Tree> {
        let mut most = 0;
        let check = |code: u32| {
            let fits = code <= most && code < 64;
            most = (code.min(63) | 1) + 1;
            fits.then_some(code as u8)
        };
        let codes: Vec<u8> = self.tree.iter().map(check).collect::<Option<_>>()?;
        (codes.len() <= LIMIT).then(|| Tree::from_codes(&codes))
    }

    fn model(&self, tree: &Tree) -> Option<Model> {
        let (keys, starts) = (self.firsts.decode()?, self.starts.decode()?);
        let fits = keys.len().max(self.others.len()) <= LIMIT
            && keys.last().is_none_or(|&key| key < 32 * u64::from(tree.len()))
            && starts.len() == keys.len() + 1
            && (starts[0], starts[keys.len()]) == (0, self.others.len() as u64)
            && self.others.iter().all(|node| node < tree.len());
        fits.then(|| Model {
            firsts: keys.iter().map(|&key| First::from_key(key, tree)).collect(),
            starts: starts.iter().map(|&start| start as u32).collect(),
            others: self.others.iter().collect(),
        })
    }
}

/// Whether these are the leaves that [`Tree::span`] gives for a subtree with the top that `first` names.
fn is_subtree(tree: &Tree, first: First, others: &[u32]) -> bool {
    if first.level > tree.level(first.node) {
        return false;
    }
    let top = first.top(tree);
    let (Some(&second), Some(&last)) = (others.first(), others.last()) else {
        return first.node == top;
    };
    let apart = |a: u32, b: u32| tree.below(a).end <= b;
    others.windows(2).all(|pair| apart(pair[0], pair[1]))
        && if first.node == top {
            top < second && last < tree.below(top).end && tree.meet(second, last) != Some(top)
        } else {
            apart(first.node, second) && tree.meet(first.node, last) == Some(top)
        }
}
