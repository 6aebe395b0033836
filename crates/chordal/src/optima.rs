//! Cliques, colourings and covers, in O(L log n) time for L leaves in all, however many the edges.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use tersegraph_graph::{Cliques, Graph, IndependentSets, Partition, Perfect, Vertex};

use crate::graph::ChordalGraph;

impl ChordalGraph {
    /// The maximal cliques, each ascending. There are at most n.
    pub fn maximal_cliques(&self) -> impl Iterator<Item = Vec<Vertex>> + '_ {
        let absorbers = (0..).zip(self.absorbers());
        absorbers.filter(|&(node, absorber)| node == absorber).map(|(node, _)| self.bag(node))
    }

    /// The edges of a forest on the [maximal cliques](Self::maximal_cliques), numbered from 0 in
    /// their order, in which the cliques that hold any one vertex are connected.
    pub fn clique_tree(&self) -> Vec<(u32, u32)> {
        let absorbers = self.absorbers();
        let maximal: Vec<u32> =
            (0..self.tree.len()).filter(|&node| absorbers[node as usize] == node).collect();
        let clique =
            |node: u32| maximal.partition_point(|&other| other < absorbers[node as usize]) as u32;
        let edges = (0..self.tree.len())
            .filter_map(|node| Some((clique(self.tree.parent(node)?), clique(node))));
        edges.filter(|(a, b)| a != b).collect()
    }

    /// For each node, one whose bag is a maximal clique that holds its bag. A bag has a vertex that
    /// its parent's lacks, so only a child's can hold it.
    fn absorbers(&self) -> Vec<u32> {
        let loads = self.model().loads(&self.tree);
        let mut absorbers: Vec<u32> = (0..self.tree.len()).collect();
        for node in (0..self.tree.len()).rev() {
            if let Some(parent) = self.tree.parent(node)
                && loads.entering[node as usize] == loads.total(parent)
            {
                absorbers[parent as usize] = absorbers[node as usize];
            }
        }
        absorbers
    }

    /// Gavril's greedy choice, from the last vertex to the first: for each vertex, a later
    /// neighbour that was chosen, or else itself. The chosen are a maximum independent set, and
    /// those that name the same one are a clique, since all hold its top.
    fn leaders(&self) -> Vec<u32> {
        let model = self.model();
        let mut leaders: Vec<u32> = model.vertices().collect();
        let mut next_chosen = vec![u32::MAX; leaders.len() + 1];
        for v in model.vertices().rev() {
            self.for_each_starting_run(
                model.firsts[v as usize],
                model.others(v).iter().copied(),
                |run| {
                    let chosen = next_chosen[run.start.max(v + 1) as usize];
                    if chosen < run.end {
                        leaders[v as usize] = chosen;
                    }
                },
            );
            next_chosen[v as usize] =
                if leaders[v as usize] == v { v } else { next_chosen[v as usize + 1] };
        }
        leaders
    }
}

impl Cliques for ChordalGraph {
    fn maximal_cliques(&self) -> impl Iterator<Item = Vec<Vertex>> + '_ {
        Self::maximal_cliques(self)
    }
}

impl IndependentSets for ChordalGraph {
    fn maximum_independent_set(&self) -> Vec<Vertex> {
        let leaders = self.leaders();
        self.vertices().filter(|&v| leaders[v as usize] == v).collect()
    }
}

impl Perfect for ChordalGraph {
    fn maximum_clique(&self) -> Vec<Vertex> {
        let loads = self.model().loads(&self.tree);
        let fullest = (0..self.tree.len()).max_by_key(|&node| loads.total(node));
        fullest.map_or(Vec::new(), |node| self.bag(node))
    }

    fn minimum_coloring(&self) -> Partition {
        // Each path is coloured as a family of intervals, after the paths above it. The vertices
        // that enter at its head keep their colours.
        let (model, tree) = (self.model(), &self.tree);
        let mut colors = vec![0; model.firsts.len()];
        // For each colour, the head of the last path that inherited it.
        let mut inherited_at = vec![u32::MAX; colors.len()];
        let mut in_use = BinaryHeap::new();
        let (mut released, mut untried) = (Vec::new(), 0..);
        let mut head = u32::MAX;
        for v in model.vertices() {
            let first = model.firsts[v as usize];
            let top = first.top(tree);
            if top != head && top == tree.head(top, first.level) {
                (head, untried) = (top, 0..);
                in_use.clear();
                released.clear();
                let path = self.top(v);
                for u in self.entering(&path) {
                    let others = model.others(u);
                    let last =
                        others[..others.partition_point(|&leaf| leaf < path.below.end)].last();
                    in_use.push((
                        Reverse(*last.unwrap_or(&model.firsts[u as usize].node)),
                        colors[u as usize],
                    ));
                    inherited_at[colors[u as usize] as usize] = head;
                }
            }
            while let Some(&(Reverse(last_leaf), color)) = in_use.peek()
                && last_leaf < top
            {
                in_use.pop();
                released.push(color);
            }
            let unused = || untried.find(|&color| inherited_at[color as usize] != head);
            colors[v as usize] = released.pop().or_else(unused).expect("the range is endless");
            in_use.push((
                Reverse(*model.others(v).last().unwrap_or(&first.node)),
                colors[v as usize],
            ));
        }
        Partition::new(colors)
    }

    fn minimum_clique_cover(&self) -> Partition {
        // A leader is the last of its class, so it is numbered before the others ask.
        let mut classes = self.leaders();
        let mut count = 0;
        for v in (0..classes.len()).rev() {
            let leader = classes[v] as usize;
            classes[v] = if leader == v { count } else { classes[leader] };
            count += u32::from(leader == v);
        }
        Partition::new(classes)
    }
}
