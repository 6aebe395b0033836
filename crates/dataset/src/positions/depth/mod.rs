//! How many records lie over each position, or how much weight.
//!
//! The records are padded, and those that cross the origin of a circle are cut in two there. All groups are then laid
//! along one line, and one sweep over the sorted starts and ends finds where the load changes.

mod collector;
mod load;
mod stretch;
mod sweep;

use std::borrow::Cow;
use std::ops::Range;

use tersegraph_graph::Weights;
use tersegraph_graph::internal::WeightsExt;
use tersegraph_graph::internal::sorting::radix_sort;
use tersegraph_model::place::{Domain, GroupLayout, Padding};
use tersegraph_model::{Intervals, Model, Span, Written, bare_intervals, intervals_of};
use tersegraph_values::{Message, Part, debug_with, phrase};

use super::Located;
use super::merge::AT_A_TIME;
use crate::error::Result;
use crate::internal::words::CLIQUE;
use collector::Collector;
use load::ExactWeights;
pub use load::Load;
pub use stretch::Stretch;
use sweep::{Events, Sum};

/// One row of `depth`. It is a [`Stretch`] without the domain that is needed to write its ends.
#[derive(Clone, Debug)]
pub struct DepthRow {
    /// Its group.
    pub group: u32,
    span: Range<i128>,
    /// Its load.
    pub load: Load,
}

impl DepthRow {
    /// Its start and its end, as text or as typed values.
    #[inline]
    pub fn written<'a>(&self, domain: &'a Domain) -> [Written<'a>; 2] {
        domain.written(self.group, &self.span)
    }
}

/// The records of an input, ready to be swept for their load.
pub struct Depth<'a> {
    padding: Padding,
    /// A span for each record, and then the second piece of each of `cut`.
    pieces: Cow<'a, Model>,
    /// The records that cross the origin of their circle.
    cut: Vec<u32>,
    warnings: Vec<Message>,
}

debug_with!(Depth<'_>, self => cut: self.cut.len());

impl Located {
    /// Prepares to find the load.
    pub fn depth(&self) -> Result<Depth<'_>> {
        let domain = self.domain().map_err(|error| {
            if self.model.get().is_none() {
                return error;
            }
            error.remedy(phrase!("{} gives the most records that all meet", CLIQUE))
        })?;
        let padding =
            Padding::new(domain, &self.rule).map_err(|fault| fault.within(&self.origin))?;
        let mut depth =
            Depth { padding, pieces: self.spans()?, cut: Vec::new(), warnings: Vec::new() };
        if depth.padding.moves_ends() || matches!(*depth.pieces, Model::Arcs(_)) {
            depth.pad_and_cut();
        }
        let unused = self.rule.options().filter(|&(option, _)| option != "pad");
        depth.warnings.extend(unused.map(|(option, _)| {
            Message::new("changes which records meet, and not the load")
                .said_of(Part::Flag(option, None))
        }));
        let empty = depth.pieces().spans().filter(|span| span.start == span.end).count();
        depth.warnings.extend((empty > 0).then(|| {
            let records =
                if empty == 1 { "1 record has".into() } else { format!("{empty} records have") };
            Message::new(format!("{records} no length, and so no load"))
        }));
        self.vet(&depth.warnings).map_err(|error| error.within(&self.origin))?;
        Ok(depth)
    }
}

impl Depth<'_> {
    /// Where its stretches lie.
    pub fn domain(&self) -> &Domain {
        self.padding.domain()
    }

    /// The options and the records that have no effect.
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }

    fn pieces(&self) -> &Intervals {
        intervals_of(&self.pieces).expect("a model with a domain is of intervals or arcs")
    }

    fn pad_and_cut(&mut self) {
        let (padding, origin) = (&self.padding, self.padding.origin());
        // The record's span from a start within the first turn, and the end of that turn.
        let wound = |Span { group, start, end, .. }| {
            let span = padding.apply(group, start..end);
            let Some(period) = padding.domain().period(group) else {
                return (group, span, i128::MAX);
            };
            let length = span.end - span.start;
            let start = origin
                + if length == period { 0 } else { (span.start - origin).rem_euclid(period) };
            (group, start..start + length, origin + period)
        };
        let spans = self.pieces().spans().map(wound);
        let crossing = spans.clone().zip(0..).filter(|((_, span, limit), _)| span.end > *limit);
        let (tails, cut): (Vec<_>, Vec<_>) = crossing
            .map(|((group, span, limit), record)| {
                ((group, origin..origin + span.end - limit), record)
            })
            .unzip();
        let heads = spans.map(|(group, span, limit)| (group, span.start..span.end.min(limit)));
        let pieces =
            bare_intervals(self.domain().group_count() as u32, heads.chain(tails).map(Some));
        (self.pieces, self.cut) = (Cow::Owned(Model::Intervals(pieces)), cut);
    }

    /// Hands the stretches to `visit` in order, some at a time, until it fails. With `only_peaks`, a group has only
    /// the first with its greatest load.
    pub fn sweep<E>(
        &self,
        weights: Option<&Weights>,
        only_peaks: bool,
        mut visit: impl FnMut(&mut Vec<DepthRow>) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let run = Run { depth: self, layout: GroupLayout::of(self.pieces()), only_peaks };
        let Some(weights) = weights else {
            return run.sweep(|_| (), |()| 1, |&count| Load::Count(count), &mut visit);
        };
        let count = self.pieces().spans().len() - self.cut.len();
        weights.assert_len(count);
        let record =
            |piece: usize| piece.checked_sub(count).map_or(piece as u32, |tail| self.cut[tail]);
        let exact = ExactWeights::new(weights);
        match exact.narrow() {
            Some(units) => run.sweep(
                record,
                |record| units[record as usize],
                |&sum| exact.narrow_load(sum),
                &mut visit,
            ),
            None => run.sweep(
                record,
                |record| exact.wide(record as usize),
                |sum| exact.wide_load(sum),
                &mut visit,
            ),
        }
    }
}

/// One sweep.
struct Run<'a> {
    depth: &'a Depth<'a>,
    layout: GroupLayout,
    only_peaks: bool,
}

impl Run<'_> {
    /// Each start and end carries `tag(piece)`, from which `weight` finds what it adds. A count needs no tag.
    fn sweep<P: Copy + Send, T: Sum, E>(
        &self,
        tag: impl Fn(usize) -> P,
        weight: impl Fn(P) -> T,
        to_load: impl Fn(&T) -> Load,
        visit: &mut impl FnMut(&mut Vec<DepthRow>) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let mut collector =
            Collector::new(self.depth.domain(), &self.layout, self.only_peaks, to_load);
        self.events(tag).sweep(weight, |placed, load| {
            collector.add(placed, load);
            if collector.done.len() >= AT_A_TIME {
                visit(&mut collector.done)?;
                collector.done.clear();
            }
            Ok(())
        })?;
        collector.close_group();
        visit(&mut collector.done)
    }

    fn events<P: Copy + Send>(&self, tag: impl Fn(usize) -> P) -> Events<P> {
        let pieces = self.depth.pieces();
        let count = pieces.spans().len();
        let mut sides = (Vec::with_capacity(count), Vec::with_capacity(count));
        let placed = self.layout.place_all(pieces).enumerate().filter(|(_, span)| !span.is_empty());
        sides
            .extend(placed.map(|(piece, span)| ((span.start, tag(piece)), (span.end, tag(piece)))));
        let [starts, ends] = [sides.0, sides.1].map(|side: Vec<(u64, P)>| {
            if side.is_sorted_by_key(|event| event.0) {
                side
            } else {
                radix_sort(side.iter().copied(), |event| event.0)
            }
        });
        Events { starts, ends, has_gaps: self.depth.padding.has_point_ends() }
    }
}
