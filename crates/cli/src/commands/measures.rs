//! `measure` and `bridges`.

use anyhow::Result;
use tersegraph::Graph;
use tersegraph::dataset::internal::{DatasetExt, Measure, Values};

use crate::args::{ListArgs, one_of};
use crate::{output, records};

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    list: ListArgs,
    /// The measures to print, a column for each
    #[arg(value_name = "NAME", required = true, value_parser = one_of(Measure::ALL.map(|named| (named.0, named))), help_heading = None)]
    measures: Vec<(&'static str, Measure)>,
}

pub fn measure(args: &Args) -> Result<()> {
    let dataset = args.list.load()?;
    let columns = args.measures.iter().map(|(_, measure)| measure.of(&dataset));
    let columns = args.list.follow(|| columns.collect::<Result<Vec<_>, _>>())??;
    args.list
        .print_header(&dataset, &Vec::from_iter(args.measures.iter().map(|&(name, _)| name)))?;
    records::each(dataset.naming(), dataset.vertices().zip(0_usize..), |text, index| {
        for column in &columns {
            records::push_delimiter(dataset.naming(), text);
            match column {
                Values::Small(values) => output::push_number(text, values[index].into()),
                Values::Large(values) => output::push_number(text, values[index]),
                Values::Reals(values) => output::push_real(text, values[index]),
            }
        }
    })
}

pub fn bridges(args: &ListArgs) -> Result<()> {
    let dataset = args.load_holding_rows()?;
    let bridges = args.follow(|| dataset.bridges())??;
    args.print_pair_header(&dataset)?;
    records::pairs(dataset.naming(), bridges)
}
