//! What the shape of a file costs: `degree` on the same records, laid out in different ways.

use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use crate::scale::peak_memory;
use crate::{Result, shell};

const ROWS: usize = 5_000_000;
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
    fn degrees(&self) -> Result<Vec<u32>> {
        let degree = |line: &str| Ok(line.rsplit('\t').next().unwrap_or_default().parse()?);
        fs::read_to_string(&self.output)?.lines().map(degree).collect()
    }
}

/// The arguments of `degree`, and the degrees that it must print.
type Entrant<'a> = (&'a str, &'a [u32]);

struct Table {
    program: PathBuf,
    scratch: tempfile::TempDir,
    text: String,
}

impl Table {
    fn write(&self, name: &str, lines: impl Iterator<Item = String>) -> Result {
        let mut file = BufWriter::new(File::create(self.scratch.path().join(name))?);
        for line in lines {
            writeln!(file, "{line}")?;
        }
        // Else the disk would be written to during the runs.
        Ok(file.into_inner()?.sync_all()?)
    }

    fn run(&self, words: &str, output: &str) -> Run {
        let mut command = Command::new(&self.program);
        command.arg("degree").args(words.split(' ')).current_dir(&self.scratch);
        Run { command, output: self.scratch.path().join(output), millis: f64::MAX }
    }

    /// Times two runs in turn, and adds their row if both are right.
    fn compare(&mut self, what: &str, beside: &str, entrants: [Entrant<'_>; 2]) -> Result {
        let mut runs = [self.run(entrants[0].0, "first"), self.run(entrants[1].0, "second")];
        let peaks = [runs[0].peak()?, runs[1].peak()?];
        for side in [0, 1].repeat(ROUNDS) {
            runs[side].time()?;
        }
        for (run, (words, right)) in runs.iter().zip(entrants) {
            if run.degrees()? != right {
                return Err(format!("degree {words}: the answers are wrong").into());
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

    /// The rows of `reads`: sorted, shuffled, as CSV and annotated.
    fn layouts(&mut self) -> Result {
        let mut generate = Command::new(&self.program);
        let sorted = shell::output(generate.args(["generate", "reads", &ROWS.to_string()]))?;
        let rows: Vec<_> = sorted.lines().collect();
        let degrees = degrees_by_definition(&rows).ok_or("`generate` printed no BED")?;
        let mut generate = Command::new(&self.program);
        let order = shell::output(generate.args(["generate", "shuffled", &ROWS.to_string()]))?;
        let order: Vec<usize> =
            order.split_whitespace().map(str::parse).collect::<std::result::Result<_, _>>()?;
        let first = order.iter().min().copied().unwrap_or(0);
        let shuffled = || order.iter().map(|place| rows[place - first]);
        let shuffled_degrees: Vec<_> = order.iter().map(|place| degrees[place - first]).collect();

        self.write("sorted.bed", rows.iter().map(|&row| row.into()))?;
        self.write("shuffled.bed", shuffled().map(String::from))?;
        let with_header = ["chrom\tstart\tend"].into_iter().chain(shuffled());
        self.write("shuffled.csv", with_header.map(|row| row.replace('\t', ",")))?;

        let sorted = ("sorted.bed", &degrees[..]);
        let shuffled = ("shuffled.bed", &shuffled_degrees[..]);
        let table = ("shuffled.csv --group chrom", &shuffled_degrees[..]);
        self.compare("5e6 shuffled rows of BED", "sorted", [shuffled, sorted])?;
        self.compare("those rows as CSV", "BED", [table, shuffled])?;
        let annotated = ("sorted.bed --annotate", &degrees[..]);
        self.compare("`--annotate`, sorted", "without", [annotated, sorted])
    }

    /// Rows that would all meet, but that each is on a sequence of its own. The names are in no order.
    fn groups(&mut self) -> Result {
        const MANY: usize = 10_000_000;
        let row = |index: usize| {
            let name = (index as u32).wrapping_mul(0x9e37_79b9);
            format!("read{name:08x}\t{}\t{}", index % 100, 100 + index % 900)
        };
        self.write("many.bed", (0..MANY).map(row))?;
        self.write("fewer.bed", (0..MANY / 10).map(row))?;
        let zeros = vec![0; MANY];
        let entrants = [("many.bed", &zeros[..]), ("fewer.bed", &zeros[..MANY / 10])];
        self.compare("a group for each of 1e7 rows", "1e6 rows", entrants)
    }
}

/// For rows on one sequence, none empty: the others that start before its end and end after its start.
fn degrees_by_definition(rows: &[&str]) -> Option<Vec<u32>> {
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

pub fn run() -> Result<String> {
    let text = "\n## files\n\n\
        | `degree` on | beside | time | beside | ratio | peak memory | beside | ratio |\n\
        |---|---|---|---|---|---|---|---|\n";
    let mut table =
        Table { program: shell::program()?, scratch: tempfile::tempdir()?, text: text.into() };
    table.layouts()?;
    table.groups()?;
    Ok(table.text)
}
