//! A flow of the greatest gain along a line, by successive shortest paths.
//!
//! Each round adds a room along the path of the greatest gain, which may run back over earlier
//! choices and so undo them. Invariant: no step gains more than the last round's gains at its two ends
//! differ. So what a path *loses* against the last round only grows, and Dijkstra's search applies.
//!
//! Say a room took b and then c, where a may precede c, and b may precede d. The second room takes a, runs
//! back over the idle stretch between b and c, and takes d. That leaves the rooms a c and b d.

use std::hint::select_unpredictable;

use super::search::Search;
use crate::Vertex;
use crate::internal::Scores;
use crate::internal::sequence::exclusive_prefix_sums;

/// An interval that holds a crowded start, as an edge between two nodes.
pub(super) struct Edge {
    pub vertex: Vertex,
    pub from: u32,
    pub to: u32,
}

/// The last step of a path that comes idle from the block before. Any other step is an edge: along it, or
/// against it if it is taken.
const IDLE: u32 = u32::MAX;

#[derive(Clone, Copy, Default)]
struct Node {
    /// The first edge that leaves it or a later node.
    first_out: u32,
    /// How many of the edges that leave it are taken, and how many of those that enter it.
    taken: [u32; 2],
}

/// Nodes between which some room is idle. A path can go both ways there at no cost, so the search takes them as one.
#[derive(Clone, Copy, Default)]
struct Block {
    first_node: u32,
    first_out: u32,
    /// The first of [`Network::taken_by_end`] that enters it or a later block.
    first_in: u32,
}

/// A flow on one part of the line, with its nodes and edges numbered from 0.
pub(super) struct Network {
    /// The two nodes of each edge.
    ends: Vec<[u32; 2]>,
    scores: Vec<u128>,
    is_taken: Vec<bool>,
    /// The edges in the order of the nodes that they enter.
    by_end: Vec<u32>,
    nodes: Vec<Node>,
    /// For each node, the greatest gain of a path to it in the last round.
    gains: Vec<u128>,
    rooms: u32,
    // The rest is made anew in each round.
    taken_by_end: Vec<u32>,
    /// With one more after the last.
    blocks: Vec<Block>,
    block_of: Vec<u32>,
    search: Search,
}

impl Network {
    /// The `edges` come in the order of the nodes that they leave.
    pub fn new(edges: &[Edge], scores: Scores<'_>) -> Self {
        let ends = Vec::from_iter(
            edges.iter().map(|edge| [edge.from, edge.to].map(|node| node - edges[0].from)),
        );
        let scores = Vec::from_iter(edges.iter().map(|edge| scores.of(edge.vertex as usize)));
        let count = ends.iter().map(|&[_, to]| to as usize + 1).max().unwrap_or(0);
        let [first_out, mut slots] = [0, 1].map(|side| {
            let mut firsts = vec![0; count];
            ends.iter().for_each(|ends| firsts[ends[side] as usize] += 1);
            exclusive_prefix_sums(&mut firsts);
            firsts
        });
        let mut by_end = vec![0; ends.len()];
        for (&[_, to], edge) in ends.iter().zip(0..) {
            by_end[slots[to as usize] as usize] = edge;
            slots[to as usize] += 1;
        }
        // With no flow yet, every step goes forward, so one pass finds the gains. An edge enters each later node.
        let (mut gains, mut best) = (vec![0; count], 0);
        for &edge in &by_end {
            let [from, to] = ends[edge as usize];
            best = (scores[edge as usize] + gains[from as usize]).max(best);
            gains[to as usize] = best;
        }
        Self {
            is_taken: vec![false; ends.len()],
            nodes: first_out
                .into_iter()
                .map(|first_out| Node { first_out, taken: [0; 2] })
                .collect(),
            rooms: 0,
            taken_by_end: vec![0; ends.len() + 1],
            blocks: vec![Block::default(); count + 1],
            block_of: vec![0; count],
            search: Search::new(count),
            ends,
            scores,
            by_end,
            gains,
        }
    }

    /// For each edge, whether some room takes it.
    pub fn into_taken(self) -> Vec<bool> {
        self.is_taken
    }

    pub fn add_room(&mut self) {
        self.form_blocks();
        self.find_paths();
        let mut block = self.block_of[self.nodes.len() - 1];
        while block > 0 {
            let edge = self.search.step_to(block as usize);
            if edge == IDLE {
                block -= 1;
                continue;
            }
            let (ends, was_taken) = (self.ends[edge as usize], self.is_taken[edge as usize]);
            self.is_taken[edge as usize] = !was_taken;
            for side in [0, 1] {
                let taken = &mut self.nodes[ends[side] as usize].taken[side];
                *taken = if was_taken { *taken - 1 } else { *taken + 1 };
            }
            block = self.block_of[ends[usize::from(was_taken)] as usize];
        }
        self.rooms += 1;
    }

    /// Both loops write first and count after, since their tests are too irregular for a branch.
    fn form_blocks(&mut self) {
        let mut count = 0;
        for &edge in &self.by_end {
            self.taken_by_end[count] = edge;
            count += usize::from(self.is_taken[edge as usize]);
        }
        let (mut begun, mut ended, mut count) = (0, 0, 0);
        for (&Node { first_out, taken }, node) in self.nodes.iter().zip(0..) {
            self.blocks[count] = Block { first_node: node, first_out, first_in: ended };
            count += usize::from(node == 0 || begun - ended == self.rooms);
            self.block_of[node as usize] = count as u32 - 1;
            (begun, ended) = (begun + taken[0], ended + taken[1]);
        }
        self.blocks[count] = Block {
            first_node: self.nodes.len() as u32,
            first_out: self.ends.len() as u32,
            first_in: ended,
        };
    }

    /// Finds the path of the least loss to each block, and so the new gains.
    fn find_paths(&mut self) {
        let Self { gains, search, block_of, .. } = self;
        search.restart();
        while let Some((block, loss)) = search.settle() {
            let (own, next) = (self.blocks[block], self.blocks[block + 1]);
            let gain = gains[own.first_node as usize] - loss;
            if let Some(before) = gains.get(next.first_node as usize) {
                search.offer(block + 1, before - gain, IDLE);
            }
            for edge in own.first_out..next.first_out {
                let (to, score) =
                    (self.ends[edge as usize][1] as usize, self.scores[edge as usize]);
                let loss = gains[to].wrapping_sub(gain.wrapping_add(score));
                search.offer(
                    block_of[to] as usize,
                    select_unpredictable(self.is_taken[edge as usize], u128::MAX, loss),
                    edge,
                );
            }
            for &edge in &self.taken_by_end[own.first_in as usize..next.first_in as usize] {
                let (from, score) =
                    (self.ends[edge as usize][0] as usize, self.scores[edge as usize]);
                search.offer(block_of[from] as usize, gains[from] + score - gain, edge);
            }
        }
        gains
            .iter_mut()
            .zip(block_of)
            .for_each(|(gain, block)| *gain -= search.losses()[*block as usize]);
    }
}
