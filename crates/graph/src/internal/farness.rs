//! The measures of distance, from a search out of each vertex that gives the size of each level.

use super::work;
use crate::{Graph, Vertex};

/// The number of vertices in the component of each vertex.
pub fn component_sizes<G: Graph + ?Sized>(graph: &G) -> Vec<u32> {
    let components = graph.components();
    let mut sizes = vec![0; components.class_count()];
    components.as_slice().iter().for_each(|&component| sizes[component as usize] += 1);
    components.as_slice().iter().map(|&component| sizes[component as usize]).collect()
}

/// A way to search a graph from any vertex, in time proportional to the component and not to its edges.
pub trait Levels: Sync {
    /// What one thread needs for its searches.
    type Scratch: Send;

    /// Makes that.
    fn scratch(&self) -> Self::Scratch;

    /// Appends the numbers of vertices at distance 1, 2 and so on from `root`, up to the last that is not 0.
    /// No root comes twice with the same `scratch`.
    fn search(&self, scratch: &mut Self::Scratch, root: Vertex, sizes: &mut Vec<u32>);

    /// About how many steps a search takes for each vertex that it finds.
    fn steps_per_vertex(&self) -> f64;

    /// What `measure` makes of the levels around each vertex of `graph`.
    fn map<G: Graph + ?Sized, T: Copy + Default + Send>(
        &self,
        graph: &G,
        measure: fn(&[u32]) -> T,
    ) -> Vec<T> {
        let found: f64 = component_sizes(graph).into_iter().map(f64::from).sum();
        let answer = |(scratch, sizes): &mut (Self::Scratch, Vec<u32>), root: usize| {
            sizes.clear();
            self.search(scratch, root as Vertex, sizes);
            measure(sizes)
        };
        let start = || (self.scratch(), Vec::new());
        work::map(graph.vertex_count(), found * self.steps_per_vertex(), start, answer)
    }
}

/// The eccentricity of a vertex with levels of these `sizes`.
pub fn eccentricity(sizes: &[u32]) -> u32 {
    sizes.len() as u32
}

/// The sum of its distances.
pub fn distance_sum(sizes: &[u32]) -> u64 {
    sizes.iter().zip(1..).map(|(&size, distance)| u64::from(size) * distance).sum()
}

/// The sum of their inverses.
pub fn harmonic(sizes: &[u32]) -> f64 {
    sizes
        .iter()
        .zip(1..)
        .fold(0.0, |sum, (&size, distance)| sum + f64::from(size) / f64::from(distance))
}

/// The levels of any graph, by [`Graph::bfs`].
#[derive(Debug)]
pub struct Bfs<'a, G: ?Sized>(pub &'a G);

impl<G: Graph + ?Sized> Levels for Bfs<'_, G> {
    type Scratch = ();

    fn scratch(&self) {}

    fn search(&self, (): &mut (), root: Vertex, sizes: &mut Vec<u32>) {
        let visits = self.0.bfs_from(root);
        let levels = visits.chunk_by(|a, b| a.depth() == b.depth()).skip(1);
        sizes.extend(levels.map(|level| level.len() as u32));
    }

    fn steps_per_vertex(&self) -> f64 {
        50.0
    }
}
