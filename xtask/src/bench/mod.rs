//! Runs the benchmarks and keeps their tables.

mod files;
mod processes;

use std::fmt::Write;

use crate::Result;
use crate::shell::{self, cargo};

/// Runs of each program; the best counts.
const ROUNDS: usize = 5;

/// Runs suites of the `ratios` program. Some peers pick their vector instructions at compile time,
/// so the fair build for all is the native one.
fn ratios(suites: &[&str], native: bool, webgraph: bool) -> Result<String> {
    let mut command = cargo("bench --quiet --package tersegraph-benches --bench ratios");
    if native {
        command
            .env("RUSTFLAGS", "-C target-cpu=native")
            .env("CARGO_TARGET_DIR", shell::target()?.join("native"));
    }
    shell::output(command.args(webgraph.then_some("--features=webgraph")).arg("--").args(suites))
}

/// A build without flags beside the native one.
fn portable(webgraph: bool) -> Result<String> {
    let mut best: [Vec<(String, f64)>; 2] = Default::default();
    for native in [false, true].repeat(ROUNDS) {
        let (table, best) =
            (ratios(&["kernels"], native, native && webgraph)?, &mut best[usize::from(native)]);
        for (at, (name, nanos)) in
            table.lines().filter_map(|line| line.split_once('\t')).enumerate()
        {
            best.resize(best.len().max(at + 1), (name.to_owned(), f64::MAX));
            best[at].1 = best[at].1.min(nanos.parse()?);
        }
    }
    let mut table = String::from(
        "\n## portable\n\n| `reads` | no flags | native | ratio |\n|---|---|---|---|\n",
    );
    for ((name, plain), (_, native)) in best[0].iter().zip(&best[1]) {
        writeln!(table, "| {name} | {plain:.1} ns | {native:.1} ns | {:.2} |", plain / native)?;
    }
    Ok(table)
}

pub fn run(words: &[&str]) -> Result {
    let webgraph = words.contains(&"webgraph");
    let named: Vec<_> = words.iter().copied().filter(|&word| word != "webgraph").collect();
    let suites: Vec<_> =
        named.iter().copied().filter(|word| !["portable", "cli", "files"].contains(word)).collect();
    let parts: [(bool, &dyn Fn() -> Result<String>); 4] = [
        (!suites.is_empty(), &|| ratios(&suites, true, webgraph)),
        (named.contains(&"portable"), &|| portable(webgraph)),
        (named.contains(&"cli"), &processes::run),
        (named.contains(&"files"), &files::run),
    ];
    let mut tables = String::new();
    for (_, part) in parts.into_iter().filter(|&(asked, _)| asked || named.is_empty()) {
        let table = part()?;
        print!("{table}");
        tables += &table;
    }
    let path = shell::target()?.join("ratios.md");
    std::fs::write(&path, tables)?;
    eprintln!("\nwritten to {}", path.display());
    Ok(())
}
