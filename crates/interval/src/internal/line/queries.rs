//! The queries of [`Graph`](tersegraph_graph::Graph), under the same names.
#![allow(missing_docs)]

use std::ops::Range;

use tersegraph_bits::internal::{BLOCK, EndpointsExt};
use tersegraph_graph::internal::{batch, bfs, partition_ending_at, vertex};
use tersegraph_graph::{Partition, Vertex, Visit};
use tersegraph_hops::MonotoneMap;
use tersegraph_rmq::MaxTree;

use super::Line;

#[inline(always)]
fn index(line: &impl Line, v: Vertex) -> usize {
    vertex::index(v, line.vertex_count())
}

#[inline(always)]
fn ordered(line: &impl Line, u: Vertex, v: Vertex) -> (usize, usize) {
    (u.min(v) as usize, index(line, u.max(v)))
}

#[inline(always)]
fn later(line: &impl Line, after: Vertex, v: usize) -> Range<Vertex> {
    after + 1..line.reach(v) as Vertex + 1
}

#[inline]
pub fn reach(line: &impl Line, v: Vertex) -> Vertex {
    line.reach(index(line, v)) as Vertex
}

#[inline]
pub fn adjacent(line: &impl Line, u: Vertex, v: Vertex) -> bool {
    let (u, v) = ordered(line, u, v);
    u < v && v <= line.reach(u)
}

#[inline(always)]
pub fn degree(line: &impl Line, v: Vertex) -> usize {
    let v = index(line, v);
    line.reach(v) - line.common().endpoints.ends_before(v)
}

pub fn degrees(line: &impl Line) -> Vec<u32> {
    batch::map_runs(line.vertex_count(), |run| {
        let mut counts = [0; BLOCK];
        line.common().endpoints.ends_before_each(run.start, &mut counts[..run.len()]);
        let reaches = line.block_reaches(run.start / BLOCK);
        counts.iter_mut().zip(reaches).for_each(|(count, reach)| *count = reach - *count);
        counts
    })
}

#[inline]
pub fn neighbors(line: &impl Line, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
    line.neighbors(index(line, v))
}

#[inline]
pub fn append_neighbors(line: &impl Line, v: Vertex, out: &mut Vec<Vertex>) {
    line.append_neighbors(index(line, v), out);
}

pub fn next_neighbor(line: &impl Line, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
    let (at, after) = (index(line, v), after.map(|after| index(line, after)));
    match after {
        Some(after) if after >= at => later(line, after as Vertex, at).next(),
        _ => line.earlier(at, after).next().or_else(|| later(line, v, at).next()),
    }
}

#[inline(always)]
pub fn distance(line: &impl Line, u: Vertex, v: Vertex) -> Option<u32> {
    let (u, v) = ordered(line, u, v);
    Some(u32::from(u < v) + line.common().hops.steps(line.frontier(), line.reach(u), v)?)
}

pub fn next_hop(line: &impl Line, u: Vertex, v: Vertex) -> Option<Vertex> {
    if adjacent(line, u, v) {
        return Some(v);
    }
    let (u, v) = (u as usize, v as usize);
    let hop =
        || if u < v { line.frontier_source(line.reach(u)) } else { line.frontier().backward(u) };
    (u != v && line.common().hops.connected(u, v)).then(|| hop() as Vertex)
}

pub fn component_count(line: &impl Line) -> usize {
    line.common().hops.roots().len()
}

pub fn components(line: &impl Line) -> Partition {
    partition_ending_at(line.common().hops.roots().iter())
}

pub fn heap_size(line: &impl Line) -> usize {
    line.common().endpoints.heap_size() + line.common().hops.heap_size() + line.own_heap_size()
}

pub fn bfs(line: &impl Line, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
    index(line, root);
    let ends: Vec<u32> = line.reaches().map(|reach| reach as u32 + 1).collect();
    let mut unvisited = MaxTree::new(&ends);
    unvisited.clear(root as usize);
    bfs::search(root, priority, |v, out| unvisited.take_above(0..ends[v as usize] as usize, v, out))
}
