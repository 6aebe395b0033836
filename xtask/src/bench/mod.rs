//! Runs the benchmarks and keeps their tables.

mod chart;
mod files;
mod options;
mod processes;
mod saved;
mod side_by_side;

use std::process::Command;

use crate::Result;
use crate::shell::{self, cargo};

/// The values of `TERSEGRAPH_CPU`. A level that the processor lacks repeats the one below.
const LEVELS: [&str; 3] = ["avx512", "avx2", "portable"];

type Suite = fn() -> Result<String>;

/// The suites that are run from here. The others are in the `ratios` program.
const OWN_SUITES: [(&str, Suite); 5] = [
    ("levels", levels),
    ("cli", processes::run),
    ("files", files::run),
    ("options", options::run),
    ("saved", saved::run),
];

/// The `ratios` program, ready for the names of suites.
fn ratios(webgraph: bool) -> Command {
    let mut command = cargo("bench --quiet --package tersegraph-benches --bench ratios");
    command.args(webgraph.then_some("--features=webgraph")).arg("--");
    command
}

/// Some peers pick their vector instructions at compile time, so the fair build for all is this one.
fn native(suites: &[&str], webgraph: bool) -> Result<String> {
    let mut command = ratios(webgraph);
    command.env("RUSTFLAGS", "-C target-cpu=native");
    command.env("CARGO_TARGET_DIR", shell::target()?.join("native"));
    shell::output(command.args(suites))
}

/// Each kernel in a build without flags, since native ones would vectorise the portable kernel too.
fn levels() -> Result<String> {
    let at = |level| shell::output(ratios(false).arg("kernel").env("TERSEGRAPH_CPU", level));
    LEVELS.into_iter().map(at).collect()
}

pub fn run(words: &[&str]) -> Result {
    let webgraph = words.contains(&"webgraph");
    let named: Vec<_> = words.iter().copied().filter(|&word| word != "webgraph").collect();
    let is_own = |word: &&str| OWN_SUITES.iter().any(|(name, _)| name == word);
    let suites: Vec<_> = named.iter().copied().filter(|word| !is_own(word)).collect();
    let mut tables = String::new();
    let mut add = |table: String| {
        print!("{table}");
        tables += &table;
    };
    if !suites.is_empty() || named.is_empty() {
        add(native(&suites, webgraph)?);
    }
    for (_, run) in OWN_SUITES.iter().filter(|(name, _)| named.contains(name) || named.is_empty()) {
        add(run()?);
    }
    keep("ratios.md", &tables)?;
    chart::draw(&tables).map_or(Ok(()), |chart| keep("space-time.svg", &chart))
}

fn keep(name: &str, text: &str) -> Result {
    let path = shell::target()?.join(name);
    std::fs::write(&path, text)?;
    eprintln!("written to {}", path.display());
    Ok(())
}
