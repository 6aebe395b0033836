//! Ends that are given as lengths.

use tersegraph_values::{
    Cell, Column, DAY, Decimal, DecimalMark, Kind, Length, Message, Result, Value, flag, is_clock,
    is_value, minutes_warning, phrase, stopwatch_warning, zone,
};

use super::{Endpoints, Role, SpanCells, SpanReader};
use crate::options::{self, Word};
use crate::{DurationUnit, Output};

impl DurationUnit {
    fn seconds(self) -> i128 {
        match self {
            Self::Seconds => 1,
            Self::Minutes => 60,
            Self::Hours => 3600,
            Self::Days => DAY,
        }
    }

    /// The unit that a column's title names, as `LOS_hours` and `DurationMin` do.
    fn in_title(title: &str) -> Option<Self> {
        const WORDS: [(DurationUnit, &[&str]); 4] = [
            (DurationUnit::Seconds, &["s", "sec", "secs", "second", "seconds"]),
            (DurationUnit::Minutes, &["min", "mins", "minute", "minutes"]),
            (DurationUnit::Hours, &["h", "hr", "hrs", "hour", "hours"]),
            (DurationUnit::Days, &["d", "day", "days", "night", "nights"]),
        ];
        let words = title_words(title);
        // A lone `d` is likelier short for duration, and `min_length` for minimum.
        let counts = |(at, word): &(usize, &String)| {
            let is_last = at + 1 == words.len();
            if word.len() == 1 { is_last && *at > 0 } else { is_last || *word != "min" }
        };
        let is_named = |known: &[&str]| {
            words.iter().enumerate().filter(counts).any(|(_, word)| known.contains(&word.as_str()))
        };
        WORDS.into_iter().find(|(_, known)| is_named(known)).map(|(unit, _)| unit)
    }
}

/// The words of a title in lower case, as in `stay_days`, `stayDays` and `LOSDays`.
fn title_words(title: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (at, c) in title.char_indices() {
        let precedes_small = title[at + c.len_utf8()..].starts_with(char::is_lowercase);
        if c.is_uppercase() && (precedes_small || spaced.ends_with(char::is_lowercase)) {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase());
    }
    spaced
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

impl<C: SpanCells> SpanReader<'_, C> {
    /// Puts each end its duration after its start.
    pub(super) fn add_durations(
        &self,
        ends: &mut Endpoints,
        output: &mut Output<'_>,
    ) -> Result<()> {
        let blame = |row, fault| self.blame((row, Role::End), fault);
        let numbers = self.bare_durations(&ends.column)?;
        if self.options.duration_unit.is_none() && ends.column.kind != Kind::Number {
            self.check_unit(&ends.column, &numbers, output);
        }
        output.warnings.extend(self.mixed_clocks_warning());
        let start_kind = ends.column.kind;
        let comma = self.options.decimal == Some(DecimalMark::Comma);
        let of_number = |amount: Decimal| match self.options.duration_unit {
            Some(unit) => Some(Length { amount: amount.times(unit.seconds())?, has_unit: true }),
            // The end is included, so it is the last of so many positions.
            None if self.options.one_based => amount.plus(Decimal::new(-1, 0)).map(Length::plain),
            None => Some(Length::plain(amount)),
        };
        for (row, number) in numbers.values.iter().enumerate() {
            let length = match self.endpoint((row, Role::End)) {
                Cell::Absent => continue,
                _ if number.kind == Kind::Number => of_number(number.amount),
                Cell::Hole(hole) => return Err(blame(row, hole.explain())),
                cell => cell.length(comma),
            };
            ends.set_length(row, length, start_kind).map_err(|fault| blame(row, fault))?;
        }
        Ok(())
    }

    /// A warning if some durations have two fields and others three, as Slurm writes `5:30` for five and
    /// a half minutes. A table warns of `58:10` beside `1:01:00` by itself.
    fn mixed_clocks_warning(&self) -> Option<Message> {
        let mut texts = (0..self.cells.rows()).map(|row| self.cells.cell(row, Role::End).text());
        let long = texts.clone().find(|text| text.matches(':').count() == 2)?;
        let is_told = stopwatch_warning(texts.clone()).is_some();
        Some(minutes_warning(
            texts.find(|text| !is_told && text.matches(':').count() == 1 && is_clock(text))?,
            long,
        ))
    }

    /// The durations that have no unit. They are read together, since one may settle the decimal mark
    /// of all. Starts that show a mark settle it first.
    fn bare_durations(&self, starts: &Column) -> Result<Column> {
        let blame = |row, fault| self.blame((row, Role::End), fault);
        let bare = |row| match self.endpoint((row, Role::End)) {
            Cell::Text(text) if !text.contains(':') && is_value(text) => Cell::Text(text),
            number @ Cell::Number(_) => number,
            _ => Cell::Absent,
        };
        let own = options::dialect(self.options, self.dialect.semicolons)?;
        let has_fraction = || starts.values.iter().any(|value| value.amount.places() > 0);
        if starts.kind == Kind::Number && has_fraction() {
            let mut same = own.clone();
            same.styles.fill(starts.style.clone());
            if let Ok(numbers) = Column::read(self.cells.rows(), bare, &same, &blame) {
                return Ok(numbers);
            }
        }
        Column::read(self.cells.rows(), bare, &own, &blame)
    }

    /// Notes the unit that bare numbers get beside times, and warns if there is a sign of another.
    ///
    /// The column's title may name a unit. If it does not, seconds are unlikely where every start is
    /// a whole minute, and some duration is not, or all are below a quarter of an hour. So they are
    /// where every start is a midnight, and some duration is no whole day.
    fn check_unit(&self, starts: &Column, numbers: &Column, output: &mut Output<'_>) {
        const OTHER_UNITS: &[&str] = &[
            "ns",
            "us",
            "ms",
            "millis",
            "milliseconds",
            "wk",
            "wks",
            "weeks",
            "months",
            "yrs",
            "years",
        ];
        let lengths = numbers.values.iter().filter(|value| value.kind == Kind::Number);
        let mut lengths = lengths.map(|value| value.amount).filter(|length| length.is_positive());
        if lengths.clone().next().is_none() {
            return;
        }
        let (assumed, name) = if starts.kind == Kind::Date {
            (DurationUnit::Days, "days")
        } else {
            (DurationUnit::Seconds, "seconds")
        };
        output.findings.settled.duration_unit = Some(assumed);
        let in_minutes = |amount: Decimal| amount.scaled(0).filter(|seconds| seconds % 60 == 0);
        let is_midnight = |value: &Value| {
            let zone = starts.style.zone_of_instants();
            value.is_absent()
                || value.amount.scaled(0).is_some_and(|at| zone::is_midnight(zone, at))
        };
        let title = self.cells.title(Role::End);
        let named = DurationUnit::in_title(title);
        let is_doubtful = match named {
            Some(unit) => unit != assumed,
            None if title_words(title).iter().any(|word| OTHER_UNITS.contains(&word.as_str())) => {
                true
            }
            None if assumed == DurationUnit::Days => false,
            None if starts.kind != Kind::Clock && starts.values.iter().all(is_midnight) => {
                lengths.any(|length| length.scaled(0).is_none_or(|seconds| seconds % DAY != 0))
            }
            None => {
                starts.values.iter().all(|value| in_minutes(value.amount).is_some())
                    && lengths
                        .try_fold(0, |longest, length| Some(in_minutes(length)?.max(longest)))
                        .is_none_or(|longest| longest < 900)
            }
        };
        if is_doubtful {
            let remedy = match named {
                Some(unit) => {
                    phrase!("its title suggests {}", flag("duration-unit", unit.spelled()))
                }
                None => "{--duration-unit} says which of s, m, h and d is meant".into(),
            };
            output.warnings.push(
                Message::new(format!("the durations have no unit, and are read as {name}"))
                    .remedy(remedy),
            );
        }
    }
}
