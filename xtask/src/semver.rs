//! Checks that programs written against the last release still compile.
//!
//! cargo-semver-checks compares each library with its released self. It cannot see an item that
//! comes from another crate, which is all that the facade holds, so a project of the release's own
//! code is also run against today's facade.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::Result;
use crate::shell::{self, cargo, root};

/// The commit of the last release.
const RELEASE: &str = "7a113da";

const FACADE: &str = "tersegraph";

/// What the released facade defined and today's re-exports, as the tool names it when it is missing.
const MOVED: [&str; 3] =
    ["enum tersegraph::AnyGraph", "enum tersegraph::Family", "struct tersegraph::UnknownFamily"];

/// Every name of the released facade, what its test leaves unused of the moved items, and the
/// README's example.
const USER: &str = r#"
pub use tersegraph::{
    AnyGraph, BuildError, Family, Graph, IndependentSets, IntervalOrder, Layout, MAX_VERTICES,
    Options, Partition, Perfect, UnknownFamily, Vertex, VertexMap, Visit, Workload,
    bipartite_permutation, bits, chordal, circular_arc, circular_permutation, formats, grid, hops,
    interval, k_proper, labels, permutation, petgraph, proper_interval, recognize, rmq, store,
};

pub fn moved_items(graph: AnyGraph) -> (&'static str, [Family; 9]) {
    use std::{error::Error, fmt::Debug, hash::Hash, panic::RefUnwindSafe, panic::UnwindSafe};
    fn is_plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn is_key<T: Copy + Eq + Hash + std::str::FromStr<Err = UnknownFamily>>() {}
    fn is_error<T: Error + Eq>() {}
    is_plain::<(AnyGraph, Family, UnknownFamily)>();
    is_key::<Family>();
    is_error::<UnknownFamily>();
    use Family::*;
    let families = [
        Interval, ProperInterval, KProper, KImproper, CircularArc, Permutation,
        BipartitePermutation, CircularPermutation, Chordal,
    ];
    (graph.family().name(), families)
}

#[doc = include_str!("../../released/README.md")]
pub struct Readme;
"#;

/// Checks the released libraries that are named, or all of them.
pub fn run(names: &[&str]) -> Result {
    if shell::output(&mut cargo("semver-checks --version")).is_err() {
        return Err("this task needs `cargo install --locked cargo-semver-checks`".into());
    }
    let folder = shell::target()?.join("semver");
    let released = folder.join("released");
    unpack_release(&released)?;
    let mut libraries = shell::packages_in(&released)?;
    libraries.retain(|package| package.is_library);
    let all: Vec<&str> = libraries.iter().map(|package| package.name.as_str()).collect();
    if let Some(unknown) = names.iter().find(|name| !all.contains(name)) {
        return Err(format!("{unknown} is none of the released {}", all.join(", ")).into());
    }

    let chosen = if names.is_empty() { &all } else { names };
    let mut failed = vec![];
    for &name in chosen {
        if !is_compatible(name, &released)? {
            failed.push(name);
        }
    }
    if chosen.contains(&FACADE) && !user_project(&folder.join("user"))?.status()?.success() {
        failed.push("the released test and README");
    }
    if !failed.is_empty() {
        return Err(format!("against {RELEASE}, these fail: {}", failed.join(", ")).into());
    }
    println!("compatible with {RELEASE}: {}", chosen.join(", "));
    Ok(())
}

fn unpack_release(folder: &Path) -> Result {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder)?;
    let archive = folder.with_extension("tar");
    let mut git = Command::new("git");
    shell::run(git.current_dir(root()).args(["archive", RELEASE, "--output"]).arg(&archive))?;
    shell::run(Command::new("tar").arg("-xf").arg(archive).current_dir(folder))
}

fn is_compatible(name: &str, released: &Path) -> Result<bool> {
    // The release type is given, or raising the version would excuse every break.
    let mut check = cargo("semver-checks --all-features --release-type minor --color never");
    check.args(["--package", name, "--baseline-root"]).arg(released);
    let output = check.stderr(Stdio::inherit()).output()?;
    let report = String::from_utf8(output.stdout)?;
    print!("{report}");
    if name == FACADE && finds_only_moved_items(&report) {
        println!("those items are re-exported, so the released code is tried on them instead");
        return Ok(true);
    }
    Ok(output.status.success())
}

/// Whether the tool's report has findings, and each of them is that one of [`MOVED`] is missing.
fn finds_only_moved_items(report: &str) -> bool {
    let is_moved = |finding: &str| {
        finding.trim().split_once(", previously in").is_some_and(|(item, _)| MOVED.contains(&item))
    };
    let is_excused = |failure: &str| {
        let is_missing =
            ["enum_missing:", "struct_missing:"].iter().any(|x| failure.starts_with(x));
        let findings = failure.split_once("Failed in:").map(|(_, findings)| findings.trim());
        is_missing && findings.is_some_and(|findings| findings.lines().all(is_moved))
    };
    // A warning has a section of its own, and fails nothing.
    let sections = report.split("\n--- ");
    let failures: Vec<_> = sections.filter_map(|text| text.strip_prefix("failure ")).collect();
    !failures.is_empty() && failures.into_iter().all(is_excused)
}

/// Writes a project that uses today's facade as the release did, and returns its test command.
fn user_project(project: &Path) -> Result<Command> {
    let crates = root().join("crates");
    let manifest = format!(
        r#"
[workspace]

[package]
name = "user"
edition = "2024"

[[test]]
name = "any"
path = "../released/crates/facade/tests/any.rs"

[dependencies]
petgraph = {{ version = "0.8", default-features = false, features = ["std"] }}
tersegraph = {{ path = {:?}, features = ["full", "petgraph", "bits", "grid", "hops", "rmq"] }}
tersegraph-testkit = {{ path = {:?} }}
"#,
        crates.join("facade"),
        crates.join("testkit"),
    );
    fs::create_dir_all(project.join("src"))?;
    fs::write(project.join("Cargo.toml"), manifest)?;
    fs::write(project.join("src/lib.rs"), USER)?;
    fs::copy(root().join("Cargo.lock"), project.join("Cargo.lock"))?;
    // That test is only compiled: it expects no optima of the circular families, which have them.
    let mut test = cargo("test --quiet -- --skip every_family_answers_and_survives_the_store");
    test.current_dir(project);
    Ok(test)
}

#[cfg(test)]
mod tests {
    use super::finds_only_moved_items;

    fn failure(lint: &str, items: &[&str]) -> String {
        let line = |item| format!("  {item}, previously in file src/any.rs:25\n");
        let findings: String = items.iter().map(line).collect();
        format!("\n--- failure {lint}: title ---\n\nDescription:\ntext\n\nFailed in:\n{findings}")
    }

    #[test]
    fn only_the_moved_items_may_be_missing() {
        let moved =
            failure("enum_missing", &["enum tersegraph::AnyGraph", "enum tersegraph::Family"]);
        assert!(finds_only_moved_items(&moved));
        assert!(finds_only_moved_items(&format!("{moved}\n--- warning lint: title ---\n")));
        for other in [
            failure("enum_missing", &["enum tersegraph::Family", "enum tersegraph::FamilyName"]),
            failure("enum_now_doc_hidden", &["enum tersegraph::Family"]),
            failure("feature_missing", &["feature rayon"]),
        ] {
            assert!(!finds_only_moved_items(&(moved.clone() + &other)), "{other}");
        }
        // The tool reports nothing when it cannot build the crate.
        assert!(!finds_only_moved_items(""));
    }
}
