//! `merge`: where each component begins and ends.

use std::io::Write;

use anyhow::Result;

use crate::args::GraphArgs;
use crate::output;

pub fn run(args: &GraphArgs) -> Result<()> {
    let dataset = args.load_with(|builder| builder.keep_model(true))?;
    output::lines(&dataset.merge()?, |text, extent| {
        if let Some(group) = extent.group() {
            text.extend_from_slice(group.as_bytes());
            text.push(b'\t');
        }
        let [start, end] = extent.ends();
        write!(text, "{start}\t{end}\t").expect("a vector takes any bytes");
        output::push_number(text, extent.record_count() as u64);
    })
}
