//! The columns that a Rust caller gives.

use tersegraph_model::{Error, Input, Options};

use crate::{Array, Coded, Frame, Keys, Number, Spans, Values};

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
pub struct Columns<'a>(Frame<'a>);

impl<'a> From<Columns<'a>> for Frame<'a> {
    fn from(columns: Columns<'a>) -> Self {
        columns.0
    }
}

fn numbers(column: impl IntoIterator<Item: Into<Number>>) -> Array<'static> {
    Array::untitled(Values::Numbers(column.into_iter().map(Into::into).collect()))
}

fn texts(column: impl IntoIterator<Item: AsRef<str>>) -> Array<'static> {
    Array::untitled(Values::Text(Coded::of(column)))
}

impl<'a> Columns<'a> {
    fn new(keys: Keys<'a>) -> Self {
        Self(Frame { keys, groups: Vec::new(), names: None })
    }

    /// Half-open intervals. A start of minus infinity has always been, and an end of infinity never
    /// comes. The options `closed`, `period`, `either_order`, `open_ends`, `one_based` and `hhmm` apply.
    pub fn intervals(
        starts: impl IntoIterator<Item: Into<Number>>,
        ends: impl IntoIterator<Item: Into<Number>>,
    ) -> Self {
        let start = numbers(starts);
        let end = numbers(ends);
        Self::new(Keys::Intervals(Spans {
            start,
            end,
            is_duration: false,
            is_point: false,
            date: None,
            end_date: None,
        }))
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
        Self::new(Keys::Rankings([numbers(upper), numbers(lower)], Some(numbers(turns))))
    }

    /// A plain graph on the vertices `0..vertex_count`.
    pub fn edges(vertex_count: usize, edges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        Self::new(Keys::Edges(vertex_count, Vec::from_iter(edges)))
    }

    /// Adds a column in which records must agree to meet.
    pub fn grouped_by(mut self, values: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.0.groups.push(texts(values));
        self
    }

    /// Gives each record a name, which must be unique.
    pub fn named(mut self, names: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.0.names = Some(texts(names));
        self
    }

    /// What `read` gives for a file with the same records.
    ///
    /// # Errors
    ///
    /// If the columns differ in length, a value is impossible (a NaN, an end before its start, a
    /// repeated name), or an option does not apply.
    pub fn into_input(self, options: &Options) -> Result<Input, Error> {
        Ok(self.0.read(options)?.into())
    }
}

tersegraph_values::debug_with!(Columns<'_>, self => records: self.0.len());
