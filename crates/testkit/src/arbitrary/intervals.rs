//! Intervals on a line and on circles.

use std::ops::Range;

use super::{Arbitrary, Axis, Gen, Model, rng_and_size, smaller};
use crate::Explicit;
use crate::models::{self, TestArc};

/// Unsorted intervals, with ties and empty ones.
#[derive(Clone, Debug)]
pub struct Intervals(pub Vec<Range<u32>>);

/// Unsorted intervals of which none lies strictly inside another.
#[derive(Clone, Debug)]
pub struct ProperIntervals(pub Vec<Range<u32>>);

/// Arcs on circles of one length, with ties, empty arcs and whole circles.
#[derive(Clone, Debug)]
pub struct Arcs(pub Vec<TestArc>);

fn renumbered(intervals: &[Range<u32>]) -> Vec<Range<u32>> {
    let axis = Axis::new(intervals.iter().flat_map(|x| [x.start, x.end]));
    intervals.iter().map(|x| axis.rank(x.start)..axis.rank(x.end)).collect()
}

impl Arbitrary for Intervals {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        Self(models::random_intervals(&mut rng, n))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        smaller(&self.0, renumbered(&self.0), Self)
    }
}

impl Model for Intervals {
    fn graph(&self) -> Explicit {
        Explicit::by_record(&self.0, models::overlap)
    }
}

impl Arbitrary for ProperIntervals {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        Self(models::random_proper_intervals(&mut rng, n))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        smaller(&self.0, renumbered(&self.0), Self)
    }
}

impl Model for ProperIntervals {
    fn graph(&self) -> Explicit {
        Explicit::by_record(&self.0, models::overlap)
    }
}

impl Arbitrary for Arcs {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        Self(models::random_arcs(&mut rng, n))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let circles = Axis::new(self.0.iter().map(|arc| arc.circle));
        let axis =
            Axis::new(self.0.iter().flat_map(|arc| arc.end().into_iter().chain([arc.start])));
        let period = axis.len();
        let renumber = |arc: &TestArc| {
            let start = axis.rank(arc.start);
            let length = arc.end().map_or(period, |end| (axis.rank(end) + period - start) % period);
            TestArc { circle: circles.rank(arc.circle), period, start, length }
        };
        smaller(&self.0, self.0.iter().map(renumber).collect(), Self)
    }
}

impl Model for Arcs {
    fn graph(&self) -> Explicit {
        Explicit::by_record(&self.0, TestArc::meets)
    }
}
