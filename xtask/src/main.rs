//! The project's checks and measurements, run as `cargo xtask TASK`.

mod bench;
#[cfg(feature = "census")]
mod census;
mod ci;
mod cross;
mod package;
mod python;
mod real_data;
mod scale;
mod semver;
mod shell;

use std::process::ExitCode;

use python::Python;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
usage: cargo xtask TASK

  ci                 formatting, lints, each feature, tests at each level of instructions, docs, and
                     `python`, which is skipped without Python unless --require-python follows
  python             the Python package's lints, types and tests
  python bench       the Python package beside polars-bio, bioframe and NumPy
  python package     pip installs from a wheel, from source and from git
  semver             every documented item of the last release is still there, with the same signature;
                     the new ones are listed in target/semver/added.txt
  bench [SUITE...]   ours beside the peers; `cli` needs bedtools, `options` samtools, and `saved` tabix and
                     GNU time; `webgraph` adds that peer, and `file=PATH` measures a file of intervals
  real-data DIR      the figures that DIR/README.md lists for the files under DIR, DIR/../cases and ../misreads
  census             recognition of every graph of up to 8 vertices; needs nauty
  cross              builds for aarch64, and runs the libraries' tests under qemu
  package            packages, installs and builds new projects against the packages; then `python package`
  scale              a billion vertices, and 1e8 BED rows, within their memory limits";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match arguments.iter().map(String::as_str).collect::<Vec<_>>().as_slice() {
        ["ci"] => ci::run(false),
        ["ci", "--require-python"] => ci::run(true),
        ["python"] => Python::find().and_then(|python| python.check()),
        ["python", "bench"] => Python::find().and_then(|python| python.bench()),
        ["python", "package"] => Python::find().and_then(|python| python.check_installs()),
        ["semver"] => semver::run(),
        ["bench", suites @ ..] => bench::run(suites),
        ["real-data", folder] => real_data::run(folder.as_ref()),
        #[cfg(feature = "census")]
        ["census"] => census::run(),
        #[cfg(not(feature = "census"))]
        ["census"] => shell::run(&mut shell::cargo(
            "run --quiet --release --package xtask --features census -- census",
        )),
        ["cross"] => cross::run(),
        ["package"] => package::run(),
        ["scale"] => scale::run(),
        _ => Err(USAGE.into()),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
