//! The figures that the folder's README has from igraph and from bedtools.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Result, shell};

/// A file of the README's first table.
pub struct Input<'a> {
    pub path: PathBuf,
    pub options: Vec<&'a str>,
}

/// Returns the number of figures that it checked.
pub fn run(program: &Path, readme: &str, inputs: &[Input<'_>]) -> Result<usize> {
    // The command's first word is followed by the inputs whose names hold these parts.
    let check = |command: &[&str], parts: &[&str], listed: &str| -> Result {
        let mut run = Command::new(program);
        run.args(command);
        for part in parts {
            let named = inputs.iter().find(|input| input.path.to_string_lossy().contains(part));
            let input = named.ok_or_else(|| format!("no file is called {part}"))?;
            run.arg(&input.path).args(&input.options);
        }
        match shell::output(&mut run)?.lines().count().to_string() {
            found if found == listed => Ok(()),
            found => {
                Err(format!("{command:?} on {parts:?}: found {found}, listed {listed}").into())
            }
        }
    };
    let mut checked = 0;
    for (input, listed) in column(readme, "maximal cliques") {
        check(&["cliques"], &[input], listed)?;
        checked += 1;
    }
    if let Some(sentence) = readme.lines().find_map(|line| line.strip_prefix("From bedtools: ")) {
        let words: Vec<_> = sentence.trim_end_matches('.').split(' ').collect();
        let [
            a,
            "and",
            b,
            "have",
            pairs,
            _,
            _,
            merged,
            "merges",
            "into",
            spans,
            ..,
            gap,
            "and",
            fewer,
            "with",
            wider,
        ] = words[..]
        else {
            return Err(format!("cannot read the figures in {sentence:?}").into());
        };
        check(&["overlap"], &[a, b], pairs)?;
        check(&["merge", "--gap", gap], &[merged], spans)?;
        check(&["merge", "--gap", wider], &[merged], fewer)?;
        checked += 3;
    }
    Ok(checked)
}

/// The cells of a table's column that are not empty, each after the first cell of its row.
fn column<'a>(readme: &'a str, title: &str) -> Vec<(&'a str, &'a str)> {
    let mut rows = readme.lines().map(|line| line.split('|').map(str::trim).collect::<Vec<_>>());
    let Some(at) = rows.find_map(|header| header.iter().position(|cell| *cell == title)) else {
        return Vec::new();
    };
    let body = rows.skip(1).take_while(|cells| cells.len() > at);
    body.map(|cells| (cells[1], cells[at])).filter(|(_, cell)| !cell.is_empty()).collect()
}
