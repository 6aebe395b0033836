//! What the shape of a file costs: `degree` on the same records, laid out in different ways.

use std::process::Command;

use super::side_by_side::{Table, degrees_by_definition};
use crate::{Result, shell};

const ROWS: usize = 5_000_000;

impl Table {
    /// The rows of `reads`: sorted, shuffled, as CSV and annotated.
    fn layouts(&mut self) -> Result {
        let mut generate = Command::new(&self.program);
        let sorted = shell::output(generate.args(["generate", "reads", &ROWS.to_string()]))?;
        let rows: Vec<_> = sorted.lines().collect();
        let degrees = degrees_by_definition(&rows).ok_or("`generate` printed no BED")?;
        let mut generate = Command::new(&self.program);
        let order = shell::output(generate.args(["generate", "shuffled", &ROWS.to_string()]))?;
        let order: Vec<usize> =
            order.split_whitespace().map(str::parse).collect::<std::result::Result<_, _>>()?;
        let first = order.iter().min().copied().unwrap_or(0);
        let shuffled = || order.iter().map(|place| rows[place - first]);
        let shuffled_degrees: Vec<_> = order.iter().map(|place| degrees[place - first]).collect();

        self.write("sorted.bed", rows.iter().map(|&row| row.into()))?;
        self.write("shuffled.bed", shuffled().map(String::from))?;
        let with_header = ["chrom\tstart\tend"].into_iter().chain(shuffled());
        self.write("shuffled.csv", with_header.map(|row| row.replace('\t', ",")))?;

        let sorted = ("degree sorted.bed", &degrees[..]);
        let shuffled = ("degree shuffled.bed", &shuffled_degrees[..]);
        let table = ("degree shuffled.csv --group chrom", &shuffled_degrees[..]);
        self.compare("5e6 shuffled rows of BED", "sorted", [shuffled, sorted])?;
        self.compare("those rows as CSV", "BED", [table, shuffled])?;
        let annotated = ("degree sorted.bed --annotate", &degrees[..]);
        self.compare("`--annotate`, sorted", "without", [annotated, sorted])
    }

    /// Rows that would all meet, but that each is on a sequence of its own. The names are in no order.
    fn groups(&mut self) -> Result {
        const MANY: usize = 10_000_000;
        let row = |index: usize| {
            let name = (index as u32).wrapping_mul(0x9e37_79b9);
            format!("read{name:08x}\t{}\t{}", index % 100, 100 + index % 900)
        };
        self.write("many.bed", (0..MANY).map(row))?;
        self.write("fewer.bed", (0..MANY / 10).map(row))?;
        let zeros = vec![0; MANY];
        let entrants = [("degree many.bed", &zeros[..]), ("degree fewer.bed", &zeros[..MANY / 10])];
        self.compare("a group for each of 1e7 rows", "1e6 rows", entrants)
    }
}

pub fn run() -> Result<String> {
    let mut table = Table::new("files", "`degree` on")?;
    table.layouts()?;
    table.groups()?;
    Ok(table.text)
}
