//! Columns in memory, in place of a file.

use std::fmt;

use crate::error::{Error, Result, quote};
use crate::limits::MAX_RECORDS;
use crate::read::{Collector, Groups};
use crate::text::{Interner, Strings, tidy};
use crate::value::{Column, Decimal, Period, grouped_ranks};
use crate::{Descending, EdgeList, Input, Model, Options, Rankings, Records};

/// A number in a column: any primitive integer of up to 64 bits, or a float.
///
/// A float counts as the shortest decimal that prints as it, as if it were read from a file.
#[derive(Clone, Copy, Debug)]
pub struct Number(std::result::Result<Decimal, f64>);

macro_rules! from_numbers {
    ($($integer:ty)*; $($float:ty)*) => {
        $(impl From<$integer> for Number {
            fn from(number: $integer) -> Self {
                Self(Ok(Decimal::new(number as i128, 0)))
            }
        })*
        $(impl From<$float> for Number {
            fn from(number: $float) -> Self {
                Self(Decimal::parse(&format!("{number:e}"), false).ok_or(number.into()))
            }
        })*
    };
}

from_numbers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize; f32 f64);

impl<T: Copy + Into<Self>> From<&T> for Number {
    fn from(number: &T) -> Self {
        (*number).into()
    }
}

/// Records as columns in memory: intervals, two rankings or edges, with any groups and names.
///
/// ```
/// use tersegraph_formats::{Columns, Model, Options};
///
/// let columns = Columns::intervals([9.0, 9.5], [10.0, 11.25]).grouped_by(["Mon", "Tue"]);
/// let Model::Intervals(talks) = columns.into_input(&Options::default())?.model else { panic!() };
/// assert_eq!(talks.group_name(1), "Tue");
/// # Ok::<(), tersegraph_formats::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Columns {
    keys: Keys,
    groups: Vec<Strings>,
    names: Option<Strings>,
}

#[derive(Clone)]
enum Keys {
    Intervals([Vec<Number>; 2]),
    /// With the turns, if they are circular.
    Rankings([Vec<Number>; 2], Option<Vec<i8>>),
    Edges(usize, Vec<(u32, u32)>),
}

fn numbers(column: impl IntoIterator<Item: Into<Number>>) -> Vec<Number> {
    column.into_iter().map(Into::into).collect()
}

fn strings(column: impl IntoIterator<Item: AsRef<str>>) -> Strings {
    let mut strings = Strings::default();
    column.into_iter().for_each(|text| strings.push(text.as_ref()));
    strings
}

/// An error about one record, which counts from 0 as an index into the columns does.
fn at(record: usize, cause: impl fmt::Display) -> Error {
    Error::new(format!("index {record}: {cause}"))
}

impl Columns {
    fn new(keys: Keys) -> Self {
        Self { keys, groups: Vec::new(), names: None }
    }

    /// Half-open intervals. A start of minus infinity has always been, and an end of infinity never
    /// comes. The options `closed`, `period` and `either_order` apply.
    pub fn intervals(
        starts: impl IntoIterator<Item: Into<Number>>,
        ends: impl IntoIterator<Item: Into<Number>>,
    ) -> Self {
        Self::new(Keys::Intervals([numbers(starts), numbers(ends)]))
    }

    /// Two rankings, by rising key. The option `descending` applies.
    pub fn rankings(
        upper: impl IntoIterator<Item: Into<Number>>,
        lower: impl IntoIterator<Item: Into<Number>>,
    ) -> Self {
        Self::new(Keys::Rankings([numbers(upper), numbers(lower)], None))
    }

    /// Two rankings on circles, with the turns (-1, 0 or 1) that are added to each lower position.
    pub fn circular_rankings(
        upper: impl IntoIterator<Item: Into<Number>>,
        lower: impl IntoIterator<Item: Into<Number>>,
        turns: impl IntoIterator<Item = i8>,
    ) -> Self {
        Self::new(Keys::Rankings([numbers(upper), numbers(lower)], Some(Vec::from_iter(turns))))
    }

    /// A plain graph on the vertices `0..vertex_count`.
    pub fn edges(vertex_count: usize, edges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        Self::new(Keys::Edges(vertex_count, Vec::from_iter(edges)))
    }

    /// Adds a column in which records must agree to meet.
    pub fn grouped_by(mut self, values: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.groups.push(strings(values));
        self
    }

    /// Gives each record a name, which must be unique.
    pub fn named(mut self, names: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.names = Some(strings(names));
        self
    }

    fn len(&self) -> usize {
        match &self.keys {
            Keys::Intervals([first, _]) | Keys::Rankings([first, _], _) => first.len(),
            Keys::Edges(vertex_count, _) => *vertex_count,
        }
    }

    /// What [`read`](crate::read()) gives for a file with the same records.
    ///
    /// # Errors
    ///
    /// If the columns differ in length, a value is impossible (a NaN, an end before its start, a
    /// repeated name), or an option does not apply.
    pub fn into_input(self, options: &Options) -> Result<Input> {
        self.check(options)?;
        let mut records = Records::declared(self.len());
        if let Some(names) = &self.names {
            records.set_names(unique(names)?);
        }
        let mut groups = Groups::default();
        let group = |record| groups.number(self.groups.iter().map(|column| column.get(record)));
        let mut warnings = Vec::new();
        let model = match self.keys {
            Keys::Intervals(ends) => {
                let group_of: Vec<_> = (0..records.len()).map(group).collect();
                intervals(&ends, &group_of, groups, options)?
            }
            Keys::Rankings(keys, turns) => {
                let group_of: Vec<_> = (0..records.len()).map(group).collect();
                rankings(&keys, turns.as_deref(), &group_of, groups, options)?
            }
            Keys::Edges(count, edges) => {
                if let Some(edge) = edges.iter().position(|&(u, v)| u.max(v) as usize >= count) {
                    return Err(at(edge, format_args!("the edge is not among {count} vertices")));
                }
                Model::Graph(EdgeList::new(count, edges, &mut warnings))
            }
        };
        Ok(Input { model, records, warnings })
    }

    fn check(&self, options: &Options) -> Result<()> {
        let mut others = options.clone();
        let mut lengths: Vec<_> = self.groups.iter().chain(&self.names).map(Strings::len).collect();
        match &self.keys {
            Keys::Intervals([_, ends]) => {
                lengths.push(ends.len());
                others = Options { closed: false, period: None, either_order: false, ..others };
            }
            Keys::Rankings([_, lower], turns) => {
                lengths.extend(turns.iter().map(Vec::len).chain([lower.len()]));
                others.descending = None;
            }
            Keys::Edges(..) if self.groups.is_empty() => {}
            Keys::Edges(..) => return Err(Error::new("edges cannot be grouped")),
        }
        // graph6 has a use for no option.
        if let Some(option) = others.unused_by(crate::Format::Graph6) {
            return Err(Error::new(format!("{option} does not apply to these columns")));
        }
        let count = self.len();
        if count > MAX_RECORDS {
            return Err(Error::new(format!("more than the limit of {MAX_RECORDS} records")));
        }
        match lengths.into_iter().find(|&length| length != count) {
            Some(length) => {
                Err(Error::new(format!("there are {count} records, but a column of {length}")))
            }
            None => Ok(()),
        }
    }
}

impl fmt::Debug for Columns {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Columns").field("records", &self.len()).finish_non_exhaustive()
    }
}

fn unique(names: &Strings) -> Result<Interner> {
    let mut known = Interner::default();
    for (record, name) in names.iter().map(tidy).enumerate() {
        match known.intern(&name) {
            _ if name.is_empty() => return Err(at(record, "the name is empty")),
            (first, false) => {
                return Err(at(
                    record,
                    format_args!("the name {} is also at index {first}", quote(&name)),
                ));
            }
            _ => {}
        }
    }
    Ok(known)
}

fn intervals(
    [starts, ends]: &[Vec<Number>; 2],
    group_of: &[u32],
    groups: Groups,
    options: &Options,
) -> Result<Model> {
    let period = Period::of(options)?;
    let mut values = Vec::with_capacity(2 * starts.len());
    for (record, (start, end)) in starts.iter().zip(ends).enumerate() {
        for (what, number, open) in
            [("start", start, f64::NEG_INFINITY), ("end", end, f64::INFINITY)]
        {
            values.push(match number.0 {
                Ok(position) => Some(position),
                Err(float) if float == open && period.is_none() => None,
                Err(float) => return Err(at(record, format_args!("the {what} is {float}"))),
            });
        }
    }
    let mut column = Column::of_numbers(values);
    if options.either_order {
        column.order_ends();
    }
    let scaled = column.scale(period, options.closed)?;
    let mut collector = Collector::new(scaled.axis.ends.added, scaled.period);
    for (record, (ends, &group)) in scaled.positions.chunks_exact(2).zip(group_of).enumerate() {
        if !collector.push(group, ends[0], ends[1]) {
            return Err(at(record, "the end is before the start"));
        }
    }
    Ok(collector.finish(groups, scaled.axis, |_| None))
}

fn rankings(
    [upper, lower]: &[Vec<Number>; 2],
    turns: Option<&[i8]>,
    group_of: &[u32],
    groups: Groups,
    options: &Options,
) -> Result<Model> {
    let rank = |keys: &[Number], side: Descending| {
        let keys = keys.iter().enumerate().map(|(record, number)| match number.0 {
            Ok(key) => Ok(key.sort_key()),
            Err(float) if float.is_nan() => Err(at(record, "a key is NaN")),
            Err(infinity) => Ok((2 * infinity.signum() as i32, 0, 0)),
        });
        let keys = keys.collect::<Result<Vec<_>>>()?.into_iter();
        Ok::<_, Error>(grouped_ranks(group_of, keys, side.is_among(options)))
    };
    let (upper, lower) = (rank(upper, Descending::Upper)?, rank(lower, Descending::Lower)?);
    if let Some(record) =
        turns.and_then(|turns| turns.iter().position(|turn| !(-1..=1).contains(turn)))
    {
        return Err(at(record, "the turns are not -1, 0 or 1"));
    }
    Ok(Model::Rankings(Rankings::new(group_of, [upper, lower], turns, groups.into_names())))
}
