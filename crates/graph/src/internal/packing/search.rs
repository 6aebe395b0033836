//! The queue of Dijkstra's search, for a network that lies along a line.
//!
//! There most nodes lose just as much as the one that they are reached from, and the others wait only
//! briefly. So a node goes into the heap only if many wait at once.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::select_unpredictable;

/// The most waiting nodes that are scanned for the least loss.
const SCANNED: usize = 48;

/// A stack that takes an item or not without a branch.
struct Stack {
    items: Vec<u32>,
    len: usize,
}

impl Stack {
    #[inline(always)]
    fn push_if(&mut self, is_wanted: bool, node: usize) {
        self.items[self.len] = node as u32;
        self.len += usize::from(is_wanted);
    }
}

/// A search from node 0. Invariant: a node that has been offered a loss above `current` is among the `waiting`,
/// or in the heap with that loss.
pub(super) struct Search {
    losses: Vec<u128>,
    steps: Vec<u32>,
    current: u128,
    /// The nodes that lose `current`, and have not been settled.
    ties: Stack,
    waiting: Stack,
    is_waiting: Vec<bool>,
    heap: BinaryHeap<(Reverse<u128>, u32)>,
}

impl Search {
    pub fn new(nodes: usize) -> Self {
        let [ties, waiting] = [(); 2].map(|()| Stack { items: vec![0; nodes + 1], len: 0 });
        let (losses, steps, is_waiting) = (vec![0; nodes], vec![0; nodes], vec![false; nodes]);
        Self { losses, steps, current: 0, ties, waiting, is_waiting, heap: BinaryHeap::new() }
    }

    pub fn restart(&mut self) {
        self.losses.fill(u128::MAX);
        self.is_waiting.fill(false);
        self.current = 0;
        self.offer(0, 0, 0);
    }

    pub fn losses(&self) -> &[u128] {
        &self.losses
    }

    pub fn step_to(&self, node: usize) -> u32 {
        self.steps[node]
    }

    /// Notes that `step` leads to `node` with this `loss`, if no other loses less.
    #[inline(always)]
    pub fn offer(&mut self, node: usize, loss: u128, step: u32) {
        if loss < self.losses[node] {
            (self.losses[node], self.steps[node]) = (loss, step);
            let is_tie = loss == self.current;
            self.ties.push_if(is_tie, node);
            self.waiting.push_if(!is_tie & !self.is_waiting[node], node);
            self.is_waiting[node] = true;
        }
    }

    /// The next node whose loss is final, with that loss.
    #[inline(always)]
    pub fn settle(&mut self) -> Option<(usize, u128)> {
        if self.ties.len == 0 {
            self.advance();
        }
        self.ties.len = self.ties.len.checked_sub(1)?;
        Some((self.ties.items[self.ties.len] as usize, self.current))
    }

    /// Goes on to the next greater loss.
    fn advance(&mut self) {
        let Self { losses, waiting, heap, ties, .. } = self;
        let mut least = u128::MAX;
        for index in 0..std::mem::take(&mut waiting.len) {
            let node = waiting.items[index] as usize;
            let is_unsettled = losses[node] > self.current;
            waiting.push_if(is_unsettled, node);
            least = least.min(select_unpredictable(is_unsettled, losses[node], least));
        }
        if waiting.len > SCANNED {
            for &node in &waiting.items[..std::mem::take(&mut waiting.len)] {
                self.is_waiting[node as usize] = false;
                heap.push((Reverse(losses[node as usize]), node));
            }
        }
        while let Some(&(Reverse(loss), node)) = heap.peek()
            && loss <= least
        {
            heap.pop();
            if loss == losses[node as usize] {
                least = loss;
                ties.push_if(true, node as usize);
            }
        }
        for &node in &waiting.items[..waiting.len] {
            ties.push_if(losses[node as usize] == least, node as usize);
        }
        self.current = least;
    }
}
