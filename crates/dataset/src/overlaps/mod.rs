//! The records of one input against those of another.

mod find;
mod sharing;

use std::ops::Range;
use std::{array, fmt};

use tersegraph_formats::place::{BUNDLE, Ruler};
use tersegraph_formats::{Intervals, Span};
use tersegraph_graph::Vertex;
use tersegraph_graph::internal::batch;

use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::positions::{Counter, Lookup, Placed};
use sharing::{Share, overlap};

/// The turns by which a record on a circle is moved to find all that it meets. It starts on the
/// first turn and may end on the second, and so may they; a rule can add a third.
const TURNS: [i128; 5] = [0, -1, 1, -2, 2];

/// For each record of one input, the records of another that it meets.
///
/// [`Dataset::overlaps`] makes it. On a line a count takes constant time, and a list time in
/// proportion to its length. On a circle, with a least overlap or with a fraction, either takes time
/// in proportion to the records that overlap at all.
pub struct Overlaps<'a> {
    /// The records that ask.
    asking: Intervals,
    /// For each of their groups, where it lies in the index, if anywhere.
    partners: Vec<Option<Partner>>,
    asking_ruler: Ruler,
    indexed_ruler: Ruler,
    indexed: Placed<'a>,
    share: Option<Share>,
    warning: Option<String>,
}

#[derive(Clone, Copy)]
struct Partner {
    group: u32,
    /// The length of the circle, if either input makes the group one.
    period: Option<i128>,
}

impl Dataset {
    /// For each record here, the records of `other` that it meets, by the rule that `other` was
    /// built with. Groups are matched by name, and BED's positions with those that count from 1.
    ///
    /// ```
    /// use tersegraph_dataset::Dataset;
    ///
    /// let placed = Dataset::builder().keep_positions(true);
    /// let genes = placed.read("chr1\t100\t200\nchr1\t500\t900\n".as_bytes())?;
    /// let reads = placed.read("chr1\t150\t600\nchr1\t800\t850\n".as_bytes())?;
    /// assert_eq!(genes.overlaps(&reads)?.counts(), [1, 2]);
    /// assert!(genes.overlaps(&reads)?.sharing(0.5, false)?.pairs().eq([(0, 0)]));
    /// # Ok::<(), tersegraph_dataset::Error>(())
    /// ```
    ///
    /// # Errors
    /// If either lacks [positions](crate::Builder::keep_positions), their positions are of different
    /// kinds, or a circle has two lengths.
    pub fn overlaps<'a>(&self, other: &'a Self) -> Result<Overlaps<'a>> {
        Overlaps::between(self.placed(), other.placed())
    }
}

impl<'a> Overlaps<'a> {
    pub(crate) fn between(asking: Placed<'_>, indexed: Placed<'a>) -> Result<Self> {
        let origin = asking.origin;
        let model = asking.model()?;
        let asking = model.intervals().expect("a placed model is of intervals or arcs");
        let frame = indexed.frame()?;
        let both = format!("{origin} and {}", indexed.origin);
        let mut overlaps = Self::new(asking, |group| model.period(group), indexed)
            .map_err(|error| error.within(&both))?;
        let any_records = asking.spans().len() > 0 && frame.group_count() > 0;
        if any_records && !overlaps.shares_a_group() {
            let shown = |name: &str| match name {
                "" => "no groups, for want of --group".to_owned(),
                name => format!("groups such as {:?}", name.replace('\t', ",")),
            };
            overlaps.warning = Some(format!(
                "the inputs share no group name, so nothing meets: {origin} has {}, and {} has {}",
                shown(asking.group_name(0)),
                indexed.origin,
                shown(frame.group_name(0))
            ));
        }
        Ok(overlaps)
    }

    fn new(
        asking: &Intervals,
        period: impl Fn(u32) -> Option<i128>,
        indexed: Placed<'a>,
    ) -> Result<Self> {
        let frame = indexed.frame()?;
        let [asking_ruler, indexed_ruler] =
            Ruler::pair([asking.axis(), frame.axis()], &indexed.positions.rule)
                .map_err(Error::input)?;
        let partner = |own: u32| {
            let name = asking.group_name(own);
            let Some(group) = frame.group_named(name) else { return Ok(None) };
            let here = period(own).map(|period| asking_ruler.length(period));
            let there = frame.period(group).map(|period| indexed_ruler.length(period));
            if here.zip(there).is_some_and(|(here, there)| here != there) {
                return Err(Error::input(format!(
                    "the circle {name:?} has a different length in each"
                )));
            }
            Ok(Some(Partner { group, period: here.or(there) }))
        };
        Ok(Self {
            asking: asking.clone(),
            partners: (0..asking.group_count() as u32).map(partner).collect::<Result<_>>()?,
            asking_ruler,
            indexed_ruler,
            indexed,
            share: None,
            warning: None,
        })
    }

    /// Keeps only the pairs that have this `fraction` of the first record's length in common, and if
    /// `reciprocal` of the second's too. Lengths are as the inputs give them, without any pad.
    ///
    /// # Errors
    /// Unless the fraction is above 0 and at most 1.
    pub fn sharing(mut self, fraction: f64, reciprocal: bool) -> Result<Self> {
        if !(fraction > 0.0 && fraction <= 1.0) {
            return Err(Error::input(format!(
                "--fraction {fraction} is not above 0 and at most 1"
            )));
        }
        self.share = Some(Share { fraction, of_both: reciprocal });
        Ok(self)
    }

    /// Says so if the two inputs share no group name, as with `chr1` and `1`.
    pub fn warning(&self) -> Option<&str> {
        self.warning.as_deref()
    }

    /// Whether any group is in both inputs.
    #[doc(hidden)]
    pub fn shares_a_group(&self) -> bool {
        self.partners.iter().any(Option::is_some)
    }

    /// How many records each record of the first input meets. With the `rayon` feature it may use
    /// threads.
    pub fn counts(&self) -> Vec<u32> {
        let records = self.asking.spans().len();
        if let Some(counter) = self.is_plain().then(|| self.indexed.counter(records)).flatten() {
            return self.counts_by(&counter);
        }
        let lookup = self.lookup();
        let is_plain = self.is_plain();
        let count = |span| match is_plain {
            true => self.window(span).map_or(0, |(group, window)| lookup.count(group, window)),
            false => self.met(lookup, span).len(),
        };
        batch::map_runs::<_, BUNDLE>(records, |run| {
            let spans = self.asking.spans_of(run.start / BUNDLE);
            array::from_fn(|at| spans.get(at).map_or(0, |&span| count(span) as u32))
        })
    }

    fn counts_by(&self, counter: &Counter) -> Vec<u32> {
        let line = counter.line();
        let moves = self.indexed_ruler.window_moves(&self.asking_ruler);
        let placement = moves.and_then(|moves| line.placement(self.asking.extent(), moves));
        let partner = |own: u32| Some(self.partners[own as usize].as_ref()?.group);
        let place =
            |span| self.window(span).map_or(0..0, |(group, window)| line.place(group, window));
        batch::map_runs(self.asking.spans().len(), |run| {
            let number = run.start / BUNDLE;
            counter.count(&match &placement {
                Some(placement) => placement.bundle(&self.asking.bundle(number), partner),
                None => self.asking.spans_of(number).into_iter().map(place).collect(),
            })
        })
    }

    /// The group and the range to ask the index about, unless the record can meet nothing.
    #[inline(always)]
    fn window(&self, span: Span) -> Option<(u32, Range<i128>)> {
        let partner = self.partners[span.group as usize].as_ref()?;
        let stretched = self.asking_ruler.stretch(&(span.start..span.end), None)?;
        Some((partner.group, self.indexed_ruler.window(stretched)))
    }

    /// Each record of the first input with each of the second that it meets, both ascending. It
    /// holds one record's list at a time.
    pub fn pairs(&self) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
        let lookup = self.lookup();
        self.asking.spans().zip(0..).flat_map(move |(span, record)| {
            self.met(lookup, span).into_iter().map(move |other| (record, other))
        })
    }

    fn lookup(&self) -> Lookup<'a> {
        self.indexed.lookup().expect("positions that a ruler measures can be indexed")
    }

    /// Whether the index's answers need no sifting.
    fn is_plain(&self) -> bool {
        let on_lines = self.partners.iter().flatten().all(|partner| partner.period.is_none());
        on_lines && self.share.is_none() && self.indexed_ruler.is_exact()
    }

    /// The records that one of the first input meets, ascending.
    fn met(&self, lookup: Lookup<'_>, asking: Span) -> Vec<Vertex> {
        let span = &(asking.start..asking.end);
        let Some(partner @ Partner { period, .. }) = self.partners[asking.group as usize] else {
            return Vec::new();
        };
        let Some(stretched) = self.asking_ruler.stretch(span, period) else { return Vec::new() };
        let mut records = self.candidates(lookup, partner, &stretched);
        if period.is_some() || self.share.is_some() || !self.indexed_ruler.is_exact() {
            let measured = self.asking_ruler.measure(span, period);
            records.retain(|&other| {
                let (_, span) = lookup.span(other);
                let meets = |other| overlap(&stretched, &other, period);
                let shares = |share: Share| {
                    share.holds(&measured, &self.indexed_ruler.measure(&span, period), period)
                };
                self.indexed_ruler.stretch(&span, period).is_some_and(meets)
                    && self.share.is_none_or(shares)
            });
        }
        records
    }

    /// The records in the window of a stretched record, on every turn; ascending and each once.
    fn candidates(
        &self,
        lookup: Lookup<'_>,
        partner: Partner,
        stretched: &Range<i128>,
    ) -> Vec<Vertex> {
        let mut records = Vec::new();
        let mut look =
            |range| lookup.append(partner.group, self.indexed_ruler.window(range), &mut records);
        match partner.period {
            None => look(stretched.clone()),
            Some(period) => {
                let margin = self.indexed_ruler.circle_margin();
                let to_first_turn = -stretched.start.div_euclid(period);
                for shift in TURNS.map(|turn| (to_first_turn + turn) * period) {
                    look(stretched.start + shift - margin..stretched.end + shift + margin);
                }
            }
        }
        records.sort_unstable();
        records.dedup();
        records
    }
}

impl fmt::Debug for Overlaps<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Overlaps")
            .field("records", &self.asking.spans().len())
            .finish_non_exhaustive()
    }
}
