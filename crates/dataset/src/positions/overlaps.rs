//! The records of one input against those of another.

use std::array;
use std::ops::Range;
use std::sync::Arc;

use tersegraph_formats::{Intervals, Span};
use tersegraph_graph::Vertex;
use tersegraph_graph::internal::batch;
use tersegraph_model::place::Ruler;
use tersegraph_model::{BUNDLE, SpanLog, group_names};
use tersegraph_values::{Message, debug_with, flag};

use super::sharing::{Share, overlap};
use super::{Counter, Located, Lookup, Stretched, overlap_warnings};
use crate::dataset::Dataset;
use crate::error::{Error, Result};

/// So few questions are put to the input's own index, since stretching its spans would take longer.
const FEW: usize = 16;

/// The turns by which a record on a circle is moved to find all that it meets. It starts on the
/// first turn and may end on the second, and so may they; a rule can add a third.
const TURNS: [i128; 5] = [0, -1, 1, -2, 2];

/// For each record of one input, the records of another that it meets.
///
/// [`Dataset::overlaps`] makes it. A count takes constant time, and a list time in proportion to its
/// length. A count takes logarithmic time for an arc that may meet another at both ends, and with a
/// fraction it looks at each record that meets.
pub struct Overlaps<'a> {
    /// The records that ask.
    asking: Intervals,
    /// For each of their groups, where it lies in the index, if anywhere.
    pub(super) partners: Vec<Option<Partner>>,
    asking_ruler: Ruler,
    indexed_ruler: Ruler,
    indexed: &'a Located,
    share: Option<Share>,
    /// As data, and as text.
    pub(super) warning: Option<(Message, String)>,
    /// How the positions of either input may have been misread.
    pub(super) doubts: Vec<Message>,
}

#[derive(Clone, Copy)]
pub(super) struct Partner {
    pub group: u32,
    /// The length of the circle, if either input makes the group one.
    pub period: Option<i128>,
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
        let overlaps = self.located.overlaps(&other.located)?;
        let (disjoint, doubts) = overlap_warnings(&overlaps);
        [self, other]
            .into_iter()
            .try_for_each(|side| side.located.vet(doubts.iter().chain(disjoint)))?;
        Ok(overlaps)
    }
}

impl<'a> Overlaps<'a> {
    pub(super) fn new(
        asking: &Intervals,
        period: impl Fn(u32) -> Option<i128>,
        indexed: &'a Located,
    ) -> Result<Self> {
        let domain = indexed.domain()?;
        let [asking_ruler, indexed_ruler] =
            Ruler::pair([asking.axis(), domain.axis()], &indexed.rule)?;
        // Without records it shares the other's unit, but is indexed in its own.
        Ruler::new(domain.axis(), &indexed.rule)?;
        let partner = |(group, own): (Option<u32>, u32)| {
            let Some(group) = group else { return Ok(None) };
            let here = period(own).map(|period| asking_ruler.length(period));
            let there = domain.period(group).map(|period| indexed_ruler.length(period));
            if here.zip(there).is_some_and(|(here, there)| here != there) {
                let name = asking.group_name(own);
                return Err(Error::plain(format!(
                    "the circle {name:?} has a different length in each"
                )));
            }
            Ok(Some(Partner { group, period: here.or(there) }))
        };
        Ok(Self {
            asking: asking.clone(),
            partners: domain
                .groups_named(group_names(asking))
                .into_iter()
                .zip(0..)
                .map(partner)
                .collect::<Result<_>>()?,
            asking_ruler,
            indexed_ruler,
            indexed,
            share: None,
            warning: None,
            doubts: Vec::new(),
        })
    }

    /// Keeps only the pairs that have this `fraction` of the first record's length in common, and if
    /// `reciprocal` of the second's too. Lengths are as the inputs give them, without any pad.
    ///
    /// # Errors
    /// Unless the fraction is above 0 and at most 1.
    pub fn sharing(mut self, fraction: f64, reciprocal: bool) -> Result<Self> {
        if !(fraction > 0.0 && fraction <= 1.0) {
            return Err(Message::new("is not above 0 and at most 1")
                .said_of(flag("fraction", fraction))
                .into());
        }
        self.share = Some(Share { fraction, of_both: reciprocal });
        Ok(self)
    }

    /// Says so if the two inputs share no group name, as with `chr1` and `1`.
    pub fn warning(&self) -> Option<&str> {
        self.warning.as_ref().map(|(_, text)| text.as_str())
    }

    /// That, and any sign that the positions of either input were meant in another way: a closed table
    /// beside a sequence, say, or records that have no length.
    pub fn warnings(&self) -> Vec<String> {
        self.doubts.iter().map(Message::to_string).chain(self.warning().map(String::from)).collect()
    }

    /// How many records each record of the first input meets. With the `rayon` feature it may use
    /// threads.
    pub fn counts(&self) -> Vec<u32> {
        let records = self.asking.spans().len();
        let is_plain = self.is_exact() && self.share.is_none();
        if let Some(counter) = is_plain.then(|| self.indexed.counter(records)).flatten() {
            return self.counts_by(&counter);
        }
        let stretched = self.stretched();
        if let Some(stretched) = stretched.as_ref().filter(|_| self.share.is_none()) {
            return self.counts_among(stretched);
        }
        // The indexes are made here, and not by each thread.
        let lookup = self.lookup();
        stretched.iter().for_each(|stretched| _ = stretched.index());
        let count = |span| match is_plain {
            true => self.window(span).map_or(0, |(group, window)| lookup.count(group, window)),
            false => self.met(stretched.as_deref(), span).len(),
        };
        batch::map_runs::<_, BUNDLE>(records, |run| {
            let spans = SpanLog::of(&self.asking).spans_of(run.start / BUNDLE);
            array::from_fn(|at| spans.get(at).map_or(0, |&span| count(span) as u32))
        })
    }

    fn counts_by(&self, counter: &Counter) -> Vec<u32> {
        let (layout, log) = (&counter.layout, SpanLog::of(&self.asking));
        let moves = self.indexed_ruler.window_moves(&self.asking_ruler);
        let shifted = moves.and_then(|moves| layout.shifted(log.extent(), moves));
        let partner = |own: u32| Some(self.partners[own as usize].as_ref()?.group);
        let place =
            |span| self.window(span).map_or(0..0, |(group, window)| layout.place(group, window));
        batch::map_runs(self.asking.spans().len(), |run| {
            let number = run.start / BUNDLE;
            counter.count(&match &shifted {
                Some(shifted) => shifted.place(&log.bundle(number), partner),
                None => log.spans_of(number).into_iter().map(place).collect(),
            })
        })
    }

    fn counts_among(&self, stretched: &Stretched) -> Vec<u32> {
        let counter = stretched.counter();
        let turns = if self.partners.iter().flatten().any(|partner| partner.period.is_some()) {
            3
        } else {
            1
        };
        batch::map_runs::<_, BUNDLE>(self.asking.spans().len(), |run| {
            let mut counts = [0_u32; BUNDLE];
            let mut placed = vec![[const { 0..0 }; BUNDLE]; turns];
            for (at, span) in
                SpanLog::of(&self.asking).spans_of(run.start / BUNDLE).into_iter().enumerate()
            {
                let Some((partner @ Partner { group, period }, range)) = self.stretch(span) else {
                    continue;
                };
                // The windows below add at least what is taken off here.
                counts[at] = (stretched.whole(group).len() as u32)
                    .wrapping_sub(stretched.meeting_twice(partner, &range));
                for (placed, window) in placed.iter_mut().zip(Stretched::windows(range, period)) {
                    placed[at] = window.map_or(0..0, |window| counter.layout.place(group, window));
                }
            }
            for placed in &placed {
                counts
                    .iter_mut()
                    .zip(counter.count(placed))
                    .for_each(|(count, more)| *count = count.wrapping_add(more));
            }
            counts
        })
    }

    /// Where a record lies in the index, and its span with the rule applied; `None` if it can meet nothing.
    #[inline(always)]
    fn stretch(&self, span: Span) -> Option<(Partner, Range<i128>)> {
        let partner = self.partners[span.group as usize]?;
        Some((partner, self.asking_ruler.stretch(&(span.start..span.end), partner.period)?))
    }

    /// The group and the range to ask the index about, unless the record can meet nothing.
    #[inline(always)]
    fn window(&self, span: Span) -> Option<(u32, Range<i128>)> {
        let (partner, stretched) = self.stretch(span)?;
        Some((partner.group, self.indexed_ruler.window(stretched)))
    }

    /// Each record of the first input with each of the second that it meets, both ascending. It
    /// holds one record's list at a time.
    pub fn pairs(&self) -> impl Iterator<Item = (Vertex, Vertex)> + '_ {
        let stretched = self.stretched();
        self.asking.spans().zip(0..).flat_map(move |(span, record)| {
            self.met(stretched.as_deref(), span).into_iter().map(move |other| (record, other))
        })
    }

    fn lookup(&self) -> Lookup<'a> {
        self.indexed.lookup().expect("positions that a ruler measures can be indexed")
    }

    /// Whether all that the input's own index finds in a window meets the record.
    fn is_exact(&self) -> bool {
        self.indexed_ruler.is_exact()
            && self.partners.iter().flatten().all(|partner| partner.period.is_none())
    }

    /// The stretched spans to ask, unless the input's own index serves as well.
    fn stretched(&self) -> Option<Arc<Stretched>> {
        let pays = !self.is_exact() && self.asking.spans().len() > FEW;
        pays.then(|| self.indexed.stretched(self.indexed_ruler, &self.partners))
    }

    /// The records that one of the first input meets, ascending.
    fn met(&self, among: Option<&Stretched>, asking: Span) -> Vec<Vertex> {
        let mut records = Vec::new();
        let Some((partner, stretched)) = self.stretch(asking) else { return records };
        match among {
            Some(among) => among.append(partner, stretched, &mut records),
            None => self.sift(partner, &stretched, &mut records),
        }
        records.sort_unstable();
        records.dedup();
        if let Some(share) = self.share {
            let (lookup, period) = (self.lookup(), partner.period);
            let own = self.asking_ruler.measure(&(asking.start..asking.end), period);
            records.retain(|&other| {
                share.holds(
                    &own,
                    &self.indexed_ruler.measure(&lookup.span(other).1, period),
                    period,
                )
            });
        }
        records
    }

    /// Finds in the input's own index the records that meet a `stretched` one; perhaps some twice.
    fn sift(
        &self,
        Partner { group, period }: Partner,
        stretched: &Range<i128>,
        records: &mut Vec<Vertex>,
    ) {
        let lookup = self.lookup();
        let mut look = |range| lookup.append(group, self.indexed_ruler.window(range), records);
        match period {
            None => look(stretched.clone()),
            Some(period) => {
                let margin = self.indexed_ruler.circle_margin();
                let to_first_turn = -stretched.start.div_euclid(period);
                for shift in TURNS.map(|turn| (to_first_turn + turn) * period) {
                    look(stretched.start + shift - margin..stretched.end + shift + margin);
                }
            }
        }
        if period.is_some() || !self.indexed_ruler.is_exact() {
            let span = |other| self.indexed_ruler.stretch(&lookup.span(other).1, period);
            records.retain(|&other| {
                span(other).is_some_and(|other| overlap(stretched, &other, period))
            });
        }
    }
}

debug_with!(Overlaps<'_>, self => records: self.asking.spans().len());
