//! Starts and ends that are read as they come, so that their text need not be kept.
//!
//! A [`Column`](super::Column) waits for all its cells, since a late one may change what the early
//! ones mean. In most tables none does. Records are *steady* for as long as their values are of one
//! kind, mean the same in each style that has read them all, and fit one scale. Whatever follows,
//! such a record keeps its values, and no error quotes it.

use super::column::styles;
use super::time::{DAY, may_be_minutes};
use super::{Axis, Kind, Known, Notation, Style, Value, notation};
use crate::Options;
use crate::model::{Span, SpanLog};
use crate::text::{Strings, digits};

/// Whether a record was taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Verdict {
    Taken,
    /// Not yet: the styles read it differently, and a later record may rule one out.
    InDoubt,
    Refused,
}

/// The first records of a table, all steady.
pub(crate) struct Steady {
    styles: [Style; 2],
    either_order: bool,
    known: Known,
    /// The text of the first cells, whose notation is imitated.
    sample: Strings,
}

impl Steady {
    /// `None` if the options make a position depend on more than its own cell.
    pub fn new(options: &Options) -> Option<Self> {
        let is_plain =
            [&options.date, &options.duration, &options.period].iter().all(|o| o.is_none());
        Some(Self {
            styles: styles(options).ok().filter(|_| is_plain && !options.wants_rankings())?,
            either_order: options.either_order,
            known: Known::default(),
            sample: Strings::default(),
        })
    }

    pub fn is_empty(&self) -> bool {
        self.known.log.len() == 0
    }

    /// Whether a whole number is its own position, and nothing more is to be learnt from its text.
    #[inline(always)]
    pub fn takes_whole_numbers(&self) -> bool {
        let Known { kind, places, .. } = self.known;
        kind == Kind::Number && places == 0 && self.sample.len() >= notation::SAMPLE
    }

    /// Adds a record that does not end before it starts, where it [takes](Self::takes_whole_numbers) such.
    #[inline(always)]
    pub fn push_whole(&mut self, group: u32, start: u64, end: u64) {
        self.known.log.push(group, start.into(), end.into());
    }

    #[inline(always)]
    pub fn push(&mut self, group: u32, cells: [&str; 2]) -> Verdict {
        let whole =
            |cell: &str| digits(cell.as_bytes()).filter(|(_, rest)| rest.is_empty()).map(|d| d.0);
        if self.takes_whole_numbers()
            && let Some((start, end)) = whole(cells[0]).zip(whole(cells[1]))
            && start <= end
        {
            self.push_whole(group, start, end);
            return Verdict::Taken;
        }
        self.push_any(group, cells).err().unwrap_or(Verdict::Taken)
    }

    fn push_any(&mut self, group: u32, cells: [&str; 2]) -> Result<(), Verdict> {
        let values = self.read(cells)?;
        // A warning may have to quote these.
        if values[0].kind == Kind::Clock && cells.into_iter().any(may_be_minutes) {
            return Err(Verdict::Refused);
        }
        self.known.push(group, values, self.either_order).ok_or(Verdict::Refused)?;
        if self.sample.len() < notation::SAMPLE {
            cells.iter().for_each(|cell| self.sample.push(cell));
        }
        Ok(())
    }

    /// The values of a record. A style that fails on it, where the other does not, is ruled out.
    #[inline]
    fn read(&mut self, cells: [&str; 2]) -> Result<[Value; 2], Verdict> {
        let read = |style: &Style| Some([style.parse(cells[0]).ok()?, style.parse(cells[1]).ok()?]);
        let one = read(self.style());
        let is_certain =
            |values: [Value; 2]| (0..2).all(|side| has_one_reading(cells[side], values[side].kind));
        if self.known.ruled_out.contains(&true) || one.is_some_and(is_certain) {
            return one.ok_or(Verdict::Refused);
        }
        match (one, read(&self.styles[1])) {
            (Some(one), Some(other)) if one == other => Ok(one),
            (Some(_), Some(_)) => Err(Verdict::InDoubt),
            (one, other) => {
                let values = one.or(other).ok_or(Verdict::Refused)?;
                self.known.ruled_out = [one.is_none(), other.is_none()];
                Ok(values)
            }
        }
    }

    /// What a record does to a doubt about earlier ones. It is not taken itself, but they now can be
    /// if the verdict says so.
    pub fn weigh(&mut self, cells: [&str; 2]) -> Verdict {
        match self.read(cells) {
            Err(Verdict::Refused) => Verdict::Refused,
            _ if self.known.ruled_out.contains(&true) => Verdict::Taken,
            _ => Verdict::InDoubt,
        }
    }

    fn style(&self) -> &Style {
        &self.styles[usize::from(self.known.ruled_out[0])]
    }

    /// The first record whose start and end are the same date.
    pub fn first_same_day(&self) -> Option<usize> {
        let mut dated = self.known.log.iter().take_while(|_| self.known.kind == Kind::Date);
        dated.position(|span| span.start == span.end)
    }

    /// The spans and their axis, where every record of the table was steady.
    pub fn finish(self, closed: bool) -> (SpanLog, Axis) {
        let mut axis = Axis::new(self.known.kind, self.known.places, self.style().clone());
        if self.known.kind != Kind::Number {
            axis.notation = Notation::of(self.sample.iter(), self.style());
        }
        axis.ends.in_units = self.known.kind == Kind::Date;
        if !closed {
            return (self.known.log, axis);
        }
        let step = if self.known.kind == Kind::Date { DAY } else { 1 };
        axis.ends.added = step;
        (self.known.log.map(|span| Span { end: span.end + step, ..span }), axis)
    }

    /// What a column needs to go on from here: the values, their text as far as it is kept and else
    /// empty cells, and each record's group.
    pub fn unfold(self) -> (Known, Strings, Vec<u32>) {
        let mut cells = self.sample;
        (cells.len()..2 * self.known.log.len()).for_each(|_| cells.push(""));
        let groups = self.known.log.iter().map(|span| span.group).collect();
        (self.known, cells, groups)
    }
}

/// Whether a cell that one style reads as this kind plainly means the same in any other.
fn has_one_reading(cell: &str, kind: Kind) -> bool {
    let bytes = cell.as_bytes();
    match kind {
        Kind::Number => !bytes.iter().any(|byte| matches!(byte, b'.' | b',')),
        Kind::Clock => true,
        _ => bytes.first_chunk::<4>().is_some_and(|year| year.iter().all(u8::is_ascii_digit)),
    }
}
