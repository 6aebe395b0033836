//! Everything that a change must pass.

use tersegraph_bits::internal::Cpu;

use crate::Result;
use crate::python::Python;
use crate::shell::{self, PROFILE, TESTED, cargo};

/// The test programs that run at the best level of instructions only, because they reach the kernels
/// through the families. Every other program runs at each level, so a new one cannot be forgotten.
const ABOVE_THE_FAMILIES: [&str; 8] =
    ["any", "cli", "dataset", "draw", "formats", "recognize", "store", "suite"];

/// Parts of the names of the tests that run at the best level only. Space is the same at all.
const BEST_LEVEL_ONLY: [&str; 2] = ["space_", "large::"];

pub fn run(requires_python: bool) -> Result {
    let python = match Python::find() {
        Err(error) if requires_python => return Err(error),
        found => found,
    };
    check_rust()?;
    match python {
        Ok(python) => python.check()?,
        Err(error) => eprintln!("skipped ruff, mypy and pytest: {error}"),
    }
    Ok(())
}

fn check_rust() -> Result {
    // `--all-targets` would pass over the benchmarks that a plain `cargo bench` leaves out.
    let workspace = ("Cargo.toml", "--lib --bins --tests --examples --bench *");
    for (manifest, targets) in [workspace, ("fuzz/Cargo.toml", "--all-targets")] {
        shell::run(&mut cargo(&format!("fmt --all --check --manifest-path {manifest}")))?;
        let mut lints = cargo(&format!(
            "clippy {PROFILE} --manifest-path {manifest} --workspace --all-features {targets} -- -D warnings"
        ));
        // Clippy links nothing, so any file can stand for libFuzzer, which is slow to compile.
        lints.env("CUSTOM_LIBFUZZER_PATH", shell::root().join("fuzz/Cargo.toml"));
        shell::run(lints.env("CARGO_TARGET_DIR", shell::target()?))?;
    }
    for package in shell::packages()? {
        for feature in package.features.iter().map(String::as_str).chain([""]) {
            eprintln!("checking {} [{feature}]", package.name);
            shell::run(
                cargo(&format!(
                    "check {PROFILE} --quiet --package {} --no-default-features --features",
                    package.name
                ))
                .arg(feature),
            )?;
        }
    }
    shell::run(cargo(&format!("test {PROFILE} {TESTED}")).env_remove("TERSEGRAPH_CPU"))?;
    test_lower_levels()?;
    let docs = format!("doc {PROFILE} {TESTED} --exclude tersegraph-python --no-deps --lib");
    shell::run(cargo(&docs).env("RUSTDOCFLAGS", "-D warnings"))
}

/// Runs the tests again under each cap below the best level of this processor. The
/// packages and features are those of the first run, so nothing is rebuilt.
fn test_lower_levels() -> Result {
    let mut levels = Cpu::level_names();
    levels.pop();
    let mut programs = shell::test_programs()?;
    programs.retain(|program| !ABOVE_THE_FAMILIES.contains(&program.as_str()));
    for level in levels {
        eprintln!("testing with TERSEGRAPH_CPU={level}");
        // The test `level` of `bits` fails unless it finds the expected level in force.
        let mut tests = cargo(&format!("test {PROFILE} --quiet {TESTED}"));
        tests.env("TERSEGRAPH_CPU", level).env("TERSEGRAPH_TEST_EXPECTED_LEVEL", level);
        tests.args(programs.iter().flat_map(|program| ["--test", program]));
        tests.arg("--").args(BEST_LEVEL_ONLY.iter().flat_map(|name| ["--skip", name]));
        shell::run(&mut tests)?;
    }
    Ok(())
}
