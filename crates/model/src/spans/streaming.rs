//! A table's starts and ends, parsed as they come so that their text need not be kept.
//!
//! A [`Column`](tersegraph_values::Column) waits for all its cells, since a late one may change what
//! the early ones mean. In most tables none does. A row is parsed at once if its values are of the
//! same kind as those before, mean the same in every style that is still possible, and fit one scale.
//! No later row can then change them, and no error needs to quote them.
//!
//! For example, `03/04/2025` may have the day or the month first, so its row waits as text. When
//! `25/04/2025` rules out month first, the waiting rows are parsed and streaming goes on. After any
//! other obstacle, such as an open end, the rest of the table is kept as text.

use tersegraph_values::{Digits, Kind, Notation, Strings, Style, Value, digits, may_be_minutes};

use super::ParsedRows;
use crate::{Options, options};

/// What happens to the next row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    /// It is parsed, if it can be.
    Streaming,
    /// It is kept as text, and may settle the style of the rows that wait.
    Waiting,
    /// It is kept as text.
    Stopped,
}

/// The two key cells of each row of a table. The first rows are parsed, and the others kept as text.
#[derive(Debug)]
pub struct StreamingColumn {
    state: State,
    styles: [Style; 2],
    either_order: bool,
    parsed: ParsedRows,
    /// How many rows were parsed, once [`take_parsed`](Self::take_parsed) has taken them.
    taken: usize,
    /// The text of the first parsed cells, which shows their notation.
    sample: Strings,
    /// The two cells of each row that is not parsed.
    kept: Strings,
    /// The group of each row that is not parsed.
    pub kept_groups: Vec<u32>,
}

impl StreamingColumn {
    /// It keeps every row as text if the keys are rankings, or a position depends on more than its cell.
    pub fn new(options: &Options) -> Self {
        let is_plain =
            [&options.date, &options.duration, &options.period].iter().all(|o| o.is_none());
        let dialect = options::dialect(options, false)
            .ok()
            .map(|dialect| dialect.reading(options::digits(options)))
            .filter(|_| is_plain && !options::wants_rankings(options));
        Self {
            state: if dialect.is_some() { State::Streaming } else { State::Stopped },
            styles: dialect.map_or([Style::PLAIN, Style::PLAIN], |dialect| dialect.styles),
            either_order: options.either_order,
            parsed: ParsedRows::default(),
            taken: 0,
            sample: Strings::default(),
            kept: Strings::default(),
            kept_groups: Vec::new(),
        }
    }

    /// Whether the next row may go to [`push_integers`](Self::push_integers): all so far are whole numbers,
    /// and the sample is full.
    #[inline(always)]
    pub fn takes_integers(&self) -> bool {
        let ParsedRows { kind, places, .. } = self.parsed;
        self.state == State::Streaming
            && kind == Kind::Number
            && places == 0
            && self.styles[0].digits == Digits::Number
            && self.sample.len() >= Notation::SAMPLE
    }

    /// Adds a row of whole numbers that does not end before it starts.
    #[inline(always)]
    pub fn push_integers(&mut self, group: u32, start: u64, end: u64) {
        self.parsed.log.push(group, start.into(), end.into());
    }

    /// Adds any row.
    #[inline(always)]
    pub fn push(&mut self, group: u32, cells: [&str; 2]) {
        let whole =
            |cell: &str| digits(cell.as_bytes()).filter(|(_, rest)| rest.is_empty()).map(|d| d.0);
        if self.takes_integers()
            && let Some((start, end)) = whole(cells[0]).zip(whole(cells[1]))
            && start <= end
        {
            return self.push_integers(group, start, end);
        }
        self.push_text(group, cells);
    }

    fn push_text(&mut self, group: u32, cells: [&str; 2]) {
        if self.state == State::Streaming {
            let Err(state) = self.parse(group, cells) else { return };
            self.state = state;
        }
        self.kept_groups.push(group);
        cells.iter().for_each(|cell| self.kept.push(cell));
        if self.state == State::Waiting {
            self.try_to_settle(cells);
        }
    }

    /// Checks whether this row settles the style of the rows that wait, and if so parses them.
    fn try_to_settle(&mut self, cells: [&str; 2]) {
        if self.parse_and_rule_out(cells) == Err(State::Stopped) {
            self.state = State::Stopped;
        } else if self.parsed.ruled_out.contains(&true) {
            // With one style left no row can wait again, so this does not recurse further.
            self.state = State::Streaming;
            let waiting = std::mem::take(&mut self.kept);
            for (row, group) in std::mem::take(&mut self.kept_groups).into_iter().enumerate() {
                self.push(group, [waiting.get(2 * row), waiting.get(2 * row + 1)]);
            }
        }
    }

    /// Adds a row to those that are parsed. The error is the state to go on in.
    fn parse(&mut self, group: u32, cells: [&str; 2]) -> Result<(), State> {
        let values = self.parse_and_rule_out(cells)?;
        // The warning about a stopwatch's times has to quote these.
        if values[0].kind == Kind::Clock && cells.into_iter().any(may_be_minutes) {
            return Err(State::Stopped);
        }
        self.parsed.push(group, values, self.either_order).ok_or(State::Stopped)?;
        if self.sample.len() < Notation::SAMPLE {
            cells.iter().for_each(|cell| self.sample.push(cell));
        }
        Ok(())
    }

    /// The values of a row. A style that fails on it, where the other does not, is ruled out.
    #[inline]
    fn parse_and_rule_out(&mut self, cells: [&str; 2]) -> Result<[Value; 2], State> {
        let read = |style: &Style| Some([style.parse(cells[0]).ok()?, style.parse(cells[1]).ok()?]);
        let one = read(&self.styles[self.parsed.style_index()]);
        let is_certain =
            |values: [Value; 2]| (0..2).all(|side| has_one_reading(cells[side], values[side].kind));
        if self.parsed.ruled_out.contains(&true) || one.is_some_and(is_certain) {
            return one.ok_or(State::Stopped);
        }
        match (one, read(&self.styles[1])) {
            (Some(one), Some(other)) if one == other => Ok(one),
            (Some(_), Some(_)) => Err(State::Waiting),
            (one, other) => {
                let values = one.or(other).ok_or(State::Stopped)?;
                self.parsed.ruled_out = [one.is_none(), other.is_none()];
                Ok(values)
            }
        }
    }

    /// Takes out the parsed rows, after the last row has been added.
    pub fn take_parsed(&mut self) -> ParsedRows {
        self.taken = self.parsed.len();
        std::mem::take(&mut self.parsed)
    }

    /// The group of a row that was not parsed, once the others are taken out.
    pub fn group(&self, row: usize) -> u32 {
        self.kept_groups[row - self.taken]
    }

    /// A row's first or second cell, once the parsed rows are taken out. It is empty if its text is gone.
    #[inline]
    pub fn text(&self, row: usize, side: usize) -> &str {
        match row.checked_sub(self.taken) {
            Some(row) => self.kept.get(2 * row + side),
            None if 2 * row < self.sample.len() => self.sample.get(2 * row + side),
            None => "",
        }
    }

    /// Every cell whose text is at hand, in order.
    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.sample.iter().chain(self.kept.iter())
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
