//! All the columns of one input, to a model.

use tersegraph_model::options::{SETTINGS, unused_by};
use tersegraph_model::{
    Format, MAX_RECORDS, Model, Options, Output, Parsed, RecordList, edge_list,
};
use tersegraph_values::{
    Hole, Interner, Message, Part, Place, Result, phrase, quote, stopwatch_warning, tidy,
};

use crate::grouping::Grouping;
use crate::{Array, Spans, rankings};

/// The options that say how text is read, in intervals and rankings alike.
const OF_TEXT: &[&str] = &["timezone", "date-order", "decimal"];
const OF_INTERVALS: &[&str] =
    &["closed", "period", "either-order", "open-ends", "one-based", "hhmm", "duration-unit"];
const OF_RANKINGS: &[&str] = &["descending", "text-keys"];

/// The columns of one input.
#[derive(Clone, Debug)]
pub struct Frame<'a> {
    /// Those that define the graph.
    pub keys: Keys<'a>,
    /// Columns of text in which records must agree to meet.
    pub groups: Vec<Array<'a>>,
    /// A column of unique names.
    pub names: Option<Array<'a>>,
}

/// The columns that define a graph.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "an input has one")]
pub enum Keys<'a> {
    /// Intervals, or arcs if the options give a period.
    Intervals(Spans<'a>),
    /// Two rankings, with their turns if they are circular.
    Rankings([Array<'a>; 2], Option<Array<'a>>),
    /// The number of vertices, and the edges.
    Edges(usize, Vec<(u32, u32)>),
}

impl Frame<'_> {
    pub(crate) fn len(&self) -> usize {
        match &self.keys {
            Keys::Intervals(Spans { start: first, .. }) | Keys::Rankings([first, _], _) => {
                first.len()
            }
            Keys::Edges(vertex_count, _) => *vertex_count,
        }
    }

    /// What a file with the same records would give.
    pub fn read(self, options: &Options) -> Result<Parsed> {
        self.check(options)?;
        let mut records = RecordList::declared(self.len());
        if let Some(names) = &self.names {
            records.set_names(unique(names)?);
        }
        let grouping = Grouping::new(&self.groups)?;
        let mut output = Output::default();
        output.findings.settled = options.clone();
        output.findings.columns = self.titles();
        let warnings = &mut output.warnings;
        let model = match self.keys {
            Keys::Intervals(spans) => {
                warnings.extend(stopwatch([&spans.start, &spans.end]));
                spans.model(grouping, options, &mut output)?
            }
            Keys::Rankings(keys, turns) => {
                warnings.extend(stopwatch(keys.each_ref()));
                rankings::model(&keys, turns.as_ref(), grouping, options, warnings)?
            }
            Keys::Edges(count, edges) => {
                if let Some(edge) = edges.iter().position(|&(u, v)| u.max(v) as usize >= count) {
                    let cause = format!("the edge is not among {count} vertices");
                    return Err(Message::at(Place::Index(edge), cause));
                }
                Model::Graph(edge_list(count, edges, warnings))
            }
        };
        Ok(Parsed {
            model,
            records: records.0,
            warnings: output.warnings,
            findings: output.findings,
        })
    }

    /// The role and the title of each column that has a title.
    fn titles(&self) -> Vec<(&'static str, String)> {
        let keys = match &self.keys {
            Keys::Intervals(Spans { start, is_point: true, date, .. }) => {
                vec![("point", Some(start)), ("date", date.as_ref())]
            }
            Keys::Intervals(Spans { start, end, is_duration, date, end_date, .. }) => {
                let second = if *is_duration { "duration" } else { "end" };
                vec![
                    ("start", Some(start)),
                    (second, Some(end)),
                    ("date", date.as_ref()),
                    ("end-date", end_date.as_ref()),
                ]
            }
            Keys::Rankings([upper, lower], turns) => {
                vec![("upper", Some(upper)), ("lower", Some(lower)), ("wrap", turns.as_ref())]
            }
            Keys::Edges(..) => return Vec::new(),
        };
        let groups = self.groups.iter().map(|array| ("group", Some(array)));
        let all = keys.into_iter().chain(groups).chain([("name", self.names.as_ref())]);
        all.filter_map(|(role, array)| Some((role, array?.title?.to_owned()))).collect()
    }

    /// Refuses an option that does not apply, and columns of different lengths.
    fn check(&self, options: &Options) -> Result<()> {
        let (keys, used): (Vec<_>, _) = match &self.keys {
            Keys::Intervals(spans) => (spans.arrays().collect(), [OF_TEXT, OF_INTERVALS].concat()),
            Keys::Rankings(keys, turns) => {
                (keys.iter().chain(turns).collect(), [OF_TEXT, OF_RANKINGS].concat())
            }
            Keys::Edges(..) if self.groups.is_empty() => Default::default(),
            Keys::Edges(..) => return Err(Message::new("edges cannot be grouped")),
        };
        let mut others = options.clone();
        SETTINGS
            .iter()
            .filter(|setting| used.contains(&setting.name))
            .for_each(|setting| setting.clear(&mut others));
        // graph6 takes only the options that every format takes.
        if let Some(option) = unused_by(&others, Format::Graph6) {
            return Err(
                Message::new("does not apply to these columns").said_of(Part::Flag(option, None))
            );
        }
        check_lengths(self.len(), self.groups.iter().chain(&self.names).chain(keys))
    }
}

fn stopwatch(keys: [&Array<'_>; 2]) -> Option<Message> {
    stopwatch_warning(keys.into_iter().filter_map(Array::text).flat_map(|text| text.labels.iter()))
}

pub(crate) fn check_lengths<'a>(
    count: usize,
    arrays: impl IntoIterator<Item = &'a Array<'a>>,
) -> Result<()> {
    if count > MAX_RECORDS {
        return Err(Message::new(format!("more than the limit of {MAX_RECORDS} records")));
    }
    for array in arrays {
        let mut lengths = array.missing.map(<[bool]>::len).into_iter().chain([array.len()]);
        if let Some(length) = lengths.find(|&length| length != count) {
            let title = array.title.map(|title| format!(", {}", quote(title))).unwrap_or_default();
            let cause = format!("there are {count} records, but a column of {length}{title}");
            return Err(Message::new(cause));
        }
    }
    Ok(())
}

fn unique(names: &Array<'_>) -> Result<Interner> {
    let text = names.text().ok_or_else(|| Message::new("names must be given as text"))?;
    let mut known = Interner::default();
    for row in 0..names.len() {
        let name =
            tidy(text.get(row).ok_or_else(|| names.blame(row, "name", Hole::Null.explain()))?);
        if name.is_empty() {
            return Err(names.blame(row, "name", Message::new("is empty")));
        }
        if let (first, false) = known.intern(&name) {
            let cause = Message::new(phrase!("is also at {}", names.place(first as usize)));
            return Err(names.blame(row, "name", cause));
        }
    }
    Ok(known)
}
