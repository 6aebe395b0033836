//! Saved graphs as whole processes: a mapped one beside tabix, and the peak memory of those without an index.

use std::fmt::Write;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::{Result, shell};

/// Ranges that each tool is asked for, one process for each.
const RANGES: u64 = 200;
/// The reads on each chromosome. Ten times as many would pass the last position that tabix can index.
const READS: u64 = 10_000_000;

struct Folder {
    program: PathBuf,
    scratch: tempfile::TempDir,
}

impl Folder {
    /// A command line, in which `tersegraph` is our program.
    fn command(&self, words: &str) -> Command {
        let mut words = words.split(' ').map(|word| self.resolve(word));
        let mut command = Command::new(words.next().unwrap_or_default());
        command.args(words).current_dir(&self.scratch);
        command
    }

    fn resolve(&self, word: &str) -> PathBuf {
        if word == "tersegraph" { self.program.clone() } else { word.into() }
    }

    fn write(&self, file: &str, words: &str) -> Result {
        shell::run(self.command(words).stdout(File::create(self.scratch.path().join(file))?))
    }

    /// The most bytes that a command holds. Watching it would miss a short one, so GNU time tells.
    fn peak(&self, words: &str) -> Result<f64> {
        shell::run(self.command(&format!("time -f %M -o peak {words}")).stdout(Stdio::null()))?;
        Ok(1024.0 * fs::read_to_string(self.scratch.path().join("peak"))?.trim().parse::<f64>()?)
    }

    /// The bytes of a graph with its positions.
    fn size(&self, file: &str) -> Result<f64> {
        let info = shell::output(&mut self.command(&format!("tersegraph info --json {file}")))?;
        let info: serde_json::Value = serde_json::from_str(&info)?;
        let parts = ["graph_bytes", "names_bytes", "positions_bytes"];
        Ok(parts.iter().filter_map(|&part| info[part].as_f64()).sum())
    }

    /// Races `find` and tabix on so many `chromosomes`, and gives their row.
    fn find(&self, chromosomes: u64) -> Result<String> {
        self.write("chr1.bed", &format!("tersegraph generate reads {READS}"))?;
        let bed = File::create(self.scratch.path().join("reads.bed"))?;
        for number in 1..=chromosomes {
            let mut rename = self.command(&format!("sed s/1/{number}/ chr1.bed"));
            shell::run(rename.stdout(bed.try_clone()?))?;
        }
        self.write("reads.tsg", "tersegraph build reads.bed --keep-positions --keep-index -o -")?;
        self.write("reads.bed.gz", "bgzip -c -@ 2 reads.bed")?;
        // The usual index holds no position beyond 2^29.
        shell::run(&mut self.command("tabix -f -C -p bed reads.bed.gz"))?;
        let mut random = fastrand::Rng::with_seed(1);
        let mut times = [Vec::new(), Vec::new()];
        for _ in 0..RANGES {
            let start = random.u64(1..100 * READS);
            let range = format!("chr{}:{start}-{}", random.u64(1..=chromosomes), start + 1000);
            let mut counts = [0; 2];
            for (side, tool) in
                ["tersegraph find reads.tsg", "tabix reads.bed.gz"].iter().enumerate()
            {
                let began = Instant::now();
                counts[side] =
                    shell::output(&mut self.command(&format!("{tool} {range}")))?.lines().count();
                times[side].push(1e3 * began.elapsed().as_secs_f64());
            }
            if counts[0] != counts[1] {
                return Err(format!("{range}: the answers differ").into());
            }
        }
        let [ours, tabix] = times.map(|mut times| {
            times.sort_by(f64::total_cmp);
            times[times.len() / 2]
        });
        let range = format!("chr1:{}-{}", 50 * READS, 50 * READS + 1000);
        let reads = chromosomes * READS;
        let mut row = format!("| {reads:e} | {ours:.1} ms | {tabix:.1} ms | {:.1} |", tabix / ours);
        for words in [
            format!("tersegraph find reads.tsg {range}"),
            format!("tabix reads.bed.gz {range}"),
            format!("tersegraph distance reads.tsg {} {}", READS / 7, READS - 7),
        ] {
            write!(row, " {:.1} MB |", self.peak(&words)? / 1e6)?;
        }
        Ok(row + "\n")
    }

    fn peaks(&self) -> Result<String> {
        self.write("reads.bed", "tersegraph generate reads 20000000")?;
        self.write("shuffled.txt", "tersegraph generate shuffled 10000000")?;
        let mut text = "\n| command | peak | result | ratio |\n|---|---|---|---|\n".to_owned();
        for (words, result) in [
            ("build reads.bed --keep-positions -o plain.tsg", "plain.tsg"),
            ("build reads.bed --keep-positions --keep-index -o reads.tsg", "plain.tsg"),
            ("find plain.tsg chr1:1000-2000", "plain.tsg"),
            ("build reads.bed -o graph.tsg", "graph.tsg"),
            ("distance plain.tsg 1 2", "graph.tsg"),
            ("labels plain.tsg", "graph.tsg"),
            ("build shuffled.txt -o shuffled.tsg", "shuffled.tsg"),
        ] {
            let (peak, size) =
                (self.peak(&format!("tersegraph {words}"))? / 1e6, self.size(result)? / 1e6);
            writeln!(text, "| `{words}` | {peak:.0} MB | {size:.0} MB | {:.1} |", peak / size)?;
        }
        Ok(text)
    }
}

pub fn run() -> Result<String> {
    let folder = Folder { program: shell::program()?, scratch: tempfile::tempdir()? };
    let head = "\n## saved\n\n| `reads` | `find` | tabix | ratio | peak of `find` | of tabix | of `distance` |\n|---|---|---|---|---|---|---|\n";
    Ok([head, &folder.find(1)?, &folder.find(10)?, &folder.peaks()?].concat())
}
