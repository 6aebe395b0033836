//! `depth` beside `bedtools genomecov -bg`, on each BED file of the folder's table.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

use super::peers::Input;
use crate::{Result, shell};

/// The sequence and the end of a row.
fn end_of(row: &str) -> Option<(&str, u64)> {
    let mut fields = row.split('\t');
    Some((fields.next()?, fields.nth(1)?.parse().ok()?))
}

/// Returns the number of files that it checked, which is 0 without bedtools.
pub fn run(program: &Path, inputs: &[Input<'_>], scratch: &Path) -> Result<usize> {
    if Command::new("bedtools").arg("--version").output().is_err() {
        println!("real-data: skipped `depth`, which is compared with bedtools");
        return Ok(0);
    }
    let beds = inputs.iter().filter(|input| input.path.to_string_lossy().contains(".bed"));
    for Input { path, .. } in beds.clone() {
        let sorted = shell::output(Command::new("bedtools").args(["sort", "-i"]).arg(path))?;
        let mut lengths = BTreeMap::new();
        for (sequence, end) in sorted.lines().filter_map(end_of) {
            lengths.entry(sequence).and_modify(|length| *length = end.max(*length)).or_insert(end);
        }
        let genome = lengths.iter().map(|(sequence, length)| format!("{sequence}\t{length}\n"));
        fs::write(scratch.join("genome"), String::from_iter(genome))?;
        fs::write(scratch.join("sorted.bed"), &sorted)?;
        let words = ["genomecov", "-bg", "-i", "sorted.bed", "-g", "genome"];
        let theirs = shell::output(Command::new("bedtools").args(words).current_dir(scratch))?;
        let ours = shell::output(Command::new(program).arg("depth").arg(path))?;
        // Ours keeps the sequences in the file's order.
        let mut ours = Vec::from_iter(ours.lines());
        ours.sort_by_key(|row| row.split('\t').next());
        if !ours.into_iter().eq(theirs.lines()) {
            return Err(format!("{}: `depth` differs from bedtools", path.display()).into());
        }
    }
    Ok(beds.count())
}
