//! A table's positions or rankings. Those that later rows may bear on are kept as text.

use crate::Records;
use crate::error::{Error, quote};
use crate::read::Groups;
use crate::text::Strings;
use crate::value::{Known, Steady, Verdict};

/// Two columns, their cells in turn: cell `2 * record` is of the first.
#[derive(Default)]
pub(super) struct Pair {
    pub cells: Strings,
    /// What messages call the two columns.
    pub titles: [String; 2],
}

impl Pair {
    /// An error about one cell; `cause` ends the sentence.
    pub fn blame(&self, records: &Records, cell: usize, cause: &str) -> Error {
        let line = records.line((cell / 2) as u32).unwrap_or_default();
        let title = &self.titles[cell % 2];
        match self.cells.get(cell) {
            "" => Error::at(line, format!("{title} {cause}")),
            text => Error::at(line, format!("{} in {title} {cause}", quote(text))),
        }
    }
}

/// All that the rows say.
#[derive(Default)]
pub(super) struct Cells {
    /// The first records, and the verdict on the one that follows them. `keys` and `group_of` hold
    /// only the later ones, until [`unfold`](Self::unfold).
    pub steady: Option<(Steady, Verdict)>,
    /// The starts and the ends or durations, or the two rankings.
    pub keys: Pair,
    /// The days of the starts and ends, with `--date`.
    pub days: Pair,
    pub turns: Vec<i8>,
    pub group_of: Vec<u32>,
    pub groups: Groups,
    pub records: Records,
    pub semicolons: bool,
    pub unused_dates: Option<UnusedDates>,
}

impl Cells {
    /// Adds a record's two keys.
    #[inline(always)]
    pub fn push(&mut self, group: u32, keys: [&str; 2]) {
        if let Some((steady, verdict @ Verdict::Taken)) = &mut self.steady {
            *verdict = steady.push(group, keys);
            if *verdict == Verdict::Taken {
                return;
            }
        }
        self.keep(group, keys);
    }

    fn keep(&mut self, group: u32, keys: [&str; 2]) {
        self.group_of.push(group);
        keys.iter().for_each(|key| self.keys.cells.push(key));
        let Some((steady, verdict @ Verdict::InDoubt)) = &mut self.steady else { return };
        *verdict = steady.weigh(keys);
        if *verdict == Verdict::Taken {
            // With one style left, no doubt can bring this here again.
            let waiting = std::mem::take(&mut self.keys.cells);
            for (record, group) in std::mem::take(&mut self.group_of).into_iter().enumerate() {
                self.push(group, [waiting.get(2 * record), waiting.get(2 * record + 1)]);
            }
        }
    }

    /// The steady records, if the next may be added to them by [`Steady::push_whole`].
    #[inline]
    pub fn taking_whole_numbers(&mut self) -> Option<&mut Steady> {
        match &mut self.steady {
            Some((steady, Verdict::Taken)) if steady.takes_whole_numbers() => Some(steady),
            _ => None,
        }
    }

    /// Takes out the steady records, if there are some and no others.
    pub fn take_if_steady(&mut self) -> Option<Steady> {
        let all = self.steady.take_if(|(steady, _)| self.group_of.is_empty() && !steady.is_empty());
        all.map(|(steady, _)| steady)
    }

    /// Puts any steady records before the others, and returns their values.
    pub fn unfold(&mut self) -> Known {
        let Some((steady, _)) = self.steady.take() else { return Known::default() };
        let (known, mut cells, mut group_of) = steady.unfold();
        self.keys.cells.iter().for_each(|cell| cells.push(cell));
        group_of.append(&mut self.group_of);
        self.keys.cells = cells;
        self.group_of = group_of;
        known
    }
}

/// A column of dates beside clock times, which no option names.
pub(super) struct UnusedDates {
    pub index: usize,
    /// The column as an option would name it.
    pub name: String,
    pub first: String,
    /// Whether any record has another date than the first.
    pub vary: bool,
}
