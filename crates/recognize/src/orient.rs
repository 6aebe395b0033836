//! Transitive orientation by ordered partition refinement, in O((n + m) log n) time.
//!
//! The vertices lie in a row of classes. A *pivot* splits a class other than its own into its
//! neighbours and the rest, and the neighbours go to the side away from the pivot. If the edges
//! between classes all point rightwards in some transitive orientation, that remains so. When no
//! pivot splits anything, each class is a module, which may be oriented on its own: one vertex is
//! moved to its front, and refinement goes on.
//!
//! That vertex has to be a source of the module. A first sweep with arbitrary choices finds them
//! all: the edges at the vertex that it puts last force one another, so that vertex can be a
//! source; and since nothing outside a module splits it, the same holds within every module.

use std::ops::Range;

use tersegraph_graph::internal::sequence::invert;

use crate::NONE;
use crate::adjacency::Adjacency;

/// The pairs to orient. Both choices read only the edges.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pairs {
    Edges,
    NonEdges,
}

/// Positions for the vertices such that directing `pairs` from earlier to later is transitive, if
/// that can be done at all. Otherwise the order means nothing, so the caller must check its model.
pub(crate) fn transitive_order(graph: &Adjacency, pairs: Pairs) -> Vec<u32> {
    let mut partition = Partition::new(graph, pairs);
    partition.sweep(graph.vertices());
    let first = std::mem::take(&mut partition.row);
    partition.sweep(first.into_iter().rev());
    invert(&partition.row)
}

#[derive(Clone, Copy)]
struct Place {
    position: u32,
    class: u32,
}

#[derive(Clone, Copy)]
struct Class {
    start: u32,
    end: u32,
    /// How many members the current pivot has gathered at one end.
    gathered: u32,
}

struct Partition<'a> {
    graph: &'a Adjacency,
    pairs: Pairs,
    row: Vec<u32>,
    places: Vec<Place>,
    classes: Vec<Class>,
    /// The classes in which something is gathered.
    touched: Vec<u32>,
    /// Runs of classes that no vertex outside the run can split.
    regions: Vec<Range<u32>>,
    /// The edges that leave one class, as a linked list for each outer end in `outer`.
    links: Vec<(u32, u32)>,
    first_link: Vec<u32>,
    outer: Vec<u32>,
}

impl<'a> Partition<'a> {
    fn new(graph: &'a Adjacency, pairs: Pairs) -> Self {
        Self {
            graph,
            pairs,
            row: Vec::new(),
            places: Vec::new(),
            classes: Vec::with_capacity(graph.len()),
            touched: Vec::new(),
            regions: Vec::new(),
            links: Vec::new(),
            first_link: vec![NONE; graph.len()],
            outer: Vec::new(),
        }
    }

    /// Refines one class down to single vertices. Each module is opened at whichever of its
    /// vertices `openers` names first.
    fn sweep(&mut self, openers: impl Iterator<Item = u32>) {
        self.row = self.graph.vertices().collect();
        self.places.clear();
        let place = |position| Place { position, class: 0 };
        self.places.extend(self.graph.vertices().map(place));
        self.classes.clear();
        self.classes.push(Class { start: 0, end: self.graph.len() as u32, gathered: 0 });
        for v in openers {
            let module = self.class_of(v);
            self.gather(v, false);
            self.split(false);
            self.enqueue(module.start..module.end);
            while let Some(region) = self.regions.pop() {
                self.divide(region);
            }
        }
    }

    fn class_of(&self, v: u32) -> Class {
        self.classes[self.places[v as usize].class as usize]
    }

    fn enqueue(&mut self, region: Range<u32>) {
        if region.len() > 1 {
            self.regions.push(region);
        }
    }

    /// Cuts the smaller end class off a region and lets the two parts split each other. Only that
    /// class's edges are read, so a vertex is read only when its region at least halves.
    fn divide(&mut self, region: Range<u32>) {
        let first = self.class_of(self.row[region.start as usize]);
        if first.end == region.end {
            return;
        }
        let last = self.class_of(self.row[region.end as usize - 1]);
        let small_is_first = first.end - first.start <= last.end - last.start;
        let (small, rest) = if small_is_first {
            (first.start..first.end, first.end..region.end)
        } else {
            (last.start..last.end, region.start..last.start)
        };
        let to_back = small_is_first == (self.pairs == Pairs::Edges);

        for position in small.clone() {
            let pivot = self.row[position as usize];
            for &v in self.graph.neighbors(pivot) {
                if rest.contains(&self.places[v as usize].position) {
                    self.gather(v, to_back);
                    if small.len() > 1 {
                        self.link(v, pivot);
                    }
                }
            }
            self.split(to_back);
        }
        while let Some(pivot) = self.outer.pop() {
            let mut link = std::mem::replace(&mut self.first_link[pivot as usize], NONE);
            while let Some(&(v, next)) = self.links.get(link as usize) {
                self.gather(v, !to_back);
                link = next;
            }
            self.split(!to_back);
        }
        self.links.clear();
        self.enqueue(rest);
        self.enqueue(small);
    }

    fn link(&mut self, outer: u32, inner: u32) {
        let first = &mut self.first_link[outer as usize];
        if *first == NONE {
            self.outer.push(outer);
        }
        self.links.push((inner, *first));
        *first = self.links.len() as u32 - 1;
    }

    /// Moves `v` to one end of its class.
    #[inline]
    fn gather(&mut self, v: u32, to_back: bool) {
        let place = self.places[v as usize];
        let class = &mut self.classes[place.class as usize];
        if class.end - class.start == 1 {
            return;
        }
        if class.gathered == 0 {
            self.touched.push(place.class);
        }
        let target =
            if to_back { class.end - 1 - class.gathered } else { class.start + class.gathered };
        class.gathered += 1;
        let displaced = std::mem::replace(&mut self.row[target as usize], v);
        self.row[place.position as usize] = displaced;
        self.places[displaced as usize].position = place.position;
        self.places[v as usize].position = target;
    }

    /// Makes a new class of what was gathered in each old one.
    fn split(&mut self, at_back: bool) {
        while let Some(old) = self.touched.pop() {
            let new = self.classes.len() as u32;
            let class = &mut self.classes[old as usize];
            let size = std::mem::take(&mut class.gathered);
            if size == class.end - class.start {
                continue;
            }
            let start = if at_back {
                class.end -= size;
                class.end
            } else {
                class.start += size;
                class.start - size
            };
            let end = start + size;
            self.classes.push(Class { start, end, gathered: 0 });
            for &v in &self.row[start as usize..end as usize] {
                self.places[v as usize].class = new;
            }
        }
    }
}
