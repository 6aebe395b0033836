//! The options, and the road from an input to a dataset.

use std::io::Read;
use std::path::Path;

use tersegraph_any::Family;
use tersegraph_formats::{self as formats, DateOrder, DecimalMark, Format, Input, Model};
use tersegraph_graph::{Graph, Options};

use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::naming::Naming;
use crate::source::Source;
use crate::{build, saved};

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
pub struct Builder {
    // These two are `None` until given, so that a saved graph can say that it ignores them.
    reading: Option<formats::Options>,
    options: Option<Options>,
    family: Option<Family>,
    plain_family: Option<Family>,
    keep_rows: bool,
    keep_model: bool,
}

/// Writes a setter for each field of [`formats::Options`].
macro_rules! reading_options {
    ($($(#[$doc:meta])* $field:ident($value:ident: $type:ty) = $stored:expr;)*) => {$(
        $(#[$doc])*
        pub fn $field(mut self, $value: $type) -> Self {
            self.reading.get_or_insert_default().$field = $stored;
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
        /// The column of starts, if it is not `start`.
        start(column: &str) = Some(column.into());
        /// The column of ends, if it is not `end`.
        end(column: &str) = Some(column.into());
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
        /// Whether rankings are sorted as text even where they look like numbers.
        text_keys(text: bool) = text;
        /// Whether the first row is a header.
        header(header: bool) = Some(header);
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
        self.reading.get_or_insert_default().group.push(column.into());
        self
    }

    /// Sets all the options for reading at once.
    #[doc(hidden)]
    pub fn reading(mut self, options: formats::Options) -> Self {
        self.reading = Some(options);
        self
    }

    /// The structure to build, in place of the one that the input implies.
    pub fn family(mut self, family: Family) -> Self {
        self.family = Some(family);
        self
    }

    /// The family to look for in a plain graph, where the smallest would not serve the question.
    #[doc(hidden)]
    pub fn plain_family(mut self, family: Family) -> Self {
        self.plain_family = Some(family);
        self
    }

    /// The choices between space and time.
    pub fn options(mut self, options: Options) -> Self {
        self.options = Some(options);
        self
    }

    /// Whether to hold each record's text for [`Dataset::row`], as `--annotate` does.
    pub fn keep_rows(mut self, keep: bool) -> Self {
        self.keep_rows = keep;
        self
    }

    /// Whether to hold [`Dataset::model`], which lets a picture show the input's own coordinates.
    pub fn keep_model(mut self, keep: bool) -> Self {
        self.keep_model = keep;
        self
    }

    /// Opens a text input, packed or not, or a saved graph.
    ///
    /// # Errors
    /// If the file cannot be read, is malformed or ambiguous, or does not fit the options.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Dataset> {
        self.load(Source::file(path.as_ref())?)
    }

    /// As [`open`](Self::open), from a stream. With no file name, the content alone tells the format.
    ///
    /// # Errors
    /// As [`open`](Self::open).
    pub fn read(&self, bytes: impl Read) -> Result<Dataset> {
        self.load(Source::stream("the input", bytes)?)
    }

    /// As [`open`](Self::open), from a source that is open already.
    #[doc(hidden)]
    pub fn load(&self, source: Source<'_>) -> Result<Dataset> {
        if source.is_saved() {
            let dataset = saved::open(source)?;
            return self.adopt(dataset);
        }
        let origin = source.name().to_owned();
        let reading = self.reading_for(&source);
        let input = formats::read(source.bytes, &reading);
        self.build(input.map_err(|error| Error::input(error).within(&origin))?, origin)
    }

    pub(crate) fn reading_for(&self, source: &Source<'_>) -> formats::Options {
        let mut reading = self.reading.clone().unwrap_or_default();
        reading.file_name.clone_from(&source.file_name);
        reading.annotate = self.keep_rows;
        reading
    }

    pub(crate) fn build(&self, input: Input, origin: String) -> Result<Dataset> {
        let Input { model, records, warnings, .. } = input;
        let family = self.family.or(self.plain_family.filter(|_| matches!(model, Model::Graph(_))));
        let naming = Naming::new(records);
        let graph = build::graph(&model, family, self.options.unwrap_or_default(), &naming)
            .map_err(|error| error.within(&origin).after(&warnings))?;
        Ok(Dataset { origin, graph, naming, model: self.keep_model.then_some(model), warnings })
    }

    /// Holds a saved graph against the options: it cannot be changed, nor give what it lacks.
    fn adopt(&self, mut saved: Dataset) -> Result<Dataset> {
        let refuse = |why: &str| Err(Error::input(why).within(&saved.origin));
        let wants_names = self.reading.as_ref().is_some_and(|reading| reading.name.is_some());
        if self.keep_rows {
            return refuse("a saved graph has no rows; give --annotate the text input");
        }
        if self.family.is_some_and(|wanted| wanted != saved.family()) {
            let family = saved.family();
            return refuse(&format!(
                "it was saved as {family}; to change that, build it again with --family"
            ));
        }
        if wants_names && saved.names().is_none() && saved.vertex_count() > 0 {
            return refuse("it was saved without names; build it again with --name");
        }
        if self.reading.is_some() || self.options.is_some() {
            let warning = "it is already built, so options for reading and building are ignored";
            saved.warnings.push(warning.into());
        }
        Ok(saved)
    }
}
