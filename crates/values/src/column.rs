//! Reads a whole column in the one style that fits all its cells.

use crate::{Cell, Decimal, Dialect, Fault, Kind, Message, Result, Style, Value};

/// Completes a message about the cell at an index, such as "is not a date", with the cell's place
/// and a subject.
pub type Blame<'a> = &'a dyn Fn(usize, Message) -> Message;

/// The values of a column, all of one kind.
#[derive(Debug)]
pub struct Column {
    /// One for each cell.
    pub values: Vec<Value>,
    /// The kind that covers all that are not absent.
    pub kind: Kind,
    /// The style that they were read in.
    pub style: Style,
    /// Whether every number could as well be a thousand times larger, as `1.250` could.
    pub has_doubtful_scale: bool,
}

impl Column {
    /// Reads the cells `0..count`.
    ///
    /// # Errors
    /// If no style reads them all, both do and disagree, or they are of different kinds.
    pub fn read<'a>(
        count: usize,
        cell: impl Fn(usize) -> Cell<'a>,
        dialect: &Dialect,
        blame: Blame<'_>,
    ) -> Result<Self> {
        Self::read_after(std::iter::empty, count, cell, dialect, blame)
    }

    /// As [`read`](Self::read), where the values of the first cells are `known` already.
    pub fn read_after<'a, K: Iterator<Item = Value>>(
        known: impl Fn() -> K,
        count: usize,
        cell: impl Fn(usize) -> Cell<'a>,
        dialect: &Dialect,
        blame: Blame<'_>,
    ) -> Result<Self> {
        let mut has_marks = false;
        let mut read = |choice: usize| {
            if dialect.ruled_out[choice] {
                // At index 0, so that the other style's fault is the one to be reported.
                return Err((0, Fault::Unreadable));
            }
            let mut values = Vec::with_capacity(count);
            values.extend(known());
            for index in values.len()..count {
                let cell = cell(index);
                has_marks = has_marks || cell.text().contains([',', '.', '/', '-', ' ']);
                values.push(cell.value(&dialect.styles[choice]).map_err(|fault| (index, fault))?);
            }
            Ok((values, has_marks))
        };
        let text = |index| cell(index).text();
        let mut has_doubtful_scale = false;
        let (values, choice) = match read(0) {
            // Without such marks the two styles cannot differ.
            Ok((values, false)) => (values, 0),
            first => match (first, read(1)) {
                (Ok((first, _)), Ok((second, _))) => {
                    let choice;
                    (choice, has_doubtful_scale) =
                        choose([&first, &second], &text, dialect, blame)?;
                    (if choice == 0 { first } else { second }, choice)
                }
                (Ok((values, _)), Err(_)) => (values, 0),
                (Err(_), Ok((values, _))) => (values, 1),
                (Err(first), Err(second)) => {
                    let (index, fault) = if second.0 > first.0 { second } else { first };
                    return Err(blame(index, unreadable(fault, text(index), dialect)));
                }
            },
        };
        let given = values.iter().enumerate().filter(|(_, value)| !value.is_absent());
        let mut kind = given.clone().next().map_or(Kind::Number, |(_, value)| value.kind);
        for (index, value) in given {
            kind = kind.followed_by(value.kind).map_err(|fault| blame(index, fault))?;
        }
        Ok(Self { values, kind, style: dialect.styles[choice].clone(), has_doubtful_scale })
    }

    /// The values on one scale, if they fit in 64 bits there. These sort faster than any other keys.
    pub fn small_keys(&self) -> Option<Vec<i64>> {
        let amounts = self.values.iter().map(|value| value.amount);
        let places = amounts.clone().map(Decimal::places).max()?;
        amounts.map(|amount| amount.scaled(places)?.try_into().ok()).collect()
    }

    /// Keys that sort as the values do.
    pub fn sort_keys(&self) -> impl Iterator<Item = (i32, i32, i128)> {
        self.values.iter().map(|value| value.amount.sort_key())
    }
}

/// Which style to take where both read every cell, and whether that leaves the scale in doubt.
fn choose<'a>(
    [first, second]: [&[Value]; 2],
    text: &dyn Fn(usize) -> &'a str,
    dialect: &Dialect,
    blame: Blame<'_>,
) -> Result<(usize, bool)> {
    let differs = |&index: &usize| first[index] != second[index];
    let Some(index) = (0..first.len()).find(differs) else { return Ok((0, false)) };
    if first[index].kind != Kind::Number {
        // Nobody writes the month first with dots.
        if text(index).matches('.').count() >= 2 {
            return Ok((0, false));
        }
        let doubt =
            Message::new("may have the day or the month first, and no other date settles it");
        return Err(blame(index, doubt.remedy("add {--date-order dmy} or {--date-order mdy}")));
    }
    let [commas, points] =
        [',', '.'].map(|mark| (0..first.len()).any(|at| text(at).contains(mark)));
    if !commas && !dialect.semicolons {
        return Ok((0, false));
    }
    // If every number grows a thousandfold, the same records meet.
    let all_differ = (0..first.len()).all(|at| differs(&at) || first[at].is_absent());
    if commas != points && !dialect.has_lengths && all_differ {
        return Ok((commas.into(), true));
    }
    let doubt = Message::new(
        "may hold a decimal mark or a thousands separator, and no other number settles it",
    );
    Err(blame(index, doubt.remedy("add {--decimal point} or {--decimal comma}")))
}

/// What is wrong with the first cell that neither style reaches without a fault.
fn unreadable(fault: Fault, text: &str, dialect: &Dialect) -> Message {
    if dialect.styles.iter().all(|style| style.parse(text).is_err()) {
        return fault.explain(text);
    }
    Message::new("has another decimal mark or date order than the values above it")
        .remedy("write them all one way")
}
