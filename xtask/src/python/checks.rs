//! Lints, types and tests.

use std::env::consts::DLL_SUFFIX;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use super::{Python, package};
use crate::Result;
use crate::shell::{self, PROFILE, TESTED, cargo, root};

impl Python {
    pub fn check(&self) -> Result {
        let venv = self.with("tools", &package().join("requirements-dev.txt"))?;
        for task in ["format --check", "check"] {
            let options = "--no-cache --config crates/python/pyproject.toml --exclude target";
            shell::run(venv.module(&format!("ruff {task} {options}")).current_dir(root()))?;
        }
        let in_package = |arguments| {
            let mut command = venv.module(arguments);
            command.current_dir(package()).env("MYPY_CACHE_DIR", self.folder.join("mypy"));
            command
        };
        shell::run(&mut in_package("mypy"))?;

        // With the packages and features of the Rust tests, and one of those tests to bring in their
        // dependencies' features too, only the extension is left to compile.
        shell::run(&mut cargo(&format!(
            "build {PROFILE} {TESTED} --lib --bin tersegraph --test bits"
        )))?;
        let program = shell::target()?.join("ci/tersegraph");
        let site = self.stage("ci")?;
        for arguments in [
            "mypy.stubtest tersegraph._native --mypy-config-file pyproject.toml",
            "pytest --quiet -p no:cacheprovider",
        ] {
            let mut command = in_package(arguments);
            command.env("PYTHONPATH", &site).env("TERSEGRAPH", &program);
            shell::run(&mut command)?;
        }
        Ok(())
    }

    /// A folder from which the package can be imported, with the extension of Cargo's folder `build`.
    fn stage(&self, build: &str) -> Result<PathBuf> {
        let library = shell::target()?.join(format!("{build}/libtersegraph_python{DLL_SUFFIX}"));
        let site = self.folder.join(build);
        if site.exists() {
            fs::remove_dir_all(&site)?;
        }
        shell::run(Command::new("cp").arg("-R").arg(package().join("python")).arg(&site))?;
        fs::copy(library, site.join("tersegraph/_native.abi3.so"))?;
        Ok(site)
    }

    /// Runs the benchmark on a build without flags, as pip makes it.
    pub fn bench(&self) -> Result {
        let benches = root().join("benches/python");
        let venv = self.with("peers", &benches.join("requirements.txt"))?;
        shell::run(&mut cargo(
            "build --quiet --release --package tersegraph-python --all-features",
        ))?;
        let site = self.stage("release")?;
        shell::run(venv.python().arg(benches.join("frames.py")).env("PYTHONPATH", site))
    }
}
