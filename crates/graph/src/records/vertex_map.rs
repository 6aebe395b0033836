//! Between a graph's vertices and the caller's records.

use std::{array, fmt};

use tersegraph_bits::internal::BLOCK;

use crate::internal::{batch, sequence};
use crate::records::packed_permutation::PackedPermutation;
use crate::{Partition, Vertex};

/// Which record each vertex stands for, and back.
///
/// It takes no space if the records came in the structure's order, and at most about
/// `2 ceil(lg n)` bits a vertex. Records that lie within d places of their vertices take about
/// `2 lg d + 4`. Each way takes constant time. [`ByRecord`](crate::ByRecord) applies it to every
/// query.
///
/// Records are numbered from zero in the order given. A number out of range panics.
///
/// ```
/// let map = tersegraph_graph::VertexMap::from_records(&[2, 0, 1]).unwrap();
/// assert_eq!((map.record(0), map.vertex(0)), (2, 1));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct VertexMap {
    len: usize,
    /// The record of each vertex, then the vertex of each record. `None` is the identity.
    tables: Option<[PackedPermutation; 2]>,
}

tersegraph_bits::mappable!(VertexMap { len, tables });

impl VertexMap {
    /// The map in which each of `len` vertices is the record of the same number.
    pub fn identity(len: usize) -> Self {
        Self { len, tables: None }
    }

    /// The map in which vertex `v` is record `records[v]`, if that is a permutation.
    pub fn from_records(records: &[u32]) -> Option<Self> {
        Self::with_inverse(records, sequence::try_invert)
    }

    fn with_inverse(records: &[u32], inverse: fn(&[u32]) -> Option<Vec<u32>>) -> Option<Self> {
        let len = records.len();
        if records.iter().copied().eq(0..len as u32) {
            return Some(Self::identity(len));
        }
        let vertices = inverse(records)?;
        let tables = batch::join(
            len,
            || PackedPermutation::new(records),
            || PackedPermutation::new(&vertices),
        );
        Some(Self { len, tables: Some(tables.into()) })
    }

    /// The number of vertices.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no vertices.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Whether each vertex is the record of the same number.
    pub fn is_identity(&self) -> bool {
        self.tables.is_none()
    }

    /// The record that `v` stands for.
    #[inline]
    pub fn record(&self, v: Vertex) -> usize {
        self.look_up(0, v as usize) as usize
    }

    /// The vertex that stands for `record`.
    #[inline]
    pub fn vertex(&self, record: usize) -> Vertex {
        self.look_up(1, record)
    }

    #[inline]
    fn look_up(&self, table: usize, index: usize) -> u32 {
        assert!(index < self.len, "{index} is out of range for {} vertices", self.len);
        self.tables.as_ref().map_or(index as u32, |tables| tables[table].get(index))
    }

    /// Prefetches the records of the vertices near `v`, where its neighbours mostly are.
    #[inline]
    pub(crate) fn prefetch_around(&self, v: Vertex) {
        if let Some([records, _]) = &self.tables {
            records.prefetch_around(v as usize);
        }
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.tables.iter().flatten().map(PackedPermutation::heap_size).sum()
    }
}

impl fmt::Debug for VertexMap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VertexMap")
            .field("len", &self.len)
            .field("is_identity", &self.is_identity())
            .finish_non_exhaustive()
    }
}

/// What the other tersegraph crates need of [`VertexMap`] beyond its public methods.
pub trait VertexMapExt {
    /// [`VertexMap::from_records`] without the check that `records` is a permutation, which is
    /// faster.
    fn from_permutation(records: &[u32]) -> Self;

    /// Replaces each of `vertices` by its record.
    fn to_records(&self, vertices: &mut [Vertex]);

    /// The records of `vertices`, ascending.
    fn set_by_record(&self, vertices: Vec<Vertex>) -> Vec<u32>;

    /// The records of `edges`, each with the lesser first, ascending.
    fn edges_by_record(&self, edges: Vec<(Vertex, Vertex)>) -> Vec<(u32, u32)>;

    /// A value for each record, from a value for each vertex.
    fn values_by_record<T: Copy + Send + Sync>(&self, values: Vec<T>) -> Vec<T>;

    /// The class of each record, with the classes numbered as they first appear.
    fn partition_by_record(&self, partition: Partition) -> Partition;
}

impl VertexMapExt for VertexMap {
    fn from_permutation(records: &[u32]) -> Self {
        Self::with_inverse(records, |records| Some(sequence::invert(records))).expect("it has one")
    }

    #[inline]
    fn to_records(&self, vertices: &mut [Vertex]) {
        if let Some([records, _]) = &self.tables {
            records.look_up(vertices);
        }
    }

    fn set_by_record(&self, mut vertices: Vec<Vertex>) -> Vec<u32> {
        self.to_records(&mut vertices);
        vertices.sort_unstable();
        vertices
    }

    fn edges_by_record(&self, mut edges: Vec<(Vertex, Vertex)>) -> Vec<(u32, u32)> {
        for edge in &mut edges {
            let [u, v] = [edge.0, edge.1].map(|end| self.record(end) as u32);
            *edge = (u.min(v), u.max(v));
        }
        edges.sort_unstable();
        edges
    }

    fn values_by_record<T: Copy + Send + Sync>(&self, values: Vec<T>) -> Vec<T> {
        match &self.tables {
            // Looking up a block of vertices first lets the cache misses on `values` overlap.
            Some([_, table]) => batch::map_runs(self.len, |run| {
                let mut vertices: [u32; BLOCK] =
                    array::from_fn(|at| (run.start + at).min(run.end - 1) as u32);
                table.look_up(&mut vertices);
                vertices.map(|v| values[v as usize])
            }),
            None => values,
        }
    }

    fn partition_by_record(&self, partition: Partition) -> Partition {
        partition.reordered(|classes| self.values_by_record(classes))
    }
}

#[cfg(feature = "serde")]
mod saved {
    use std::borrow::Cow;

    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
    use tersegraph_bits::Packed;

    use super::VertexMap;

    #[derive(Serialize, Deserialize)]
    struct Saved<'a> {
        len: u32,
        /// The record of each vertex, unless the map is the identity.
        records: Option<Cow<'a, Packed>>,
    }

    impl Serialize for VertexMap {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let records = self.tables.as_ref().map(|[records, _]| records.to_packed());
            Saved { len: self.len as u32, records }.serialize(serializer)
        }
    }

    impl<'de> Deserialize<'de> for VertexMap {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let Saved { len, records } = Saved::deserialize(deserializer)?;
            let Some(records) = records else { return Ok(Self::identity(len as usize)) };
            Self::from_records(&records.iter().collect::<Vec<_>>())
                .filter(|map| map.len == len as usize)
                .ok_or_else(|| D::Error::custom("the record map is no permutation"))
        }
    }
}
