//! Columns in memory, in place of a file.

mod array;
mod fixed;
mod grouping;
mod intervals;
mod number;
mod rankings;

use std::fmt;

use array::Hole;
pub use array::{Array, Coded, Values};
use grouping::Grouping;
pub use grouping::groups_of;
pub use intervals::Spans;
pub use number::Number;

use crate::error::{Error, Result, quote};
use crate::limits::MAX_RECORDS;
use crate::text::{Interner, tidy};
use crate::value::stopwatch_warning;
use crate::{EdgeList, Input, Model, Options, Records};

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
pub struct Columns<'a> {
    keys: Keys<'a>,
    groups: Vec<Array<'a>>,
    names: Option<Array<'a>>,
}

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "an input has one")]
enum Keys<'a> {
    Intervals(Spans<'a>),
    /// With the turns, if they are circular.
    Rankings([Array<'a>; 2], Option<Array<'a>>),
    Edges(usize, Vec<(u32, u32)>),
}

fn numbers(column: impl IntoIterator<Item: Into<Number>>) -> Array<'static> {
    Array::untitled(Values::Numbers(column.into_iter().map(Into::into).collect()))
}

fn texts(column: impl IntoIterator<Item: AsRef<str>>) -> Array<'static> {
    Array::untitled(Values::Text(Coded::of(column)))
}

impl<'a> Columns<'a> {
    fn new(keys: Keys<'a>) -> Self {
        Self { keys, groups: Vec::new(), names: None }
    }

    /// Half-open intervals. A start of minus infinity has always been, and an end of infinity never
    /// comes. The options `closed`, `period`, `either_order` and `open_ends` apply.
    pub fn intervals(
        starts: impl IntoIterator<Item: Into<Number>>,
        ends: impl IntoIterator<Item: Into<Number>>,
    ) -> Self {
        let start = numbers(starts);
        let end = numbers(ends);
        Self::of_spans(Spans { start, end, is_duration: false, date: None, end_date: None })
    }

    /// Two rankings, by rising key. The option `descending` applies.
    pub fn rankings(
        upper: impl IntoIterator<Item: Into<Number>>,
        lower: impl IntoIterator<Item: Into<Number>>,
    ) -> Self {
        Self::of_keys([numbers(upper), numbers(lower)], None)
    }

    /// Two rankings on circles, with the turns (-1, 0 or 1) that are added to each lower position.
    pub fn circular_rankings(
        upper: impl IntoIterator<Item: Into<Number>>,
        lower: impl IntoIterator<Item: Into<Number>>,
        turns: impl IntoIterator<Item = i8>,
    ) -> Self {
        Self::of_keys([numbers(upper), numbers(lower)], Some(numbers(turns)))
    }

    /// A plain graph on the vertices `0..vertex_count`.
    pub fn edges(vertex_count: usize, edges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        Self::new(Keys::Edges(vertex_count, Vec::from_iter(edges)))
    }

    /// Adds a column in which records must agree to meet.
    pub fn grouped_by(mut self, values: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.groups.push(texts(values));
        self
    }

    /// Gives each record a name, which must be unique.
    pub fn named(mut self, names: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.names = Some(texts(names));
        self
    }

    /// Intervals from the columns of a data frame.
    #[doc(hidden)]
    pub fn of_spans(spans: Spans<'a>) -> Self {
        Self::new(Keys::Intervals(spans))
    }

    /// Rankings from the columns of a data frame.
    #[doc(hidden)]
    pub fn of_keys(keys: [Array<'a>; 2], turns: Option<Array<'a>>) -> Self {
        Self::new(Keys::Rankings(keys, turns))
    }

    /// Sets the groups and the names, from columns of text.
    #[doc(hidden)]
    pub fn labelled(self, groups: Vec<Array<'a>>, names: Option<Array<'a>>) -> Self {
        Self { groups, names, ..self }
    }

    fn len(&self) -> usize {
        match &self.keys {
            Keys::Intervals(Spans { start: first, .. }) | Keys::Rankings([first, _], _) => {
                first.len()
            }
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
        let grouping = Grouping::new(&self.groups)?;
        let mut warnings = Vec::from_iter(self.stopwatch_warning());
        let model = match self.keys {
            Keys::Intervals(spans) => spans.model(grouping, options, &mut warnings)?,
            Keys::Rankings(keys, turns) => {
                rankings::model(&keys, turns.as_ref(), grouping, options, &mut warnings)?
            }
            Keys::Edges(count, edges) => {
                if let Some(edge) = edges.iter().position(|&(u, v)| u.max(v) as usize >= count) {
                    let cause = format!("index {edge}: the edge is not among {count} vertices");
                    return Err(Error::new(cause));
                }
                Model::Graph(EdgeList::new(count, edges, &mut warnings))
            }
        };
        Ok(Input { model, records, warnings })
    }

    fn stopwatch_warning(&self) -> Option<String> {
        let keys = match &self.keys {
            Keys::Intervals(spans) => [&spans.start, &spans.end],
            Keys::Rankings(keys, _) => keys.each_ref(),
            Keys::Edges(..) => return None,
        };
        stopwatch_warning(
            keys.into_iter().filter_map(Array::text).flat_map(|text| text.labels.iter()),
        )
    }

    fn check(&self, options: &Options) -> Result<()> {
        let mut others =
            Options { timezone: None, date_order: None, decimal: None, ..options.clone() };
        let mut arrays: Vec<_> = self.groups.iter().chain(&self.names).collect();
        match &self.keys {
            Keys::Intervals(spans) => {
                arrays.extend(spans.arrays());
                others.closed = false;
                others.period = None;
                others.either_order = false;
                others.open_ends = false;
            }
            Keys::Rankings(keys, turns) => {
                arrays.extend(keys.iter().chain(turns));
                others.descending = None;
                others.text_keys = false;
            }
            Keys::Edges(..) if self.groups.is_empty() => others = options.clone(),
            Keys::Edges(..) => return Err(Error::new("edges cannot be grouped")),
        }
        // graph6 has a use for no option.
        if let Some(option) = others.unused_by(crate::Format::Graph6) {
            return Err(Error::new(format!("{option} does not apply to these columns")));
        }
        check_lengths(self.len(), arrays)
    }
}

impl fmt::Debug for Columns<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Columns").field("records", &self.len()).finish_non_exhaustive()
    }
}

fn check_lengths<'a>(count: usize, arrays: impl IntoIterator<Item = &'a Array<'a>>) -> Result<()> {
    if count > MAX_RECORDS {
        return Err(Error::new(format!("more than the limit of {MAX_RECORDS} records")));
    }
    for array in arrays {
        let mut lengths = array.missing.map(<[bool]>::len).into_iter().chain([array.len()]);
        if let Some(length) = lengths.find(|&length| length != count) {
            let title = array.title.map(|title| format!(", {}", quote(title))).unwrap_or_default();
            let cause = format!("there are {count} records, but a column of {length}{title}");
            return Err(Error::new(cause));
        }
    }
    Ok(())
}

fn unique(names: &Array<'_>) -> Result<Interner> {
    let text = names.text().ok_or_else(|| Error::new("names must be given as text"))?;
    let mut known = Interner::default();
    for row in 0..names.len() {
        let name = tidy(text.get(row).ok_or_else(|| names.blame(row, "name", Hole::Null))?);
        if name.is_empty() {
            return Err(names.blame(row, "name", "is empty"));
        }
        if let (first, false) = known.intern(&name) {
            let cause = format!("is also at {}", names.row(first as usize));
            return Err(names.blame(row, "name", cause));
        }
    }
    Ok(known)
}
