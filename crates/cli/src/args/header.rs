//! `--print-header`.

use anyhow::Result;
use tersegraph::dataset::internal::Located;

use crate::output;

#[derive(Debug, clap::Args)]
pub struct HeaderArg {
    /// Print a first line of column names; with --annotate, the input's own and then the new ones
    #[arg(long)]
    pub print_header: bool,
}

impl HeaderArg {
    /// Prints the header if it is wanted. Each line starts with `records`: their input, and what their
    /// column is called unless their rows are printed. The `values` follow.
    pub fn print(&self, records: &[(&Located, &str)], values: &[&str]) -> Result<()> {
        if !self.print_header {
            return Ok(());
        }
        let titles = records.iter().map(|&(input, title)| input.rows_header().unwrap_or(title));
        let delimiter = records.first().map_or('\t', |(input, _)| input.naming.delimiter());
        output::print(
            Vec::from_iter(titles.chain(values.iter().copied())).join(&delimiter.to_string())
                + "\n",
        )
    }
}
