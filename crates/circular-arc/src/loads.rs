//! How many arcs cover each start, in two bits a vertex.

use std::ops::Range;

use tersegraph_bits::internal::EndpointsExt;
use tersegraph_bits::{Bits, Endpoints, Packed, Set};
use tersegraph_graph::internal::bounds;

use crate::sweeps;

/// The string of starts and ends round each circle. It begins where the fewest arcs pass, so that it is
/// balanced, and the depth at a start is its load less that least one.
#[derive(Clone, Debug)]
pub(crate) struct Loads {
    endpoints: Endpoints,
    /// For each circle: the start at which its string begins, from the circle's first; and the load there.
    cuts: Packed,
    least: Packed,
}

tersegraph_bits::mappable!(Loads { endpoints, cuts, least });

impl Loads {
    pub fn new(circles: &Set, reaches: &[u32]) -> Self {
        let mut string = Bits::zeros(2 * reaches.len());
        let (mut cuts, mut least) = (Vec::new(), Vec::new());
        sweeps::for_each_circle(circles, reaches, |first, reaches| {
            let loads = sweeps::loads(reaches);
            let cut = sweeps::lightest(&loads);
            for (load, start) in loads[cut..].iter().chain(&loads[..cut]).zip(first as usize..) {
                string.set(2 * start - (load - loads[cut]) as usize);
            }
            cuts.push(cut as u32);
            least.push(loads[cut]);
        });
        Self {
            endpoints: Endpoints::from_balanced(string),
            cuts: Packed::new(&cuts),
            least: Packed::new(&least),
        }
    }

    /// The place of the start of `v` in the string, and the number of its circle.
    #[inline(always)]
    fn place(&self, v: usize, circles: &Set) -> (usize, usize) {
        let (Range { start, end }, number) =
            (bounds::range_of(circles, v), bounds::number_of(circles, v));
        let cut = self.cuts.get(number) as usize;
        (std::hint::select_unpredictable(v - start < cut, v + (end - start), v) - cut, number)
    }

    /// The number of arcs that cover the start of `v`.
    #[inline(always)]
    pub fn get(&self, v: usize, circles: &Set) -> usize {
        let (place, circle) = self.place(v, circles);
        place - self.endpoints.ends_before(place) + self.least.get(circle) as usize
    }

    /// Starts to load that, if `v` is in range.
    #[inline]
    pub fn prefetch(&self, v: usize, circles: &Set) {
        if v < self.endpoints.len() {
            self.endpoints.prefetch(self.place(v, circles).0);
        }
    }

    pub fn heap_size(&self) -> usize {
        self.endpoints.heap_size() + self.cuts.heap_size() + self.least.heap_size()
    }
}
