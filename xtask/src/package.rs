//! Checks what a user gets: the packages, both ways to install, and one-crate projects.
//!
//! The install from git sees the last commit, not the working tree.

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::Result;
use crate::python::Python;
use crate::shell::{self, cargo, root};

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Each family, with the families that it builds on.
const FAMILIES: [(&str, &[&str]); 8] = [
    ("interval", &[]),
    ("proper-interval", &["interval"]),
    ("k-proper", &["interval"]),
    ("circular-arc", &["interval"]),
    ("permutation", &[]),
    ("bipartite-permutation", &["permutation"]),
    ("circular-permutation", &["permutation"]),
    ("chordal", &[]),
];

/// What any family may bring along, besides the macros that build `thiserror`.
const FOUNDATIONS: [&str; 8] = [
    "bytemuck",
    "either",
    "tersegraph-bits",
    "tersegraph-graph",
    "tersegraph-grid",
    "tersegraph-hops",
    "tersegraph-rmq",
    "thiserror",
];

/// A folder outside the checkout, in which Cargo takes the unpacked packages for the published ones.
struct Outside {
    folder: tempfile::TempDir,
}

impl Outside {
    fn new() -> Result<Self> {
        let (folder, target) = (tempfile::tempdir()?, shell::target()?);
        let mut patches = String::from("[patch.crates-io]\n");
        for package in shell::packages()? {
            let name = format!("{}-{VERSION}", package.name);
            let archive = target.join("package").join(format!("{name}.crate"));
            shell::run(Command::new("tar").arg("-xmzf").arg(archive).current_dir(&folder))?;
            patches += &format!("{} = {{ path = {:?} }}\n", package.name, folder.path().join(name));
        }
        fs::write(folder.path().join("patches.toml"), patches)?;
        // Cargo would take an earlier run's build of a crate from git, or from an archive, for this one's.
        if target.join("outside").exists() {
            fs::remove_dir_all(target.join("outside"))?;
        }
        Ok(Self { folder })
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn cargo(&self, arguments: &str, patched: bool) -> Result<Command> {
        let mut command = cargo(arguments);
        shell::build_outside(command.current_dir(&self.folder))?;
        if patched {
            command.arg("--config").arg(self.path("patches.toml"));
        }
        Ok(command)
    }

    /// Installs, then runs the README's example on a copy of its input.
    fn check_install(&self, mut install: Command, name: &str) -> Result {
        shell::run(install.arg("--root").arg(self.path(name)))?;
        let readme = fs::read_to_string(root().join("README.md"))?;
        let (_, example) = readme
            .split_once("--release -p tersegraph-cli -- ")
            .ok_or("the README has no example")?;
        let mut lines = example.lines();
        let arguments = lines.next().unwrap_or_default().split_whitespace();
        let shown: Vec<_> = lines
            .take_while(|line| !line.starts_with(['`', '$']))
            .flat_map(str::split_whitespace)
            .collect();
        fs::create_dir_all(self.path("examples"))?;
        fs::copy(root().join("examples/meetings.csv"), self.path("examples/meetings.csv"))?;
        let printed = shell::output(
            Command::new(self.path(name).join("bin/tersegraph"))
                .args(arguments)
                .current_dir(&self.folder),
        )?;
        if shown.is_empty() || !printed.split_whitespace().eq(shown) {
            return Err(format!("the README's example printed:\n{printed}").into());
        }
        println!("installed from {name}, and the README's example runs");
        Ok(())
    }

    /// Builds a project with one `dependency`, and checks that it brings only `allowed` crates.
    fn check_project(&self, dependency: &str, module: &str, allowed: &BTreeSet<String>) -> Result {
        let project = self.path("project");
        fs::create_dir_all(project.join("src"))?;
        let manifest = format!(
            "[package]\nname = \"project\"\nedition = \"2024\"\n\n[dependencies]\n{dependency}\n"
        );
        fs::write(project.join("Cargo.toml"), manifest)?;
        fs::write(
            project.join("src/main.rs"),
            format!("fn main() {{ assert!({module}::Options::new().distance_index()); }}"),
        )?;
        let in_project =
            |arguments| shell::output(self.cargo(arguments, true)?.current_dir(&project));
        in_project("run --quiet")?;
        let tree = in_project("tree --quiet --edges normal,no-proc-macro --prefix none")?;
        let mut names = tree.lines().skip(1).filter_map(|line| line.split(' ').next());
        names
            .find(|name| !allowed.contains(*name))
            .map_or(Ok(()), |extra| Err(format!("`{dependency}` pulls in {extra}").into()))
    }
}

pub fn run() -> Result {
    let python = Python::find()?;
    // The projects below build the packages. Cargo's own check would take a dependency of the same
    // version from its cache of an earlier run.
    shell::run(&mut cargo("package --workspace --allow-dirty --no-verify"))?;
    let outside = Outside::new()?;
    for (family, refined) in FAMILIES {
        let families = refined.iter().chain([&family]).map(|name| format!("tersegraph-{name}"));
        let mut allowed: BTreeSet<_> =
            FOUNDATIONS.map(String::from).into_iter().chain(families).collect();
        let module = family.replace('-', "_");
        outside.check_project(
            &format!("tersegraph-{family} = \"{VERSION}\""),
            &format!("tersegraph_{module}"),
            &allowed,
        )?;
        allowed.extend(["tersegraph", "tersegraph-any"].map(String::from));
        let facade =
            format!("tersegraph = {{ version = \"{VERSION}\", features = [\"{family}\"] }}");
        outside.check_project(&facade, &format!("tersegraph::{module}"), &allowed)?;
        println!("{family} builds alone");
    }
    let mut from_packages = outside.cargo("install --quiet", true)?;
    from_packages.arg("--path").arg(outside.path(&format!("tersegraph-cli-{VERSION}")));
    outside.check_install(from_packages, "packages")?;
    let mut from_git = outside.cargo("install --quiet --locked tersegraph-cli --git", false)?;
    from_git.arg(shell::root_url());
    outside.check_install(from_git, "git")?;
    python.check_installs()
}
