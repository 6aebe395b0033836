//! Classes of vertices.

use std::fmt;

use crate::Vertex;

/// A class for each vertex: components, colours or cliques. Classes are numbered from zero
/// without gaps.
///
/// ```
/// let rooms = tersegraph_graph::Partition::new(vec![0, 1, 0]);
/// assert_eq!(rooms.classes(), [vec![0, 2], vec![1]]);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Partition {
    classes: Vec<u32>,
    count: usize,
}

impl Partition {
    /// The partition in which vertex `v` has class `classes[v]`.
    ///
    /// # Panics
    /// If the numbers leave a gap.
    pub fn new(classes: Vec<u32>) -> Self {
        let count = classes.iter().max().map_or(0, |&last| last as usize + 1);
        let all_used = || {
            let mut used = vec![false; count];
            classes.iter().for_each(|&class| used[class as usize] = true);
            !used.contains(&false)
        };
        assert!(count <= classes.len() && all_used(), "the class numbers leave a gap");
        Self { classes, count }
    }

    /// The partition after `reorder` has permuted its vertices, with the classes numbered as they
    /// then first appear.
    pub(crate) fn reordered(self, reorder: impl FnOnce(Vec<u32>) -> Vec<u32>) -> Self {
        const UNSEEN: u32 = u32::MAX;
        let mut classes = reorder(self.classes);
        let mut numbers = vec![UNSEEN; self.count];
        let mut seen = 0;
        for class in &mut classes {
            let number = &mut numbers[*class as usize];
            if *number == UNSEEN {
                *number = seen;
                seen += 1;
            }
            *class = *number;
        }
        Self { classes, count: self.count }
    }

    pub(crate) fn into_vec(self) -> Vec<u32> {
        self.classes
    }

    /// The number of classes.
    pub fn class_count(&self) -> usize {
        self.count
    }

    /// The class of `v`.
    pub fn class_of(&self, v: Vertex) -> u32 {
        self.classes[v as usize]
    }

    /// The class of each vertex.
    pub fn as_slice(&self) -> &[u32] {
        &self.classes
    }

    /// The vertices of each class, ascending.
    pub fn classes(&self) -> Vec<Vec<Vertex>> {
        let mut lists = vec![Vec::new(); self.count];
        self.classes.iter().zip(0..).for_each(|(&class, v)| lists[class as usize].push(v));
        lists
    }
}

impl fmt::Debug for Partition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Partition")
            .field("vertices", &self.classes.len())
            .field("classes", &self.count)
            .finish_non_exhaustive()
    }
}

/// The partition into consecutive ranges of vertices, given the last vertex of each, ascending.
pub fn partition_ending_at(lasts: impl Iterator<Item = usize>) -> Partition {
    let mut partition = Partition { classes: Vec::new(), count: 0 };
    for last in lasts {
        partition.classes.resize(last + 1, partition.count as u32);
        partition.count += 1;
    }
    partition
}
