//! Adjacency lists in compressed sparse rows: the uncompressed baseline.

use tersegraph::{Graph, Vertex, Visit};

use crate::harness::{Cost, Entrant, Target, report, time};
use crate::queries;

/// Every row of neighbours, sorted, in one array of `u32`.
#[derive(Debug)]
pub struct Csr {
    starts: Vec<u32>,
    targets: Vec<Vertex>,
}

impl Csr {
    /// Lists the edges of `graph`.
    pub fn new(graph: &impl Graph) -> Self {
        let len = u32::try_from(2 * graph.edge_count()).expect("the rows fit in 32 bits");
        let (mut starts, mut targets) = (vec![0], Vec::with_capacity(len as usize));
        for v in graph.vertices() {
            let start = targets.len();
            graph.neighbors(v).for_each(|u| targets.push(u));
            targets[start..].sort_unstable();
            starts.push(targets.len() as u32);
        }
        Self { starts, targets }
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The neighbours of `v`, ascending.
    #[inline]
    pub fn row(&self, v: Vertex) -> &[Vertex] {
        &self.targets[self.starts[v as usize] as usize..self.starts[v as usize + 1] as usize]
    }

    /// Its bits a vertex.
    pub fn space(&self) -> Cost {
        Cost::space("CSR", 4 * (self.starts.len() + self.targets.len()), self.vertex_count())
    }

    /// Copies the row of each of `vertices`.
    pub fn copy_rows<'a>(&'a self, vertices: &'a [Vertex]) -> Entrant<'a> {
        Entrant::lists("CSR row copy", vertices, 0, |v, out| out.extend_from_slice(self.row(v)))
    }

    /// The same, a neighbour at a time.
    pub fn walk_rows<'a>(&'a self, vertices: &'a [Vertex]) -> Entrant<'a> {
        Entrant::lists("CSR loop", vertices, 0, |v, out| {
            for &u in self.row(v) {
                out.push(u);
            }
        })
    }

    /// Queues the component of `root` behind `queue`, until `stop` comes up.
    fn search(
        &self,
        root: Vertex,
        stop: Option<Vertex>,
        seen: &mut [bool],
        queue: &mut Vec<Visit>,
    ) -> Option<u32> {
        let mut head = queue.len();
        queue.push(Visit::new(root, None, 0));
        seen[root as usize] = true;
        while let Some(&visit) = queue.get(head) {
            if Some(visit.vertex()) == stop {
                return Some(visit.depth());
            }
            for &u in self.row(visit.vertex()) {
                if !seen[u as usize] {
                    seen[u as usize] = true;
                    queue.push(Visit::new(u, Some(visit.vertex()), visit.depth() + 1));
                }
            }
            head += 1;
        }
        None
    }

    /// The breadth-first forest that takes lesser vertices first.
    pub fn forest(&self) -> Vec<Visit> {
        let n = self.vertex_count();
        let (mut seen, mut queue) = (vec![false; n], Vec::with_capacity(n));
        for root in 0..n {
            if !seen[root] {
                self.search(root as Vertex, None, &mut seen, &mut queue);
            }
        }
        queue
    }

    /// Reports the distance of `graph` beside a search that stops at its goal.
    pub fn report_distance(&self, what: &str, graph: &impl Graph, target: Target) {
        let pairs = queries::pairs(self.vertex_count(), queries::COUNT);
        let (mut seen, mut queue) = (vec![false; self.vertex_count()], Vec::new());
        // The search is too slow for all the pairs, so it checks each answer as it goes.
        let search = Entrant::each("CSR BFS", &pairs[..16], |(u, v)| {
            seen.fill(false);
            queue.clear();
            let distance = self.search(u, Some(v), &mut seen, &mut queue);
            assert_eq!(distance, graph.distance(u, v));
            queries::digest(distance)
        });
        let [ours, search] = time([queries::distance("distance", graph, &pairs), search]);
        report(what, ours, search, target);
    }
}
