//! A graph as the user sees it: by record numbers or names.

use std::borrow::Cow;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use tersegraph::formats::{Names, Records};
use tersegraph::{AnyGraph, Graph, Vertex, VertexMap, store};

use crate::output::push_number;
use crate::source::Source;

/// The most records that a message lists.
const LISTED: usize = 40;

/// What records, numbered from 0, are called.
pub struct Naming {
    names: Option<Names>,
    /// Empty for a saved graph.
    records: Records,
}

impl Naming {
    pub fn new(mut records: Records) -> Self {
        Self { names: records.take_names(), records }
    }

    pub fn names(&self) -> Option<&Names> {
        self.names.as_ref()
    }

    pub fn name(&self, record: u32) -> Cow<'_, str> {
        self.names()
            .map_or_else(|| (record + 1).to_string().into(), |names| names.get(record).into())
    }

    #[inline]
    pub fn push_name(&self, text: &mut Vec<u8>, record: u32) {
        match &self.names {
            Some(names) => text.extend_from_slice(names.get(record).as_bytes()),
            None => push_number(text, u64::from(record) + 1),
        }
    }

    /// A record as a message names it.
    pub fn describe(&self, record: usize) -> String {
        let name = self.name(record as u32);
        let record_name =
            if self.names.is_some() { format!("\"{name}\"") } else { format!("record {name}") };
        match self.records.line(record as u32) {
            Some(line) => format!("{record_name} (line {line})"),
            None => record_name,
        }
    }

    /// The names of `records`, as far as a message has room for them.
    pub fn list(&self, records: &[u32]) -> String {
        let names: Vec<_> = records.iter().take(LISTED).map(|&record| self.name(record)).collect();
        match records.len() - names.len() {
            0 => names.join(", "),
            more => format!("{} and {more} more, which `recognize` lists", names.join(", ")),
        }
    }
}

pub struct NamedGraph {
    /// What messages call the input.
    pub file: String,
    pub graph: AnyGraph,
    pub naming: Naming,
    map: VertexMap,
}

impl NamedGraph {
    pub fn new(file: String, graph: AnyGraph, map: VertexMap, naming: Naming) -> Self {
        Self { file, graph, naming, map }
    }

    pub fn open(source: Source) -> Result<Self> {
        let file = source.name.clone();
        let (graph, map, names): (AnyGraph, VertexMap, Option<Names>) = source.load()?;
        let count = graph.vertex_count();
        ensure!(
            map.len() == count && names.as_ref().is_none_or(|names| names.len() == count),
            "{file}: the contents are not valid: the names or the record map do not fit the graph"
        );
        Ok(Self::new(file, graph, map, Naming { names, records: Records::default() }))
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        let saved = store::save(path, &(&self.graph, &self.map, &self.naming.names));
        saved.with_context(|| format!("cannot write {}", path.display()))
    }

    /// The bytes of the record map and the names.
    pub fn names_bytes(&self) -> usize {
        self.map.heap_size() + self.naming.names().map_or(0, Names::heap_size)
    }

    pub fn records(&self) -> Range<u32> {
        0..self.map.len() as u32
    }

    #[inline]
    pub fn record(&self, v: Vertex) -> u32 {
        self.map.record(v) as u32
    }

    #[inline]
    pub fn vertex(&self, record: u32) -> Vertex {
        self.map.vertex(record as usize)
    }

    /// Turns vertices into their records, in input order.
    pub fn to_sorted_records(&self, vertices: &mut [u32]) {
        vertices.iter_mut().for_each(|v| *v = self.record(*v));
        vertices.sort_unstable();
    }

    /// Appends the records of the neighbours of `record`, in any order.
    pub fn append_neighbor_records(&self, record: u32, records: &mut Vec<u32>) {
        let from = records.len();
        self.graph.append_neighbors(self.vertex(record), records);
        records[from..].iter_mut().for_each(|v| *v = self.record(*v));
    }

    /// The vertex that the user calls `word`.
    pub fn find(&self, word: &str) -> Result<Vertex> {
        let numbered =
            || word.parse::<u32>().ok()?.checked_sub(1).filter(|r| self.records().contains(r));
        let record = self.naming.names().map_or_else(numbered, |names| names.find(word));
        let record = record.ok_or_else(|| {
            let known = match (self.naming.names(), self.map.len()) {
                (_, 0) => "the graph is empty".into(),
                (Some(names), _) => {
                    format!("its vertices have names, such as \"{}\"", names.get(0))
                }
                (None, count) if word.parse::<i128>().is_ok() => {
                    format!("its vertices are 1 to {count}")
                }
                (None, count) => format!("its vertices are 1 to {count}, unless --name names them"),
            };
            let word: String = word.chars().take(200).collect();
            anyhow!("{} has no vertex {word:?}; {known}", self.file)
        })?;
        Ok(self.vertex(record))
    }

    /// Appends the record's row if rows were asked for, and otherwise its name.
    #[inline]
    pub fn push_record(&self, text: &mut Vec<u8>, record: u32) {
        match self.naming.records.row(record) {
            Some(row) => text.extend_from_slice(row.as_bytes()),
            None => self.naming.push_name(text, record),
        }
    }

    /// Appends the record's name, in quotes if it would break the row that it is appended to.
    pub fn push_name_as_column(&self, text: &mut Vec<u8>, record: u32) {
        let delimiter = char::from(self.delimiter());
        match self.naming.names().map(|names| names.get(record)) {
            Some(name) if delimiter != '\t' && name.contains([delimiter, '"']) => {
                text.extend(format!("\"{}\"", name.replace('"', "\"\"")).bytes());
            }
            _ => self.naming.push_name(text, record),
        }
    }

    /// What sets a value apart from what [`push_record`](Self::push_record) wrote.
    #[inline]
    pub fn delimiter(&self) -> u8 {
        self.naming.records.delimiter() as u8
    }

    /// The error for a question that this graph's family cannot answer; `why` ends the sentence.
    pub fn unable(&self, why: &str) -> anyhow::Error {
        anyhow!("{}: the family is {}, {why}", self.file, self.graph.family())
    }
}
