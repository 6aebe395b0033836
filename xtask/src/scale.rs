//! The largest inputs, within their memory limits. It needs Linux and 3 GB of scratch space.

use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{ChildStdin, Command, Stdio};
use std::time::{Duration, Instant};

use crate::Result;
use crate::shell::{self, cargo};

const ROWS: u64 = 100_000_000;
const LIMIT_MIB: u64 = 1024;

/// The most memory that a running process has held, in MiB.
pub fn peak_memory(process: u32) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find(|line| line.starts_with("VmHWM:"))?;
    Some(line.split_whitespace().nth(1)?.parse::<u64>().ok()? / 1024)
}

pub fn run() -> Result {
    shell::run(&mut cargo("bench --quiet --package tersegraph-benches --bench scale"))?;
    let program = shell::program()?;
    build_from_pipe(&program, "`reads`", |pipe| {
        shell::run(
            Command::new(&program).args(["generate", "reads", &ROWS.to_string()]).stdout(pipe),
        )
    })?;
    build_from_pipe(&program, "intervals that never overlap", |pipe| {
        let mut pipe = BufWriter::new(pipe);
        (0..ROWS).try_for_each(|row| writeln!(pipe, "chr1\t{}\t{}", 100 * row, 100 * row + 50))?;
        Ok(pipe.flush()?)
    })
}

/// Builds from the [`ROWS`] that `write` sends, and checks the memory that it takes.
fn build_from_pipe(program: &Path, what: &str, write: impl FnOnce(ChildStdin) -> Result) -> Result {
    let scratch = tempfile::tempdir()?;
    let saved = scratch.path().join("graph.tsg");
    let start = Instant::now();
    let mut build = Command::new(program)
        .args(["build", "-", "-o"])
        .arg(&saved)
        .stdin(Stdio::piped())
        .spawn()?;
    write(build.stdin.take().ok_or("no pipe")?)?;
    let mut peak = None;
    // The system keeps the high-water mark, so only the last moments before the exit go unseen.
    while build.try_wait()?.is_none() {
        peak = peak.max(peak_memory(build.id()));
        std::thread::sleep(Duration::from_millis(2));
    }
    if !build.wait()?.success() {
        return Err(format!("the build from {what} failed").into());
    }
    let seconds = start.elapsed().as_secs_f64();
    let peak = peak.ok_or("this system does not tell the peak memory")?;
    let info = shell::output(Command::new(program).args(["info", "--json"]).arg(&saved))?;
    let vertices = serde_json::from_str::<serde_json::Value>(&info)?["vertices"].take();
    println!("{vertices} BED rows of {what}: {seconds:.1} s, peak memory {peak} MiB");
    if vertices == ROWS && peak < LIMIT_MIB {
        Ok(())
    } else {
        Err(format!("expected {ROWS} rows in under {LIMIT_MIB} MiB").into())
    }
}
