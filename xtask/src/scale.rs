//! The largest inputs, within their memory limits. It needs Linux and 3 GB of scratch space.

use std::process::{Command, Stdio};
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

    let (program, scratch) = (shell::program()?, tempfile::tempdir()?);
    let (saved, start) = (scratch.path().join("reads.tsg"), Instant::now());
    let mut generate = Command::new(&program)
        .args(["generate", "reads", &ROWS.to_string()])
        .stdout(Stdio::piped())
        .spawn()?;
    let rows = generate.stdout.take().ok_or("no pipe")?;
    let mut build =
        Command::new(&program).args(["build", "-", "-o"]).arg(&saved).stdin(rows).spawn()?;
    let mut peak = None;
    // The system keeps the high-water mark, so only the last moments before the exit go unseen.
    while build.try_wait()?.is_none() {
        peak = peak.max(peak_memory(build.id()));
        std::thread::sleep(Duration::from_millis(2));
    }
    if !(generate.wait()?.success() && build.wait()?.success()) {
        return Err("the build from BED rows failed".into());
    }
    let (peak, seconds) =
        (peak.ok_or("this system does not tell the peak memory")?, start.elapsed().as_secs_f64());
    let info: serde_json::Value = serde_json::from_str(&shell::output(
        Command::new(&program).args(["info", "--json"]).arg(&saved),
    )?)?;
    println!(
        "generated and built {} BED rows in {seconds:.1} s, peak memory {peak} MiB",
        info["vertices"]
    );
    if info["vertices"] == ROWS && peak < LIMIT_MIB {
        Ok(())
    } else {
        Err(format!("expected {ROWS} rows in under {LIMIT_MIB} MiB").into())
    }
}
