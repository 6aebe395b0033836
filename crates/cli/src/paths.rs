//! Paths as arguments, where `-` stands for standard input or output.

use std::io;
use std::path::Path;

use anyhow::{Result, ensure};
use tersegraph::dataset::internal::Source;

use crate::mapping;

pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn source(path: &Path) -> Result<Source<'static>> {
    mapping::in_place(match is_dash(path) {
        true => Source::stream("standard input", io::stdin().lock())?,
        false => Source::file(path)?,
    })
}

/// Refuses to write over the file that is being read.
pub fn check_distinct(input: &Path, output: &Path) -> Result<()> {
    // On Linux these are links to the files that the shell redirected.
    let file = |path: &Path, standard: &str| {
        let path = if is_dash(path) { Path::new(standard) } else { path };
        path.canonicalize().ok().filter(|path| path.is_file())
    };
    let read = file(input, "/dev/stdin");
    let name = if is_dash(output) { Path::new("standard output") } else { output };
    ensure!(
        read.is_none() || read != file(output, "/dev/stdout"),
        "{} is the input; write to another file",
        name.display()
    );
    Ok(())
}
