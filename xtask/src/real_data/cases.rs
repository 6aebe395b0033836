//! Runs a folder of inputs that tempt a misread.
//!
//! Each line of its `cases.tsv` is a command, its right output (` / ` between lines, a space for a
//! tab), and a pattern that a refusal or a warning may match instead.

use std::fs;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use regex_lite::RegexBuilder;

use crate::Result;

/// Processor time is limited, since a busy machine stretches any other.
const CPU_SECONDS: u32 = 2;
const MEMORY_KIB: u32 = 100_000_000 / 1024;

struct Cases<'a> {
    program: &'a Path,
    folder: &'a Path,
    scratch: &'a Path,
    /// Whether there is a shell to set limits with.
    limited: bool,
}

/// Returns the number of checks, all of which passed.
pub fn run(program: &Path, folder: &Path, scratch: &Path) -> Result<usize> {
    let limited = is_installed("sh", &["-c", "ulimit -t 2"]);
    if !limited {
        println!("real-data: skipped the limits on time and memory, which need sh");
    }
    let cases = Cases { program, folder, scratch, limited };
    let mut outcomes = Vec::new();
    for line in fs::read_to_string(folder.join("cases.tsv"))?.lines().skip(1) {
        let mut cells = line.split('\t');
        let [command, right, pattern] = [(); 3].map(|()| cells.next().unwrap_or_default());
        outcomes.push((command.to_owned(), cases.check(command, right, pattern)));
    }
    // The README of the folder that has this file asks for three more checks.
    if folder.join("hash_names.csv").exists() {
        outcomes.push(("edges read back".into(), cases.edges_read_back()));
        outcomes.push(("padding fits in memory".into(), cases.padding_fits()));
        if is_installed("dot", &["-V"]) {
            outcomes.push(("Graphviz shows names".into(), cases.graphviz_shows_names()));
        } else {
            println!("real-data: skipped the names in a picture, which need Graphviz");
        }
    }
    let failures: Vec<_> = (outcomes.iter())
        .filter_map(|(name, outcome)| Some(format!("{name}: {}", outcome.as_ref().err()?)))
        .collect();
    if failures.is_empty() { Ok(outcomes.len()) } else { Err(failures.join("\n").into()) }
}

fn is_installed(tool: &str, arguments: &[&str]) -> bool {
    Command::new(tool).args(arguments).output().is_ok_and(|output| output.status.success())
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).trim_end().to_owned()
}

impl Cases<'_> {
    /// Runs the command line in the folder, within the limits.
    fn run(&self, words: &str, input: Stdio) -> Result<Output> {
        let mut command = Command::new(if self.limited { Path::new("sh") } else { self.program });
        if self.limited {
            let script = format!("ulimit -t {CPU_SECONDS}; ulimit -d {MEMORY_KIB}; exec \"$@\"");
            // The stack of each thread counts as memory, used or not.
            command.args(["-c", &script, "sh"]).arg(self.program).env("RAYON_NUM_THREADS", "2");
        }
        let output =
            command.args(words.split(' ')).current_dir(self.folder).stdin(input).output()?;
        match output.status.code() {
            Some(0..=2) => Ok(output),
            _ => Err(format!("{}; it crashed or passed a limit", output.status).into()),
        }
    }

    /// What a command that must succeed prints.
    fn printed(&self, words: &str, input: Stdio) -> Result<String> {
        let output = self.run(words, input)?;
        if output.status.success() {
            Ok(text(&output.stdout))
        } else {
            Err(text(&output.stderr).into())
        }
    }

    fn check(&self, command: &str, right: &str, pattern: &str) -> Result {
        let output = self.run(command, Stdio::null())?;
        let printed = text(&output.stdout).replace('\t', " ").replace('\n', " / ");
        let is_right = !right.is_empty() && output.status.success() && printed == right;
        // A message starts with the file's name, which often holds the word that is looked for.
        let file = command.split(' ').nth(1).unwrap_or_default();
        let message = text(&output.stderr).replace(file, "");
        let is_told = !pattern.is_empty()
            && RegexBuilder::new(pattern).case_insensitive(true).build()?.is_match(&message);
        if is_right || is_told || pattern == "." {
            return Ok(());
        }
        Err(format!("printed {printed:?} and {message:?}").into())
    }

    /// Prints to a file, and returns that as the input of another program.
    fn piped(&self, words: &str) -> Result<Stdio> {
        let path = self.scratch.join("piped");
        fs::write(&path, self.printed(words, Stdio::null())? + "\n")?;
        Ok(fs::File::open(path)?.into())
    }

    fn edges_read_back(&self) -> Result {
        const INPUT: &str = "hash_names.csv --name name";
        let direct = self.printed(&format!("edges {INPUT}"), Stdio::null())?;
        let degrees = self.printed(&format!("degree {INPUT}"), Stdio::null())?;
        let again = |command| self.printed(command, self.piped(&format!("edges {INPUT}"))?);
        if again("edges -")? == direct && again("degree -")? == degrees {
            return Ok(());
        }
        Err(format!("{direct:?} is read as another graph").into())
    }

    fn graphviz_shows_names(&self) -> Result {
        let graph = self.piped("edges percent.csv --name name --to dot")?;
        let picture = text(&Command::new("dot").arg("-Tsvg").stdin(graph).output()?.stdout);
        let degrees = self.printed("degree percent.csv --name name", Stdio::null())?;
        let mut names = degrees.lines().filter_map(|line| line.split('\t').next());
        match names.find(|name| !picture.contains(&format!(">{name}</text>"))) {
            Some(name) => Err(format!("the picture lacks {name:?}").into()),
            None => Ok(()),
        }
    }

    fn padding_fits(&self) -> Result {
        self.printed("degree padding.csv.gz --annotate", Stdio::null()).map(drop)
    }
}
