//! The plain graph that every recogniser reads.

use std::ops::Range;

use tersegraph_graph::internal::sequence::invert;

use crate::NONE;
use crate::lists::Lists;

/// Searches that advance together. One alone, on a long thin graph, waits for each miss in turn.
const SEARCHES: usize = 64;

/// A simple undirected graph. The neighbours of a vertex are in no particular order.
#[derive(Clone, Debug)]
pub(crate) struct Adjacency(Lists);

impl Adjacency {
    /// Builds the graph of loop-free `edges`, and gives the caller's number for each vertex.
    ///
    /// Vertices are renumbered in connected clusters, so that no later pass pays for the cache
    /// misses of an arbitrary numbering.
    pub fn clustered(n: usize, edges: Vec<(u32, u32)>) -> (Self, Vec<u32>) {
        let given = Lists::group(n, edges.iter().flat_map(|&(u, v)| [(u, v), (v, u)]));
        let original = cluster_order(&given, edges);
        let renamed = invert(&original);
        let mut lists = Lists::with_capacity(n, given.items().len());
        for batch in original.chunks(SEARCHES) {
            preload(&given, batch.iter().copied(), |v| renamed[v as usize]);
            for &v in batch {
                lists.push(given.get(v).iter().map(|&u| renamed[u as usize]));
            }
        }
        lists.drop_repeats(renamed);
        (Self(lists), original)
    }

    /// The graph with these neighbours. Each edge must be listed once at each end.
    pub fn of_lists(neighbors: Lists) -> Self {
        Self(neighbors)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn edge_count(&self) -> usize {
        self.0.items().len() / 2
    }

    pub fn vertices(&self) -> Range<u32> {
        0..self.len() as u32
    }

    #[inline]
    pub fn neighbors(&self, v: u32) -> &[u32] {
        self.0.get(v)
    }

    pub fn degree(&self, v: u32) -> u32 {
        self.neighbors(v).len() as u32
    }

    /// The neighbours of `v` that come before it, given each vertex's position.
    pub fn earlier<'a>(&'a self, v: u32, position: &'a [u32]) -> impl Iterator<Item = u32> + 'a {
        let here = position[v as usize];
        let neighbors = self.neighbors(v).iter().copied();
        neighbors.filter(move |&u| position[u as usize] < here)
    }

    /// The subgraph in which vertex `i` is `kept[i]`.
    pub fn induced(&self, kept: &[u32]) -> Self {
        let mut renamed = vec![NONE; self.len()];
        for (i, &v) in kept.iter().enumerate() {
            renamed[v as usize] = i as u32;
        }
        let mut lists = Lists::new();
        for &v in kept {
            let neighbors = self.neighbors(v).iter().map(|&u| renamed[u as usize]);
            lists.push(neighbors.filter(|&u| u != NONE));
        }
        Self(lists)
    }

    /// The complement, if it has fewer edges than the graph.
    pub fn sparser_complement(&self) -> Option<Self> {
        let n = self.len() as u64;
        (4 * self.edge_count() as u64 > n * n.saturating_sub(1)).then(|| self.complement())
    }

    pub fn complement(&self) -> Self {
        let mut lists = Lists::new();
        let mut next_to = vec![NONE; self.len()];
        for v in self.vertices() {
            for &u in self.neighbors(v) {
                next_to[u as usize] = v;
            }
            let strangers = self.vertices().filter(|&u| next_to[u as usize] != v);
            lists.push(strangers.filter(|&u| u != v));
        }
        Self(lists)
    }

    /// The graph with edges and non-edges exchanged between `side` and the other vertices.
    pub fn switched(&self, side: &[u32]) -> Self {
        let mut on_side = vec![false; self.len()];
        side.iter().for_each(|&v| on_side[v as usize] = true);
        let rest: Vec<u32> = self.vertices().filter(|&v| !on_side[v as usize]).collect();
        let mut lists = Lists::with_capacity(self.len(), self.0.items().len());
        let mut next_to = vec![NONE; self.len()];
        for v in self.vertices() {
            self.neighbors(v).iter().for_each(|&u| next_to[u as usize] = v);
            let is_beside = |&&u: &&u32| on_side[u as usize] == on_side[v as usize];
            let across = if on_side[v as usize] { &rest } else { side };
            let gained = across.iter().filter(|&&u| next_to[u as usize] != v);
            lists.push(self.neighbors(v).iter().filter(is_beside).chain(gained).copied());
        }
        Self(lists)
    }

    /// Searches breadth first from `roots` along the edges that `allowed` accepts, and returns the
    /// vertices reached, in order. Those with a `parent` count as visited; a root becomes its own.
    pub fn search(
        &self,
        roots: impl IntoIterator<Item = u32>,
        parent: &mut [u32],
        allowed: impl Fn(u32) -> bool,
    ) -> Vec<u32> {
        let mut reached: Vec<u32> = roots.into_iter().collect();
        reached.iter().for_each(|&v| parent[v as usize] = v);
        let mut done = 0;
        while let Some(&v) = reached.get(done) {
            done += 1;
            for &u in self.neighbors(v) {
                if parent[u as usize] == NONE && allowed(u) {
                    parent[u as usize] = v;
                    reached.push(u);
                }
            }
        }
        reached
    }

    pub fn is_bipartite(&self) -> bool {
        let mut parent = vec![NONE; self.len()];
        let mut side = vec![false; self.len()];
        for root in self.vertices() {
            if parent[root as usize] == NONE {
                for v in self.search([root], &mut parent, |_| true) {
                    side[v as usize] = !side[parent[v as usize] as usize];
                }
            }
        }
        self.vertices().all(|v| {
            let mut neighbors = self.neighbors(v).iter();
            neighbors.all(|&u| side[u as usize] != side[v as usize])
        })
    }
}

/// The vertices, grouped by which of many breadth-first searches reached them. `queue` is spare
/// memory, which is cheaper than fresh pages.
fn cluster_order(graph: &Lists, mut queue: Vec<(u32, u32)>) -> Vec<u32> {
    let n = graph.len();
    let mut seen = vec![0u64; n.div_ceil(64)];
    let mut is_new = |v: u32| {
        let (word, bit) = (&mut seen[v as usize / 64], 1 << (v % 64));
        std::mem::replace(word, *word | bit) & bit == 0
    };
    // Pairs of a cluster and a vertex. The spare place takes the writes that are not kept.
    queue.resize(n + 1, (0, 0));
    let (mut done, mut len, mut clusters) = (0, 0, 0);
    let mut seeds = 0..n as u32;
    while done < n {
        while len - done < SEARCHES
            && let Some(seed) = seeds.find(|&v| is_new(v))
        {
            queue[len] = (clusters, seed);
            (len, clusters) = (len + 1, clusters + 1);
        }
        let batch = done..len.min(done + SEARCHES);
        done = batch.end;
        preload(graph, queue[batch.clone()].iter().map(|&(_, v)| v), |v| v);
        for at in batch {
            let (cluster, v) = queue[at];
            for &u in graph.get(v) {
                queue[len] = (cluster, u);
                len += usize::from(is_new(u));
            }
        }
    }
    Lists::group(clusters as usize, queue[..n].iter().copied()).into_items()
}

/// Reads the first neighbour of each vertex. Nothing here waits on a load, so the misses overlap.
fn preload(graph: &Lists, vertices: impl Iterator<Item = u32>, read: impl Fn(u32) -> u32) {
    std::hint::black_box(
        vertices.fold(0, |all, v| all ^ graph.get(v).first().map_or(0, |&u| read(u))),
    );
}

/// The way from `v` up to its root in the `parent` array of [`Adjacency::search`].
pub(crate) fn way_to_root(parent: &[u32], v: u32) -> Vec<u32> {
    let up = |&v: &u32| Some(parent[v as usize]).filter(|&p| p != v);
    std::iter::successors(Some(v), up).collect()
}
