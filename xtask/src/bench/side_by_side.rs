//! Times two of our own commands in turn, and checks the last column of what each prints.

use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use crate::scale::peak_memory;
use crate::{Result, shell};

/// Timed runs of each process; the best counts.
const ROUNDS: usize = 5;

/// A process, and the least time that it has taken.
struct Run {
    command: Command,
    output: PathBuf,
    millis: f64,
}

impl Run {
    fn prepared(&mut self) -> Result<&mut Command> {
        Ok(self.command.stdout(File::create(&self.output)?))
    }

    fn time(&mut self) -> Result {
        let command = self.prepared()?;
        let start = Instant::now();
        shell::run(command)?;
        self.millis = self.millis.min(1e3 * start.elapsed().as_secs_f64());
        Ok(())
    }

    /// The most MiB that it holds, if the system tells. Watching takes time, so this run is not timed.
    fn peak(&mut self) -> Result<Option<u64>> {
        let mut child = self.prepared()?.spawn()?;
        let mut peak = None;
        while child.try_wait()?.is_none() {
            peak = peak.max(peak_memory(child.id()));
            std::thread::sleep(Duration::from_millis(1));
        }
        if child.wait()?.success() { Ok(peak) } else { Err("a run failed".into()) }
    }

    /// The last column of what it printed.
    fn last_column(&self) -> Result<Vec<u32>> {
        let degree = |line: &str| Ok(line.rsplit('\t').next().unwrap_or_default().parse()?);
        fs::read_to_string(&self.output)?.lines().map(degree).collect()
    }
}

/// A command, which may end in `with threads N`, and the last column that it must print.
type Entrant<'a> = (&'a str, &'a [u32]);

pub struct Table {
    pub program: PathBuf,
    pub scratch: tempfile::TempDir,
    pub text: String,
}

impl Table {
    /// An empty table for a suite, with the title of its first column.
    pub fn new(suite: &str, title: &str) -> Result<Self> {
        let text = format!(
            "\n## {suite}\n\n| {title} | beside | time | beside | ratio | peak memory | beside | ratio |\n\
             |---|---|---|---|---|---|---|---|\n"
        );
        Ok(Self { program: shell::program()?, scratch: tempfile::tempdir()?, text })
    }

    pub fn write(&self, name: &str, lines: impl Iterator<Item = String>) -> Result {
        let mut file = BufWriter::new(File::create(self.scratch.path().join(name))?);
        for line in lines {
            writeln!(file, "{line}")?;
        }
        // Else the disk would be written to during the runs.
        Ok(file.into_inner()?.sync_all()?)
    }

    fn run(&self, words: &str, output: &str) -> Run {
        let mut command = Command::new(&self.program);
        let threads = words.split_once(" with threads ");
        command.envs(threads.map(|(_, count)| ("RAYON_NUM_THREADS", count)));
        command
            .args(threads.map_or(words, |(words, _)| words).split(' '))
            .current_dir(&self.scratch);
        Run { command, output: self.scratch.path().join(output), millis: f64::MAX }
    }

    /// Times two runs in turn, and adds their row if both are right.
    pub fn compare(&mut self, what: &str, beside: &str, entrants: [Entrant<'_>; 2]) -> Result {
        let mut runs = [self.run(entrants[0].0, "first"), self.run(entrants[1].0, "second")];
        let peaks = [runs[0].peak()?, runs[1].peak()?];
        for side in [0, 1].repeat(ROUNDS) {
            runs[side].time()?;
        }
        for (run, (words, right)) in runs.iter().zip(entrants) {
            if run.last_column()? != right {
                return Err(format!("{words}: the answers are wrong").into());
            }
        }
        let [one, other] = runs.map(|run| run.millis);
        write!(
            self.text,
            "| {what} | {beside} | {one:.0} ms | {other:.0} ms | {:.2} ",
            one / other
        )?;
        match peaks {
            [Some(one), Some(other)] => {
                let ratio = one as f64 / other as f64;
                writeln!(self.text, "| {one} MiB | {other} MiB | {ratio:.2} |")?;
            }
            _ => writeln!(self.text, "| | | |")?,
        }
        Ok(())
    }
}

/// For rows on one sequence, none empty: the others that start before its end and end after its start.
pub fn degrees_by_definition(rows: &[&str]) -> Option<Vec<u32>> {
    let column = |index| -> Option<Vec<u64>> {
        rows.iter().map(|row| row.split('\t').nth(index)?.parse().ok()).collect()
    };
    let (starts, ends) = (column(1)?, column(2)?);
    let mut rising_ends = ends.clone();
    rising_ends.sort_unstable();
    let degree = |(&start, &end)| {
        let started = starts.partition_point(|&other| other < end);
        (started - rising_ends.partition_point(|&other| other <= start) - 1) as u32
    };
    Some(starts.iter().zip(&ends).map(degree).collect())
}
