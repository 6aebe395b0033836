//! How an input was read, for a person or a program to check.

use std::fmt;
use std::ops::Range;

use serde::ser::{Serialize, SerializeMap, Serializer};
use tersegraph_model::options::{SETTINGS, Word};
use tersegraph_model::place::Domain;
use tersegraph_model::{AxisFacts, Model, intervals_of, ranked_records};

use crate::Dataset;
use crate::error::texts;
use crate::internal::Located;

/// Keys with their values, in order.
pub(crate) type Facts = Vec<(&'static str, String)>;

/// How an input was read: each guess, what became of every line, and the options that would pin it all.
///
/// `Display` gives the text of `tersegraph explain`, and serde the object of `explain --json`.
///
/// ```
/// let text = "Rota\nStart;End\n14.03.2025;15.03.2025\n";
/// let explanation = tersegraph_dataset::Dataset::builder().read(text.as_bytes())?.explain();
/// assert_eq!((explanation.format(), explanation.records()), ("table", 1));
/// assert_eq!(explanation.skipped(), [("title", 1), ("header", 1)]);
/// assert!(explanation.options().join(" ").contains("--date-order dmy"));
/// # Ok::<(), tersegraph_dataset::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Explanation {
    format: &'static str,
    header_line: Option<u64>,
    facts: Facts,
    columns: Facts,
    first_record: Facts,
    records: u64,
    skipped: Vec<(&'static str, u64)>,
    options: Vec<String>,
    warnings: Vec<String>,
}

/// What an explanation says of a model, which may be freed before one is asked for.
#[derive(Clone, Debug, Default)]
pub(crate) struct ModelFacts {
    all: Facts,
    first_record: Facts,
}

impl ModelFacts {
    pub fn of(model: &Model, domain: Option<&Domain>) -> Self {
        let own = |kind: &str, vertices: usize| {
            vec![("kind", kind.into()), ("vertices", vertices.to_string())]
        };

        let (all, first_record) = match (model, intervals_of(model).zip(domain)) {
            (_, Some((intervals, domain))) => {
                let first = intervals.spans().next();
                return Self::of_spans(
                    domain,
                    first.map(|span| (span.group, span.start..span.end)),
                );
            }
            (Model::Rankings(rankings), _) => {
                let first = ranked_records(rankings).next().map(|first| {
                    let ranks = [("upper", first.upper), ("lower", first.lower)]
                        .map(|(key, rank)| (key, (rank + 1).to_string()));
                    group(rankings.group_name(first.group)).into_iter().chain(ranks).collect()
                });
                (vec![("kind", "rank".into())], first)
            }
            (Model::Bags(bags), _) => (own("bag", bags.vertex_count()), None),
            (Model::Graph(graph), _) => (own("edge", graph.vertex_count()), None),
            _ => Default::default(),
        };
        Self { all, first_record: first_record.unwrap_or_default() }
    }

    /// Those of intervals or arcs, given the group and the span of the first record.
    pub fn of_spans(domain: &Domain, first: Option<(u32, Range<i128>)>) -> Self {
        let first_record = first.map(|(number, span)| {
            let [start, end] = domain.written(number, &span);
            let ends = [("start", start.to_string()), ("end", end.to_string())];
            group(domain.group_name(number)).into_iter().chain(ends).collect()
        });
        Self { all: domain.axis().facts(), first_record: first_record.unwrap_or_default() }
    }
}

fn group(name: &str) -> Option<(&'static str, String)> {
    (!name.is_empty()).then(|| ("group", name.replace('\t', ",")))
}

impl Dataset {
    /// How its input was read.
    pub fn explain(&self) -> Explanation {
        self.located.explain()
    }
}

impl Located {
    /// As [`Dataset::explain`].
    pub fn explain(&self) -> Explanation {
        let findings = &self.findings;
        let settled = &findings.settled;
        let format = if self.left_out.is_none() {
            "saved"
        } else {
            settled.format.map_or("columns", |format| format.name())
        };
        let notation = [
            ("encoding", settled.encoding.clone()),
            ("delimiter", settled.delimiter.map(|byte| byte.spelled())),
        ];
        let facts = notation.into_iter().filter_map(|(key, fact)| Some((key, fact?)));
        let ModelFacts { all, mut first_record } = self.model_facts();
        let mut facts: Facts = facts.chain(all).collect();
        facts.extend(settled.duration_unit.map(|unit| ("duration_unit", unit.spelled())));

        if let Some(names) = self.naming.names().filter(|_| !first_record.is_empty()) {
            first_record.insert(0, ("name", names.get(0).into()));
        }
        let reading = SETTINGS
            .iter()
            .filter(|setting| setting.name != "annotate")
            .flat_map(|setting| setting.arguments(settled));
        let rule =
            self.rule.options().flat_map(|(name, length)| [format!("--{name}"), length.into()]);
        let records =
            self.graph.as_ref().map_or(self.naming.records.len(), |graph| graph.map().len());
        Explanation {
            format,
            header_line: findings.header_line,
            facts,
            columns: findings.columns.clone(),
            first_record,
            records: findings.data_lines.unwrap_or(records as u64),
            skipped: findings
                .skipped
                .iter()
                .map(|(reason, &count)| (reason.name(), count))
                .collect(),
            options: reading.chain(rule).collect(),
            warnings: texts(&self.warnings),
        }
    }
}

impl Explanation {
    /// The format's name, or `saved`, or `columns`.
    pub fn format(&self) -> &str {
        self.format
    }

    /// The number of records. In a graph file, it is that of the lines which give an edge or a bag.
    pub fn records(&self) -> u64 {
        self.records
    }

    /// Each reason for which lines were skipped, with their number.
    pub fn skipped(&self) -> &[(&str, u64)] {
        &self.skipped
    }

    /// The arguments of the command line that read the input in the same way, and state each guess.
    pub fn options(&self) -> &[String] {
        &self.options
    }
}

/// An argument as a shell takes it.
fn quoted(word: &str) -> String {
    let is_plain =
        !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "-_=+:,./".contains(c));
    if is_plain { word.into() } else { format!("'{}'", word.replace('\'', "'\\''")) }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut row = |key: &str, value: &dyn fmt::Display| {
            writeln!(f, "{:20}{value}", key.replace('_', " "))
        };
        row("format", &self.format)?;
        self.header_line.iter().try_for_each(|line| row("header line", line))?;
        self.columns
            .iter()
            .try_for_each(|(role, column)| row(&format!("{role} column"), column))?;
        self.facts.iter().try_for_each(|(key, fact)| row(key, fact))?;
        if !self.first_record.is_empty() {
            let parts = Vec::from_iter(
                self.first_record.iter().map(|(key, value)| format!("{key} {value}")),
            );
            row("first record", &parts.join(", "))?;
        }
        row("records", &self.records)?;
        for (reason, count) in &self.skipped {
            row("skipped", &format_args!("{count} {}", reason.replace('_', " ")))?;
        }
        row("options", &Vec::from_iter(self.options.iter().map(|word| quoted(word))).join(" "))
    }
}

/// Pairs as a map, in their order.
struct Map<'a, K, V>(&'a [(K, V)]);

impl<K: Serialize, V: Serialize> Serialize for Map<'_, K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

impl Serialize for Explanation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let roles = self.columns.chunk_by(|a, b| a.0 == b.0);
        let columns = Vec::from_iter(
            roles.map(|same| (same[0].0, Vec::from_iter(same.iter().map(|(_, column)| column)))),
        );
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("format", self.format)?;
        map.serialize_entry("header_line", &self.header_line)?;
        map.serialize_entry("columns", &Map(&columns))?;
        self.facts.iter().try_for_each(|(key, fact)| map.serialize_entry(key, fact))?;
        map.serialize_entry("first_record", &Map(&self.first_record))?;
        map.serialize_entry("records", &self.records)?;
        map.serialize_entry("skipped", &Map(&self.skipped))?;
        map.serialize_entry("options", &self.options)?;
        map.serialize_entry("warnings", &self.warnings)?;
        map.end()
    }
}
