//! Colours that are numbered anew in each component, so that each uses the lowest.

use super::VertexMapExt;
use super::sequence::exclusive_prefix_sums;
use crate::{ByRecord, Graph, Partition, Vertex};

/// A colouring of `graph`, with the colours of each component numbered as they first appear in it.
pub fn lowest_in_each(graph: &impl Graph, mut colors: Vec<u32>) -> Partition {
    renumber(graph, &mut colors, |color| Some(color));
    Partition::new(colors)
}

/// The same for the records, from a colouring of the graph inside.
pub fn by_record(graph: &ByRecord<impl Graph>, colors: Partition) -> Partition {
    lowest_in_each(graph, graph.map().values_by_record(colors.into_vec()))
}

/// As [`by_record`], where some vertices have no colour.
pub fn packing_by_record(
    graph: &ByRecord<impl Graph>,
    colors: Vec<Option<u32>>,
) -> Vec<Option<u32>> {
    let mut colors = graph.map().values_by_record(colors);
    renumber(graph, &mut colors, Option::as_mut);
    colors
}

fn renumber<T>(
    graph: &impl Graph,
    values: &mut [T],
    color_of: impl Fn(&mut T) -> Option<&mut u32>,
) {
    const NONE: u32 = u32::MAX;
    let last = values.iter_mut().filter_map(&color_of).map(|color| *color).max();
    // For each old colour: the component in which it was last seen, and its number there.
    let mut seen = vec![(NONE, 0); last.map_or(0, |last| last as usize + 1)];
    let mut next = (NONE, 0);
    let mut renumber = |v: Vertex, component| {
        let Some(color) = color_of(&mut values[v as usize]) else { return };
        let seen = &mut seen[*color as usize];
        if seen.0 != component {
            *seen = if next.0 == component { next } else { (component, 0) };
            next = (component, seen.1 + 1);
        }
        *color = seen.1;
    };
    if graph.component_count() == 1 {
        return graph.vertices().for_each(|v| renumber(v, 0));
    }
    let components = graph.components().into_vec();
    let visit = |v: Vertex| renumber(v, components[v as usize]);
    if components.is_sorted() {
        graph.vertices().for_each(visit);
    } else {
        by_component(&components).into_iter().for_each(visit);
    }
}

/// The vertices of each component in turn, by a counting sort.
fn by_component(components: &[u32]) -> Vec<Vertex> {
    let mut next = vec![0_u32; components.iter().max().map_or(0, |&last| last as usize + 1)];
    components.iter().for_each(|&component| next[component as usize] += 1);
    exclusive_prefix_sums(&mut next);
    let mut vertices = vec![0; components.len()];
    for (&component, v) in components.iter().zip(0..) {
        vertices[next[component as usize] as usize] = v;
        next[component as usize] += 1;
    }
    vertices
}
