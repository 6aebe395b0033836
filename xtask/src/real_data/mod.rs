//! Checks the command line against files with known answers.
//!
//! The folder's `README.md` has a table of file, options, vertices, edges, components, clique and
//! independent set. Its figures from other tools are checked too. Every file in `odd/`
//! must be read, and no `graphs/*.gr` is chordal. A folder
//! `cases` beside it is run too.

mod cases;
mod depth;
mod peers;

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::{Result, shell};

fn files(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = folder.read_dir().map_err(|error| format!("{}: {error}", folder.display()))?;
    entries.map(|entry| Ok(entry?.path())).collect()
}

/// The five figures, and the sizes of the colouring and the clique cover, which equal the last two.
fn figures(program: &Path, file: &Path, options: &[&str]) -> Result<[u64; 7]> {
    let ask = |command: &[&str]| {
        shell::output(Command::new(program).args(command).arg(file).args(options))
    };
    let info: Value = serde_json::from_str(&ask(&["info", "--json"])?)?;
    let field = |name: &str| info[name].as_u64().ok_or_else(|| format!("info has no {name}"));
    let lines = |command| ask(&[command]).map(|text| text.lines().count() as u64);
    let classes = |command| {
        ask(&[command]).map(|text| {
            text.lines()
                .filter_map(|line| line.rsplit('\t').next()?.parse().ok())
                .max()
                .unwrap_or(0)
        })
    };
    Ok([
        field("vertices")?,
        field("edges")?,
        field("components")?,
        lines("clique")?,
        lines("independent-set")?,
        classes("color")?,
        classes("clique-cover")?,
    ])
}

pub fn run(folder: &Path) -> Result {
    let (program, scratch, readme) =
        (shell::program()?, tempfile::tempdir()?, folder.join("README.md"));
    let (saved, mut checked) = (scratch.path().join("graph.tsg"), 0);
    let text = std::fs::read_to_string(&readme)
        .map_err(|error| format!("{}: {error}", readme.display()))?;
    let mut inputs = Vec::new();
    for row in text.lines() {
        let cells: Vec<_> = row.split('|').map(str::trim).collect();
        let ["", file, options, listed @ .., ""] = cells.as_slice() else { continue };
        let Some(file) = file.split(' ').next().filter(|file| file.contains('/')) else { continue };
        let (path, options) =
            (folder.join(file), Vec::from_iter(options.trim_matches('`').split_whitespace()));
        shell::run(
            Command::new(&program).arg("build").arg(&path).args(&options).arg("-o").arg(&saved),
        )?;
        for found in [figures(&program, &path, &options)?, figures(&program, &saved, &[])?] {
            let agree = listed
                .iter()
                .zip(found)
                .all(|(listed, found)| listed.is_empty() || *listed == found.to_string());
            if !agree || found[3..5] != found[5..] {
                return Err(format!("{file}: found {found:?}, listed {listed:?}").into());
            }
        }
        checked += 1;
        inputs.push(peers::Input { path, options });
    }
    if checked == 0 {
        return Err(format!("{} lists no file", readme.display()).into());
    }
    checked += peers::run(&program, &text, &inputs)?;
    checked += depth::run(&program, &inputs, scratch.path())?;
    for path in files(&folder.join("odd"))? {
        figures(&program, &path, &[])?;
        checked += 1;
    }
    for path in files(&folder.join("graphs"))?
        .iter()
        .filter(|path| path.extension().is_some_and(|ending| ending == "gr"))
    {
        if Command::new(&program)
            .arg("recognize")
            .arg(path)
            .args(["--family", "chordal"])
            .output()?
            .status
            .code()
            != Some(1)
        {
            return Err(format!("{} should be found not chordal", path.display()).into());
        }
        checked += 1;
    }
    for name in ["cases", "misreads"] {
        let cases = folder.canonicalize()?.with_file_name(name);
        if cases.is_dir() {
            checked += cases::run(&program, &cases, scratch.path())?;
        } else {
            println!("real-data: skipped {}, which is not there", cases.display());
        }
    }
    println!("real-data: {checked} passed, 0 failed");
    Ok(())
}
