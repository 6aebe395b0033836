//! Gathers intervals of any format into a model.

use crate::model::SpanLog;
use crate::text::{Interner, Strings, tidy};
use crate::{Arcs, Axis, Intervals, Model};

/// Numbers the combinations of values in which records must agree to meet.
#[derive(Default)]
pub(crate) struct Groups {
    known: Interner,
    key: String,
    /// Short values as they were written, each with its group, at the slot of its hash.
    recent: Vec<Option<(Short, u32)>>,
}

/// A value of at most eight bytes, which can be compared at once.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Short {
    word: u64,
    len: u8,
}

impl Short {
    /// Enough for the sequences of a genome seldom to share one.
    const SLOTS: usize = 1 << 10;

    #[inline(always)]
    fn of(bytes: &[u8]) -> Option<Self> {
        let word = match (bytes.first_chunk(), bytes.last_chunk()) {
            _ if bytes.len() > 8 => return None,
            (Some(&head), Some(&tail)) => {
                u64::from(u32::from_le_bytes(head)) << 32 | u64::from(u32::from_le_bytes(tail))
            }
            _ => bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
        };
        Some(Self { word, len: bytes.len() as u8 })
    }

    #[inline(always)]
    fn slot(self) -> usize {
        (self.word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - Self::SLOTS.ilog2())) as usize
    }
}

impl Groups {
    pub fn number<S: AsRef<str>>(&mut self, values: impl IntoIterator<Item = S>) -> u32 {
        self.key.clear();
        for value in values {
            // Tidy text holds no tab, so two combinations cannot run together.
            self.key.push_str(&tidy(value.as_ref()));
            self.key.push('\t');
        }
        self.key.pop();
        self.known.intern(&self.key).0
    }

    /// [`number`](Self::number) for a single value.
    #[inline]
    pub fn number_of(&mut self, value: &str) -> u32 {
        let short = Short::of(value.as_bytes());
        match short.and_then(|short| *self.recent.get(short.slot())?) {
            Some((known, group)) if Some(known) == short => group,
            _ => self.look_up(value, short),
        }
    }

    fn look_up(&mut self, value: &str, short: Option<Short>) -> u32 {
        let (group, is_new) = self.known.intern(&tidy(value));
        if let Some(short) = short.filter(|_| !is_new) {
            self.recent.resize(Short::SLOTS, None);
            self.recent[short.slot()] = Some((short, group));
        }
        group
    }

    pub fn name(&self, group: u32) -> &str {
        self.known.strings().get(group as usize)
    }

    pub fn into_names(self) -> Strings {
        self.known.into_strings()
    }
}

pub(crate) struct Collector {
    log: SpanLog,
    /// What makes an end an open one.
    step: i128,
    period: Option<i128>,
}

impl Collector {
    pub fn new(step: i128, period: Option<i128>) -> Self {
        Self { log: SpanLog::default(), step, period }
    }

    /// Half-open spans on lines, which are gathered already.
    pub fn of(log: SpanLog) -> Self {
        Self { log, step: 0, period: None }
    }

    /// Adds a record; false if it ends before it starts and there is no circle to wrap around.
    #[inline(always)]
    #[must_use]
    pub fn push(&mut self, group: u32, start: i128, mut end: i128) -> bool {
        if end < start {
            let Some(period) = self.period else {
                return false;
            };
            end = start + (end - start).rem_euclid(period);
        }
        self.log.push(group, start, end + self.step);
        true
    }

    /// Takes out the records so far.
    pub fn take(&mut self) -> Self {
        std::mem::replace(self, Self::new(self.step, self.period))
    }

    /// `circle` gives the period of a group, by its name, that has one of its own.
    pub fn finish(
        self,
        groups: Groups,
        mut axis: Axis,
        circle: impl Fn(&str) -> Option<i128>,
    ) -> Model {
        let groups = groups.into_names();
        let period = |name| circle(name).or(self.period);
        let circular = self.period.is_some() || groups.iter().any(|name| circle(name).is_some());
        let periods = circular.then(|| groups.iter().map(period).collect());
        axis.largest = self.log.largest();
        let intervals = Intervals { log: self.log, groups, axis };
        match periods {
            Some(periods) => Model::Arcs(Arcs::wind(intervals, periods)),
            None => Model::Intervals(intervals),
        }
    }
}
