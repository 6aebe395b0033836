//! `measure`, `cut-vertices` and `bridges`.

use anyhow::Result;
use tersegraph::{AdjacencyMatrix, Dataset, Graph};

use crate::args::{ListArgs, one_of};
use crate::{output, records};

type Measure = fn(&Dataset) -> Result<Column>;

const MEASURES: [(&str, Measure); 6] = [
    ("eccentricity", |dataset| Ok(Column::Small(dataset.eccentricities()?))),
    ("closeness", |dataset| Ok(Column::Shares(dataset.closeness()?))),
    ("triangles", |dataset| Ok(Column::Large(dataset.triangles()?))),
    ("clustering", |dataset| Ok(Column::Shares(dataset.clustering()?))),
    ("core", |dataset| Ok(Column::Small(dataset.core_numbers()?))),
    ("pagerank", |dataset| Ok(Column::Shares(dataset.pagerank()))),
];

/// A value for each record.
#[derive(Debug)]
enum Column {
    Small(Vec<u32>),
    Large(Vec<u64>),
    Shares(Vec<f64>),
}

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    list: ListArgs,
    /// The measures to print, a column for each
    #[arg(value_name = "NAME", required = true, value_parser = one_of(MEASURES), help_heading = None)]
    measures: Vec<Measure>,
}

// A plain graph needs no family named here: those with the measures are the first to be tried.
pub fn measure(args: &Args) -> Result<()> {
    let dataset = args.list.load()?;
    let columns = args.measures.iter().map(|measure| measure(&dataset));
    let columns = columns.collect::<Result<Vec<_>>>()?;
    output::lines(dataset.vertices(), |text, record| {
        records::push(dataset.naming(), text, record);
        for column in &columns {
            records::push_delimiter(dataset.naming(), text);
            match column {
                Column::Small(values) => output::push_number(text, values[record as usize].into()),
                Column::Large(values) => output::push_number(text, values[record as usize]),
                Column::Shares(values) => output::push_share(text, values[record as usize]),
            }
        }
    })
}

pub fn cut_vertices(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::list(dataset.naming(), dataset.cut_vertices()?)
}

pub fn bridges(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::pairs(dataset.naming(), dataset.bridges()?)
}
