//! The three ways to install. That from git sees the last commit, not the working tree.

use std::ffi::OsString;
use std::fs;
use std::path::Path;

use super::{Python, package};
use crate::Result;
use crate::shell::{self, root};

/// Follows the README's example.
const IS_TYPED: &str = "
import pathlib
assert {'py.typed', '_native.pyi'} <= {file.name for file in pathlib.Path(tg.__file__).parent.iterdir()}
";

impl Python {
    /// Installs from a wheel, from the source distribution and from git, each in an empty
    /// environment outside the checkout, and runs the README's example there.
    pub fn check_installs(&self) -> Result {
        let readme = fs::read_to_string(root().join("README.md"))?;
        let (_, example) = readme.split_once("```python\n").ok_or("the README has no Python")?;
        let example = example.split("```").next().unwrap_or_default().to_owned() + IS_TYPED;

        let outside = tempfile::tempdir()?;

        let builder = self.empty(&outside.path().join("builder"))?;
        shell::run(builder.pip("install").arg("build"))?;
        let dist = outside.path().join("dist");
        let mut build = builder.module("build --sdist --wheel --outdir");
        shell::run(shell::build_outside(build.arg(&dist).arg(package()))?)?;

        for (name, source) in [
            ("wheel", file_in(&dist, "-abi3-")?),
            ("source", file_in(&dist, ".tar.gz")?),
            ("git", format!("git+{}#subdirectory=crates/python", shell::root_url()).into()),
        ] {
            let venv = self.empty(&outside.path().join(name))?;
            let mut install = venv.pip("install");
            shell::run(shell::build_outside(install.arg(source).current_dir(&outside))?)?;
            shell::run(venv.python().args(["-c", &example]).current_dir(&outside))?;
            println!("pip installed from {name}, and the README's example runs");
        }
        Ok(())
    }
}

/// The path of a file whose name holds `part`.
fn file_in(folder: &Path, part: &str) -> Result<OsString> {
    let mut files = fs::read_dir(folder)?.flatten();
    let file = files.find(|file| file.file_name().to_string_lossy().contains(part));
    Ok(file.ok_or_else(|| format!("no file with {part} in its name was built"))?.path().into())
}
