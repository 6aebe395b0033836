//! The Python package's checks, each in a virtual environment of its own.

mod checks;
mod installs;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::Result;
use crate::shell::{self, root};

/// The package runs on 3.10, but the pinned tools do not.
const PROBE: &str = "import ensurepip, sys, venv; sys.exit(sys.version_info < (3, 11))";

/// An interpreter that can make virtual environments.
pub struct Python {
    program: OsString,
    /// Where those and the caches are kept.
    folder: PathBuf,
}

/// The package's own folder.
fn package() -> PathBuf {
    root().join("crates/python")
}

impl Python {
    /// The one that `PYTHON` names, or else the first on the path.
    pub fn find() -> Result<Self> {
        let usual = || vec!["python3".into(), "python".into()];
        let candidates = env::var_os("PYTHON").map_or_else(usual, |named| vec![named]);
        let serves = |program: &OsString| {
            let probe = Command::new(program).args(["-c", PROBE]).output();
            probe.is_ok_and(|output| output.status.success())
        };
        let program = candidates.into_iter().find(|program| cfg!(unix) && serves(program));
        let program = program.ok_or("this needs Python 3.11 or later with venv, on Unix")?;
        Ok(Self { program, folder: shell::target()?.join("python") })
    }

    /// A virtual environment with only pip in it.
    fn empty(&self, folder: &Path) -> Result<Venv> {
        shell::run(Command::new(&self.program).args(["-m", "venv", "--clear"]).arg(folder))?;
        Ok(Venv(folder.to_owned()))
    }

    /// One that has what a file of `requirements` lists. It is kept until that file changes.
    fn with(&self, name: &str, requirements: &Path) -> Result<Venv> {
        let kept = Venv(self.folder.join(name));
        let installed = kept.0.join("requirements.txt");
        let runs = kept.python().arg("--version").output().is_ok();
        if runs && fs::read(&installed).ok() == Some(fs::read(requirements)?) {
            return Ok(kept);
        }
        eprintln!("installing {}", requirements.display());
        let venv = self.empty(&kept.0)?;
        // Only the few modules that are imported need compiling.
        shell::run(venv.pip("install").args(["--no-compile", "--requirement"]).arg(requirements))?;
        fs::copy(requirements, installed)?;
        Ok(venv)
    }
}

struct Venv(PathBuf);

impl Venv {
    fn python(&self) -> Command {
        let mut command = Command::new(self.0.join("bin/python"));
        // The tests start several interpreters, each of which would compile pandas anew.
        command.env_remove("PYTHONPATH").env_remove("PYTHONDONTWRITEBYTECODE");
        command
    }

    /// Runs a module, with arguments that hold no spaces.
    fn module(&self, arguments: &str) -> Command {
        let mut command = self.python();
        command.arg("-m").args(arguments.split_whitespace());
        command
    }

    fn pip(&self, task: &str) -> Command {
        self.module(&format!("pip {task} --quiet --disable-pip-version-check"))
    }
}
