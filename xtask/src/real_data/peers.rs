//! The figures that the folder's README has from igraph and from bedtools.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Result, shell};

/// A file of the README's first table.
pub struct Input<'a> {
    pub path: PathBuf,
    pub options: Vec<&'a str>,
}

/// What is read off a command's output.
type Figure = fn(&str) -> u64;

/// Each column of the table from igraph, with the command that gives it.
const IGRAPH: [(&str, &[&str], Figure); 6] = [
    ("greatest eccentricity", &["measure", "eccentricity"], greatest),
    ("triangles", &["measure", "triangles"], |output| values(output).sum::<u64>() / 3),
    ("greatest core", &["measure", "core"], greatest),
    ("cut vertices", &["cut-vertices"], lines),
    ("bridges", &["bridges"], lines),
    ("maximal cliques", &["cliques"], lines),
];

fn lines(output: &str) -> u64 {
    output.lines().count() as u64
}

fn values(output: &str) -> impl Iterator<Item = u64> {
    output.lines().filter_map(|line| line.rsplit('\t').next()?.parse().ok())
}

fn greatest(output: &str) -> u64 {
    values(output).max().unwrap_or(0)
}

/// Returns the number of figures that it checked.
pub fn run(program: &Path, readme: &str, inputs: &[Input<'_>]) -> Result<usize> {
    // The command's first word is followed by the inputs whose names hold these parts.
    let compare = |command: &[&str], parts: &[&str], figure: Figure, listed: &str| -> Result {
        let mut run = Command::new(program);
        run.arg(command[0]);
        for part in parts {
            let named = inputs.iter().find(|input| input.path.to_string_lossy().contains(part));
            let input = named.ok_or_else(|| format!("no file is called {part}"))?;
            run.arg(&input.path).args(&input.options);
        }
        match figure(&shell::output(run.args(&command[1..]))?).to_string() {
            found if found == listed => Ok(()),
            found => {
                Err(format!("{command:?} on {parts:?}: found {found}, listed {listed}").into())
            }
        }
    };
    let check = |command: &[&str], parts: &[&str], listed| compare(command, parts, lines, listed);
    let mut checked = 0;
    for (title, command, figure) in IGRAPH {
        for (input, listed) in column(readme, title) {
            compare(command, &[input], figure, listed)?;
            checked += 1;
        }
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
