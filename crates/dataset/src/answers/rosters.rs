//! Giving records to rooms or vehicles: the best that fit in a few, and rosters that repeat.

use tersegraph_any::AnyGraph;
use tersegraph_any::internal::Capability;
use tersegraph_circular_arc::CircularArcGraph;
use tersegraph_graph::internal::{VertexMapExt, WeightsExt, colors};
use tersegraph_graph::{Partition, Vertex, Weights};
use tersegraph_values::{Message, phrase};

use super::ALWAYS;
use crate::dataset::Dataset;
use crate::error::Result;
use crate::internal::words::{ARCS, COLOR, INDEPENDENT_SET};

/// Classes are numbered from 0 in each component, as they first appear there.
///
/// ```
/// use tersegraph_dataset::Dataset;
///
/// let stays = Dataset::builder().read("start,end\n0,9\n1,8\n2,4\n5,7\n".as_bytes())?;
/// assert_eq!(stays.maximum_packing(2)?, [Some(0), None, Some(1), Some(1)]);
///
/// let text = "start,end\n0:00,9:00\n8:00,17:00\n16:00,1:00\n";
/// let duties = Dataset::builder().period("24h").read(text.as_bytes())?;
/// assert_eq!(duties.approximate_coloring().class_count(), 3);
/// assert_eq!((duties.rotation()?, duties.vehicle_count()?), (vec![2, 0, 1], 2));
/// # Ok::<(), tersegraph_dataset::Error>(())
/// ```
impl Dataset {
    /// The most records that fit in `capacity` classes with no edge inside a class: the class of each, and
    /// `None` for the others. It takes O(n log n).
    ///
    /// # Errors
    /// If the capacity is 0, or the family is not of intervals.
    pub fn maximum_packing(&self, capacity: usize) -> Result<Vec<Option<u32>>> {
        self.packing(capacity, |graph| graph.maximum_packing(capacity))
    }

    /// The same for the heaviest records, in O(capacity · n log n).
    ///
    /// # Errors
    /// If the capacity is 0, or the family is not of intervals.
    ///
    /// # Panics
    /// Unless there is one weight for each record.
    pub fn heaviest_packing(&self, capacity: usize, weights: &Weights) -> Result<Vec<Option<u32>>> {
        self.packing(capacity, |graph| {
            graph.heaviest_packing(capacity, &weights.by_vertex(self.graph.map()))
        })
    }

    fn packing(
        &self,
        capacity: usize,
        pack: impl FnOnce(&AnyGraph) -> Option<Vec<Option<u32>>>,
    ) -> Result<Vec<Option<u32>>> {
        if capacity == 0 {
            return Err(Message::new("{--capacity} must be a whole number from 1").into());
        }
        let classes = pack(self.graph.inner()).ok_or_else(|| {
            self.unable(phrase!(
                "and only the interval families can be packed; {} fills one class",
                INDEPENDENT_SET
            ))
        })?;
        Ok(colors::packing_by_record(&self.graph, classes))
    }

    /// For arcs, a proper colouring with fewer than twice the fewest colours. In every other family, the
    /// [minimum one](Self::minimum_coloring).
    pub fn approximate_coloring(&self) -> Partition {
        let classes = match self.graph.inner() {
            AnyGraph::CircularArc(arcs) => arcs.approximate_coloring(),
            other => other.minimum_coloring().expect("only arcs have none"),
        };
        colors::by_record(&self.graph, classes)
    }

    /// A lower bound on the colours of any proper colouring. In every family but arcs it is their least number.
    pub fn coloring_bound(&self) -> usize {
        match self.graph.inner() {
            AnyGraph::CircularArc(arcs) => arcs.coloring_bound(),
            perfect => perfect.maximum_clique().expect(ALWAYS).len(),
        }
    }

    /// For each arc, the one that its vehicle runs next, in a roster with the fewest vehicles. A vehicle stays
    /// within its group, but need not run the same arcs on every turn.
    ///
    /// # Errors
    /// Unless the family is circular-arc.
    pub fn rotation(&self) -> Result<Vec<Vertex>> {
        let map = self.graph.map();
        let mut successors = map.values_by_record(self.arcs()?.rotation());
        map.to_records(&mut successors);
        Ok(successors)
    }

    /// The vehicles of [`rotation`](Self::rotation): the most arcs over one point, added up over the groups.
    ///
    /// # Errors
    /// Unless the family is circular-arc.
    pub fn vehicle_count(&self) -> Result<usize> {
        Ok(self.arcs()?.vehicle_count())
    }

    fn arcs(&self) -> Result<&CircularArcGraph> {
        if let AnyGraph::CircularArc(arcs) = self.graph.inner() {
            return Ok(arcs);
        }
        let repeat = Capability::Packing
            .is_in(self.family())
            .then(|| phrase!(", and {} makes intervals repeat", ARCS));
        Err(self.unable(phrase!(
            "and only arcs have a rotation; {} gives the fewest classes{}",
            COLOR,
            repeat.unwrap_or_default()
        )))
    }
}
