//! A dataset's model as an SVG picture.
//!
//! [`Picture::of`] takes a `Dataset`, and its methods narrow the view, and highlight or colour records.
//! [`Picture::to_svg`] gives the text of the file, or an [`Error`] if the view is empty or too full.

mod captions;
mod chords;
mod error;
mod given;
mod implied;
mod lanes;
mod paint;
mod rings;
mod sheet;
mod svg;
mod tree;
mod window;

use tersegraph_dataset::{Dataset, Graph, Partition, Vertex};
use tersegraph_formats::{Axis, Model};

use crate::captions::Captions;
pub use crate::error::Error;
use crate::paint::Paint;
use crate::sheet::Sheet;
use crate::svg::Svg;
use crate::window::Window;

/// A picture of a dataset's model: intervals in lanes, arcs around a circle, rankings as crossing
/// chords, or bags as a tree. Each group has a panel.
///
/// A dataset that kept its [model](Dataset::model) is drawn in the input's own coordinates, and any
/// other by the ranks that its structure implies. A picture holds at most 2,000 records in 100
/// groups, or 500 bags.
///
/// ```
/// use tersegraph_dataset::Dataset;
/// use tersegraph_draw::Picture;
///
/// let text = "talk,start,end\nOpening,9:00,10:00\nKeynote,9:45,12:15\n";
/// let talks = Dataset::builder().name("talk").keep_model(true).read(text.as_bytes())?;
/// let svg = Picture::of(&talks).highlight(talks.maximum_clique()?, "at once").to_svg()?;
/// assert!(svg.contains("Keynote") && svg.contains("10:00"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Picture<'a> {
    captions: Captions<'a>,
    legend: Option<String>,
    range: Option<String>,
}

impl<'a> Picture<'a> {
    /// The picture of all of `dataset`.
    pub fn of(dataset: &'a Dataset) -> Self {
        Self {
            captions: Captions { dataset, highlighted: Vec::new(), classes: None },
            legend: None,
            range: None,
        }
    }

    /// Shows only `FROM..TO`, `GROUP` or `GROUP:FROM..TO`: positions in the input's notation, places
    /// in the upper ranking, or bags.
    pub fn range(mut self, range: &str) -> Self {
        self.range = Some(range.to_owned());
        self
    }

    /// Makes `records` stand out, with a legend that says what they are.
    pub fn highlight(mut self, records: impl IntoIterator<Item = Vertex>, legend: &str) -> Self {
        self.captions.highlighted = records.into_iter().collect();
        self.captions.highlighted.sort_unstable();
        self.legend = Some(legend.to_owned());
        self
    }

    /// Gives each record the colour of its class. A highlight is then a heavy outline.
    ///
    /// # Panics
    /// Unless `classes` has a class for each record.
    pub fn classes(mut self, classes: Partition) -> Self {
        let (count, records) = (classes.as_slice().len(), self.captions.dataset.vertex_count());
        assert!(count == records, "there are classes for {count} records of {records}");
        self.captions.classes = Some(classes);
        self
    }

    /// The text of an SVG file.
    ///
    /// # Errors
    /// If the range cannot be read or holds nothing, or there is too much to draw.
    pub fn to_svg(&self) -> Result<String, Error> {
        let dataset = self.captions.dataset;
        let axis = match dataset.model() {
            Some(Model::Intervals(intervals)) => intervals.axis(),
            Some(Model::Arcs(arcs)) => arcs.unrolled().axis(),
            _ => &Axis::integers(),
        };
        let window = Window::parse(self.range.as_deref(), axis)?;
        let mut sheet = Sheet { svg: Svg::new(), window, axis, captions: &self.captions };
        match dataset.model() {
            Some(Model::Intervals(intervals)) => sheet.intervals(intervals, |_| None)?,
            Some(Model::Arcs(arcs)) => {
                sheet.intervals(arcs.unrolled(), |group| arcs.period(group))?
            }
            Some(Model::Rankings(rankings)) => given::rankings(&mut sheet, rankings)?,
            Some(Model::Bags(bags)) => given::bags(&mut sheet, bags)?,
            _ => implied::draw(&mut sheet, dataset)?,
        }
        if let Some(legend) = &self.legend {
            let paint =
                if self.captions.classes.is_some() { Paint::outline() } else { Paint::of(true) };
            sheet.svg.legend(paint, legend);
        }
        Ok(sheet.svg.finish())
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
