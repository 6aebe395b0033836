//! The commands that give records to rooms or vehicles: `color`, `pack` and `rotation`.

use std::num::IntErrorKind;

use anyhow::Result;

use tersegraph::dataset::internal::{DatasetExt, Question};
use tersegraph::{AnyGraph, Dataset, Graph};

use super::optima;
use crate::args::{ListArgs, WeightArg};
use crate::{output, records};

#[derive(Debug, clap::Args)]
pub struct ColorArgs {
    /// For arcs, use under twice the fewest colours; standard error gives their number and a lower bound
    #[arg(long)]
    approximate: bool,
    #[command(flatten)]
    list: ListArgs,
}

#[derive(Debug, clap::Args)]
pub struct PackArgs {
    /// The number of classes: rooms, beds, or the greatest depth to keep
    #[arg(long, value_name = "K", value_parser = capacity, allow_negative_numbers = true)]
    capacity: usize,
    #[command(flatten)]
    weight: WeightArg,
    #[command(flatten)]
    list: ListArgs,
}

fn capacity(text: &str) -> Result<usize, &'static str> {
    match text.parse::<usize>() {
        Ok(capacity @ 1..) => Ok(capacity),
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => Ok(usize::MAX),
        _ => Err("it must be a positive whole number"),
    }
}

pub fn color(ColorArgs { approximate, list }: &ColorArgs) -> Result<()> {
    if !approximate {
        return optima::run("coloring", list);
    }
    let dataset = list.load()?;
    let classes = dataset.approximate_coloring();
    list.print_header(&dataset, &["class"])?;
    records::partition(&dataset, &classes)?;
    let (count, bound) = (counted(classes.class_count(), "colour"), dataset.coloring_bound());
    let scope = if has_several_circles(&dataset) {
        " (for the group that needs the most; the others reuse them)"
    } else {
        ""
    };
    output::tell(format_args!("{count}; the lower bound is {bound}{scope}"));
    Ok(())
}

pub fn pack(PackArgs { capacity, weight, list }: &PackArgs) -> Result<()> {
    let dataset = list.load_with(|loader| {
        loader.question = Some(Question::Packing);
        weight.add_to(loader);
    })?;
    let classes = list.follow(|| match dataset.weights() {
        Some(weights) => dataset.heaviest_packing(*capacity, weights),
        None => dataset.maximum_packing(*capacity),
    })??;
    list.print_header(&dataset, &["class"])?;
    let kept =
        dataset.vertices().zip(classes).filter_map(|(record, class)| Some((record, class? + 1)));
    records::values(dataset.naming(), kept)
}

pub fn rotation(args: &ListArgs) -> Result<()> {
    let dataset = args.load_with(|loader| loader.question = Some(Question::Rotation))?;
    let (successors, naming) = (dataset.rotation()?, dataset.naming());
    args.print_header(&dataset, &["next"])?;
    records::each(naming, dataset.vertices().zip(successors), |text, next| {
        records::push_delimiter(naming, text);
        records::push_name_as_column(naming, text, next, naming.delimiter());
    })?;
    let scope = if has_several_circles(&dataset) { " (for all groups together)" } else { "" };
    output::tell(counted(dataset.vehicle_count()?, "vehicle") + scope);
    Ok(())
}

fn has_several_circles(dataset: &Dataset) -> bool {
    let AnyGraph::CircularArc(arcs) = dataset.graph().inner() else { return false };
    arcs.vertices().last().is_some_and(|last| arcs.circle(last).start > 0)
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
