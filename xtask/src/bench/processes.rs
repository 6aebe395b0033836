//! The command line beside bedtools, as whole processes on a million rows.

use std::fmt::Write;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;

use crate::{Result, shell};

/// Runs of each process; the best counts.
const ROUNDS: usize = 9;

struct Table {
    program: PathBuf,
    scratch: tempfile::TempDir,
    text: String,
}

/// A command, and what a row calls it.
type Entrant<'a> = (&'a str, Command);

impl Table {
    fn path(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }

    fn command(&self, program: impl Into<PathBuf>, words: &str) -> Command {
        let mut command = Command::new(program.into());
        command.args(words.split(' ')).current_dir(&self.scratch);
        command
    }

    fn ours(&self, words: &str) -> Entrant<'static> {
        ("", self.command(&self.program, words))
    }

    fn bedtools(&self, words: &str) -> Entrant<'static> {
        ("bedtools ", self.command("bedtools", words))
    }

    /// Times two commands in turn with `queries` for their input, and adds their row if `agree`
    /// accepts their outputs.
    fn race(
        &mut self,
        what: &str,
        mut entrants: [Entrant<'_>; 2],
        agree: fn(&str, &str) -> bool,
    ) -> Result {
        let outputs = ["first", "second"].map(|name| self.path(name));
        let mut best = [f64::MAX; 2];
        for side in [0, 1].repeat(ROUNDS) {
            let command = &mut entrants[side].1;
            command.stdin(File::open(self.path("queries"))?).stdout(File::create(&outputs[side])?);
            let start = Instant::now();
            shell::run(command)?;
            best[side] = best[side].min(1e3 * start.elapsed().as_secs_f64());
        }
        if !agree(&fs::read_to_string(&outputs[0])?, &fs::read_to_string(&outputs[1])?) {
            return Err(format!("{what}: the answers differ").into());
        }
        let ([(one, _), (other, _)], [ours, peer]) = (entrants, best);
        let gain = peer / ours;
        Ok(writeln!(
            self.text,
            "| {what} | {one}{ours:.0} ms | {other}{peer:.0} ms | {gain:.1}× better |"
        )?)
    }
}

fn last_column(text: &str) -> impl Iterator<Item = Option<u64>> {
    text.lines().map(|line| line.rsplit('\t').next()?.parse().ok())
}

pub fn run() -> Result<String> {
    let text = "\n## cli\n\n| what | ours | beside | ratio |\n|---|---|---|---|\n".to_owned();
    let mut table = Table { program: shell::program()?, scratch: tempfile::tempdir()?, text };
    for (file, words) in [
        ("a.bed", "generate reads 1000000"),
        ("b.bed", "generate reads 1000000 --seed 2"),
        ("a.tsg", "build a.bed -o -"),
    ] {
        shell::run(table.ours(words).1.stdout(File::create(table.path(file))?))?;
    }
    // With a thirtieth of their length, the reads fall into many components.
    let shorten = |row: &str| {
        let mut ends = row.split('\t').filter_map(|field| field.parse::<u64>().ok());
        let (start, end) = (ends.next()?, ends.next()?);
        Some(format!("chr1\t{start}\t{}\n", start + (end - start).div_ceil(30)))
    };
    let short: String =
        fs::read_to_string(table.path("a.bed"))?.lines().filter_map(shorten).collect();
    fs::write(table.path("short.bed"), short)?;
    let lines = (1..=1_000_000_u64)
        .map(|u| format!("distance {u} {}\nneighbors {u}\n", u * 7919 % 1_000_000 + 1));
    fs::write(table.path("queries"), lines.collect::<String>())?;

    table.race(
        "`degree`",
        [table.ours("degree a.bed"), table.bedtools("intersect -sorted -c -a a.bed -b a.bed")],
        |ours, theirs| last_column(ours).map(|degree| Some(degree? + 1)).eq(last_column(theirs)),
    )?;
    table.race(
        "`overlap --count`",
        [
            table.ours("overlap a.bed b.bed --count"),
            table.bedtools("intersect -sorted -c -a a.bed -b b.bed"),
        ],
        |ours, theirs| last_column(ours).eq(last_column(theirs)),
    )?;
    for (what, file) in
        [("`merge --gap 0`", "a.bed"), ("`merge --gap 0`, short reads", "short.bed")]
    {
        let ours = table.ours(&format!("merge {file} --gap 0"));
        table.race(what, [ours, table.bedtools(&format!("merge -i {file}"))], |ours, theirs| {
            ours.lines().filter_map(|row| Some(row.rsplit_once('\t')?.0)).eq(theirs.lines())
        })?;
    }
    let reads = fs::read_to_string(table.path("a.bed"))?;
    fs::write(
        table.path("genome"),
        format!("chr1\t{}\n", last_column(&reads).flatten().max().unwrap_or(0)),
    )?;
    table.race(
        "`depth`",
        [table.ours("depth a.bed"), table.bedtools("genomecov -bg -i a.bed -g genome")],
        |ours, theirs| ours == theirs,
    )?;
    table.race(
        "`pack --capacity 10`",
        [table.ours("pack a.bed --capacity 10"), ("`color` ", table.ours("color a.bed").1)],
        |packed, _| last_column(packed).max() == Some(Some(10)),
    )?;
    let query = |name, threads| {
        let (_, mut command) = table.ours("query a.tsg");
        command.env("RAYON_NUM_THREADS", threads);
        (name, command)
    };
    table.race(
        "`query`, 2e6 lines",
        [query("two threads ", "2"), query("one thread ", "1")],
        |two, one| two == one,
    )?;
    Ok(table.text)
}
