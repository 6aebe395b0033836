//! Subtrees of a tree, which shrink in three ways.

use std::ops::Range;

use tersegraph_graph::VertexMap;

use super::{Arbitrary, Gen, Model, Subtrees, fewer, rng_and_size, runs};
use crate::Explicit;

impl Subtrees {
    /// The model after each of `nodes`, which exclude the root, has merged into its parent.
    fn contracted(&self, nodes: Range<usize>) -> Self {
        let mut numbers = vec![0];
        let mut parents = vec![];
        for (parent, node) in self.tree_edges() {
            let parent = numbers[parent as usize];
            if nodes.contains(&(node as usize)) {
                numbers.push(parent);
            } else {
                parents.push(parent);
                numbers.push(parents.len() as u32);
            }
        }
        let renumber = |span: &Vec<u32>| span.iter().map(|&node| numbers[node as usize]).collect();
        Self { parents, spans: self.spans.iter().map(renumber).collect() }
    }

    fn with_fewer_records(self) -> impl Iterator<Item = Self> {
        fewer(self.spans).map(move |spans| Self { parents: self.parents.clone(), spans })
    }

    fn with_fewer_nodes(self) -> impl Iterator<Item = Self> {
        runs(self.parents.len()).map(move |run| self.contracted(run.start + 1..run.end + 1))
    }

    fn with_shorter_span(self, record: usize) -> impl Iterator<Item = Self> {
        fewer(self.spans[record].clone()).filter(|span| !span.is_empty()).map(move |span| {
            let mut model = self.clone();
            model.spans[record] = span;
            model
        })
    }
}

impl Arbitrary for Subtrees {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        let leaves = rng.usize(1..=16);
        match rng.u32(..4) {
            0 => Self::on_cliques(&mut rng, n),
            _ => Self::random(&mut rng, n, leaves),
        }
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let model = self.clone();
        let shorter_spans =
            (0..self.spans.len()).flat_map(move |record| model.clone().with_shorter_span(record));
        let fewer_records = self.clone().with_fewer_records();
        Box::new(fewer_records.chain(self.clone().with_fewer_nodes()).chain(shorter_spans))
    }
}

impl Model for Subtrees {
    fn graph(&self) -> Explicit {
        self.explicit(&VertexMap::identity(self.spans.len()))
    }
}
