//! The options for reading and building.

use std::io::Read;
use std::path::Path;

use tersegraph_any::Family;

use tersegraph_formats::{Columns, DateOrder, DecimalMark, Descending, DurationUnit, Format};
use tersegraph_graph::Options;

use crate::dataset::Dataset;
use crate::error::Result;
use crate::internal::{Loader, Source};

/// The options of the command line, under the same names, and then an input to apply them to.
///
/// A column is a header name, in any letter case, or a number from 1. An option that means nothing
/// for the input's format is an error.
///
/// ```
/// use tersegraph_dataset::{Dataset, Family, Graph};
///
/// let text = "from,to\n22:00,06:30\n06:00,14:00\n";
/// let shifts = Dataset::builder().start("from").end("to").period("24h").read(text.as_bytes())?;
/// assert_eq!((shifts.family(), shifts.edge_count()), (Family::CircularArc, 1));
/// # Ok::<(), tersegraph_dataset::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder(Loader);

/// Writes a setter for each field of [`tersegraph_formats::Options`].
macro_rules! reading_options {
    ($($(#[$doc:meta])* $field:ident($value:ident: $type:ty) = $stored:expr;)*) => {$(
        $(#[$doc])*
        pub fn $field(mut self, $value: $type) -> Self {
            self.0.reading.get_or_insert_default().$field = $stored;
            self
        }
    )*};
}

impl Builder {
    reading_options! {
        /// The format, if it is not to be guessed.
        format(format: Format) = Some(format);
        /// The column of unique names.
        name(column: &str) = Some(column.into());
        /// The column of weights, for [`Dataset::weights`].
        weight(column: &str) = Some(column.into());
        /// The column of starts, if it is not `start`.
        start(column: &str) = Some(column.into());
        /// The column of ends, if it is not `end`.
        end(column: &str) = Some(column.into());
        /// The column of the day that clock-time starts and ends are on.
        date(column: &str) = Some(column.into());
        /// The column of the day that clock-time ends are on.
        end_date(column: &str) = Some(column.into());
        /// The column of lengths, in place of ends.
        duration(column: &str) = Some(column.into());
        /// The unit of the bare numbers in that column.
        duration_unit(unit: DurationUnit) = Some(unit);
        /// The column of each record's one position, in place of a start and an end.
        point(column: &str) = Some(column.into());
        /// Whether a table's whole numbers count from 1 and include both ends, as in GFF and R.
        one_based(from_1: bool) = from_1;
        /// Whether whole numbers are clock times, so that 0950 is 9:50.
        hhmm(are_times: bool) = are_times;
        /// Whether a missing end never comes, and a missing start has always been.
        open_ends(open: bool) = open;
        /// Whether the lesser of a record's two positions is its start.
        either_order(either: bool) = either;
        /// Whether a record includes its end, so that touching records meet.
        closed(closed: bool) = closed;
        /// Makes arcs on a circle of this length: a number, or a duration such as `24h`.
        period(length: &str) = Some(length.into());
        /// The column of the first of two rankings.
        upper(column: &str) = Some(column.into());
        /// The column of the second of two rankings.
        lower(column: &str) = Some(column.into());
        /// The column of turns (-1, 0 or 1) that makes two rankings circular.
        wrap(column: &str) = Some(column.into());
        /// The rankings that put their greatest key first.
        descending(rankings: Descending) = Some(rankings);
        /// Whether rankings are sorted as text even where they look like numbers.
        text_keys(text: bool) = text;
        /// Whether the first row is a header.
        header(header: bool) = Some(header);
        /// Whether lines that start with `#` are comments.
        comments(comments: bool) = Some(comments);
        /// The ASCII character between fields; a space stands for any run of spaces and tabs.
        delimiter(character: u8) = Some(character);
        /// The decimal mark.
        decimal(mark: DecimalMark) = Some(mark);
        /// The order of day, month and year.
        date_order(order: DateOrder) = Some(order);
        /// The zone of times that state none: `UTC`, `+02:00` or `Europe/Paris`.
        timezone(zone: &str) = Some(zone.into());
        /// The text encoding, such as `windows-1251` or `shift_jis`.
        encoding(name: &str) = Some(name.into());
    }

    /// Adds a column in which records must agree to meet.
    pub fn group(mut self, column: &str) -> Self {
        self.0.reading.get_or_insert_default().group.push(column.into());
        self
    }

    /// Adds a condition for keeping a record, as `--where` does: `COL=VALUE` or `COL!=VALUE`.
    pub fn filter(mut self, condition: &str) -> Self {
        self.0.reading.get_or_insert_default().conditions.push(condition.into());
        self
    }

    /// Lets records meet as if each ended later by this length: a number, or a duration such as `30m`.
    pub fn pad(mut self, length: &str) -> Self {
        self.0.rule.pad = Some(length.into());
        self
    }

    /// Lets records meet that are at most this far apart; `0` joins those that touch.
    pub fn gap(mut self, length: &str) -> Self {
        self.0.rule.gap = Some(length.into());
        self
    }

    /// Lets records meet only if they share at least this length. A shorter record meets nothing.
    pub fn min_overlap(mut self, length: &str) -> Self {
        self.0.rule.min_overlap = Some(length.into());
        self
    }

    /// Whether any warning is an error: in reading, and later in [`Dataset::find`] and
    /// [`Dataset::overlaps`].
    pub fn strict(mut self, strict: bool) -> Self {
        self.0.strict = strict;
        self
    }

    /// The structure to build, in place of the one that the input implies.
    pub fn family(mut self, family: Family) -> Self {
        self.0.family = Some(family);
        self
    }

    /// The choices between space and time.
    pub fn options(mut self, options: Options) -> Self {
        self.0.structure = Some(options);
        self
    }

    /// Whether to index the groups and positions of intervals or arcs, for [`Dataset::find`],
    /// [`Dataset::overlaps`] and [`Dataset::merge`], and to save them. A saved graph that has them
    /// keeps them anyway, and one that has not is then an error. Without this option they are decoded and
    /// checked at the first question that needs them.
    pub fn keep_positions(mut self, keep: bool) -> Self {
        self.0.keep_positions = keep;
        self
    }

    /// Whether [`Dataset::save`] also stores the indexes, so that [`open_bytes`](Self::open_bytes) opens the
    /// file at once. The file grows by the dataset's `heap_size`.
    pub fn keep_index(mut self, keep: bool) -> Self {
        self.0.keep_index = keep;
        self
    }

    /// Whether to hold each record's text for [`Dataset::row`], as `--annotate` does.
    pub fn keep_rows(mut self, keep: bool) -> Self {
        self.0.keep_rows = keep;
        self
    }

    /// Whether to hold [`Dataset::model`], which lets a picture show the input's own coordinates.
    pub fn keep_model(mut self, keep: bool) -> Self {
        self.0.keep_model = keep;
        self
    }
}

impl Dataset {
    /// Opens a text input or a saved graph, guessing all that the file settles.
    ///
    /// # Errors
    /// As [`Builder::open`].
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::builder().open(path)
    }

    /// Starts on options for reading and building.
    pub fn builder() -> Builder {
        Builder::default()
    }
}

impl Builder {
    /// Opens a text input, packed or not, or a saved graph.
    ///
    /// # Errors
    /// If the file cannot be read, is malformed or ambiguous, or does not fit the options.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Dataset> {
        finish(self.0.load(Source::file(path.as_ref())?)?)
    }

    /// As [`open`](Self::open), from a stream. With no file name, the content alone tells the format.
    ///
    /// # Errors
    /// As [`open`](Self::open).
    pub fn read(&self, bytes: impl Read) -> Result<Dataset> {
        finish(self.0.load(Source::stream("the input", bytes)?)?)
    }

    /// As [`read`](Self::read), from any owner of bytes, such as a `Vec<u8>` or a mapped file.
    ///
    /// If they are a graph that was saved with its [index](Self::keep_index), the dataset keeps the owner
    /// and reads its arrays in place. Opening then takes constant time, and checks only the headers and the
    /// bounds of the arrays. A damaged or forged index may give wrong answers or panic, but cannot cause a
    /// memory error; [`Dataset::verify`] rules it out. An index of another release's layout is ignored, with
    /// a warning. `open` and `read` ignore every index, and rebuild the graph from its checked model.
    ///
    /// ```
    /// use tersegraph_dataset::Dataset;
    ///
    /// let builder = Dataset::builder().keep_positions(true).keep_index(true);
    /// let saved = builder.read("chr1\t100\t200\nchr1\t500\t900\n".as_bytes())?.to_bytes();
    /// let genes = Dataset::builder().open_bytes(saved)?;
    /// genes.verify()?;
    /// assert_eq!(genes.find("chr1:600")?, [1]);
    /// # Ok::<(), tersegraph_dataset::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`open`](Self::open), for the checks that it makes.
    pub fn open_bytes(&self, owner: impl AsRef<[u8]> + Send + Sync + 'static) -> Result<Dataset> {
        let loader = Loader { defers_checksum: true, ..self.0.clone() };
        finish(loader.load(Source::owned("the input", owner)?)?)
    }

    /// Builds from columns in memory.
    ///
    /// ```
    /// use tersegraph_dataset::{Columns, Dataset, Graph};
    ///
    /// let (starts, ends) = (vec![1.5, 0.25, 2.0], vec![3.0, 1.5, 9.0]);
    /// let columns = Columns::intervals(&starts, &ends).grouped_by(["a", "a", "b"]);
    /// assert_eq!(Dataset::builder().closed(true).columns(columns)?.degrees(), [1, 1, 0]);
    /// # Ok::<(), tersegraph_dataset::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the columns differ in length, hold an impossible value, or do not fit the options.
    pub fn columns(&self, columns: Columns<'_>) -> Result<Dataset> {
        self.0.build(self.0.read_frame(columns.into(), "the columns")?)
    }
}

/// [`Dataset::model`] cannot fail, so a saved model that is to be kept is decoded now.
fn finish(dataset: Dataset) -> Result<Dataset> {
    dataset.located.model()?;
    Ok(dataset)
}
