//! `merge`: where each component begins and ends.

use std::io::Write;

use anyhow::Result;
use tersegraph::dataset::Extent;

use crate::args::{self, GraphArgs};
use crate::output;

pub fn run(args: &GraphArgs) -> Result<()> {
    args::locate(&args.loader(), &args.path)?.merge(|extents| output::lines(&*extents, push_extent))
}

fn push_extent(text: &mut Vec<u8>, extent: &Extent) {
    if let Some(group) = extent.group() {
        text.extend_from_slice(group.as_bytes());
        text.push(b'\t');
    }
    match extent.integer_ends() {
        // The formatter would take longer than all the rest.
        Some(ends) if ends[0] >= 0 && ends[1] >= 0 => ends.into_iter().for_each(|at| {
            output::push_number(text, at as u64);
            text.push(b'\t');
        }),
        _ => {
            let [start, end] = extent.ends();
            write!(text, "{start}\t{end}\t").expect("a vector takes any bytes");
        }
    }
    output::push_number(text, extent.record_count() as u64);
}
