//! The records of one input against those of another.

use std::array;
use std::ops::Range;

use tersegraph_formats::internal::LeftOut;
use tersegraph_formats::{Intervals, Span};
use tersegraph_graph::Vertex;
use tersegraph_graph::internal::batch;
use tersegraph_model::place::Ruler;
use tersegraph_model::{BUNDLE, SpanLog, group_names, intervals_of, period_of};
use tersegraph_values::{Message, Phrase, debug_with, flag, phrase};

use super::sharing::{Share, overlap};
use super::{Counter, Located, Lookup};
use crate::dataset::Dataset;
use crate::error::{Error, Result};

/// The turns by which a record on a circle is moved to find all that it meets. It starts on the
/// first turn and may end on the second, and so may they; a rule can add a third.
const TURNS: [i128; 5] = [0, -1, 1, -2, 2];

/// For each record of one input, the records of another that it meets.
///
/// [`Dataset::overlaps`] makes it. On a line a count takes constant time, and a list time in
/// proportion to its length. On a circle, with a minimum overlap or with a fraction, either takes time
/// in proportion to the records that overlap at all.
pub struct Overlaps<'a> {
    /// The records that ask.
    asking: Intervals,
    /// For each of their groups, where it lies in the index, if anywhere.
    partners: Vec<Option<Partner>>,
    asking_ruler: Ruler,
    indexed_ruler: Ruler,
    indexed: &'a Located,
    share: Option<Share>,
    /// As data, and as text.
    warning: Option<(Message, String)>,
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
        self.located.overlaps(&other.located)
    }
}

impl Located {
    /// Refuses an option for reading that fits neither this input nor `other`.
    pub fn check_shared_options(&self, other: &Self) -> Result<()> {
        for (own, other) in [(self, other), (other, self)] {
            let fits_other = |left: &&LeftOut| {
                other
                    .left_out
                    .as_ref()
                    .is_some_and(|all| all.iter().all(|also| also.option != left.option))
            };
            if let Some(LeftOut { option, cause, .. }) =
                own.left_out.iter().flatten().find(|left| !fits_other(left))
            {
                let cause = phrase!(
                    "{} fits neither input: {}: {}",
                    option.clone(),
                    own.origin.clone(),
                    cause.clone()
                );
                return Err(Message::new(cause).into());
            }
        }
        Ok(())
    }

    /// As [`Dataset::overlaps`].
    pub fn overlaps<'a>(&self, indexed: &'a Self) -> Result<Overlaps<'a>> {
        let origin = &self.origin;
        let model = self.spans()?;
        let asking = intervals_of(&model).expect("a model with a domain is of intervals or arcs");
        let domain = indexed.domain()?;
        let both = format!("{origin} and {}", indexed.origin);
        let mut overlaps = Overlaps::new(asking, |group| period_of(&model, group), indexed)
            .map_err(|error| error.within(&both))?;
        let any_records = asking.spans().len() > 0 && domain.group_count() > 0;
        if any_records && overlaps.partners.iter().all(Option::is_none) {
            let shown = |name: &str| match name {
                "" => Phrase::from("no groups, for want of {--group}"),
                name => format!("groups such as {:?}", name.replace('\t', ",")).into(),
            };
            let warning = Message::new(phrase!(
                "the inputs share no group name, so nothing meets: {} has {}, and {} has {}",
                origin.clone(),
                shown(asking.group_name(0)),
                indexed.origin.clone(),
                shown(domain.group_name(0))
            ));
            overlaps.warning = Some((warning.clone(), warning.to_string()));
        }
        Ok(overlaps)
    }
}

/// [`Overlaps::warning`] as data.
pub fn no_shared_group<'a>(overlaps: &'a Overlaps<'_>) -> Option<&'a Message> {
    overlaps.warning.as_ref().map(|(message, _)| message)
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
        let partner = |own: u32| {
            let name = asking.group_name(own);
            let Some(group) = domain.group_named(name) else { return Ok(None) };
            let here = period(own).map(|period| asking_ruler.length(period));
            let there = domain.period(group).map(|period| indexed_ruler.length(period));
            if here.zip(there).is_some_and(|(here, there)| here != there) {
                return Err(Error::plain(format!(
                    "the circle {name:?} has a different length in each"
                )));
            }
            Ok(Some(Partner { group, period: here.or(there) }))
        };
        Ok(Self {
            asking: asking.clone(),
            partners: (0..group_names(asking).len() as u32).map(partner).collect::<Result<_>>()?,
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

    /// Whether all that the index finds in a window meets the record, so that nothing is filtered.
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

debug_with!(Overlaps<'_>, self => records: self.asking.spans().len());
