//! Answers standard input line by line: in parallel when lines come in bulk, and at once when they
//! come singly.

use std::io::{self, BufRead, BufReader, Read};

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use tersegraph::formats::limits::MAX_LINE_BYTES;

use crate::output;

/// The most that is read at a time. A read returns what has arrived, so this delays no answer.
const BATCH_BYTES: usize = 256 << 10;
/// The lines that one thread takes at a time.
const TASK_LINES: usize = 512;
/// A task pauses at this much output, which bounds the memory of a batch of long answers.
const TASK_BYTES: usize = 1 << 20;

struct Task<'a> {
    /// The lines not yet answered, and the number of the first.
    lines: &'a [&'a str],
    number: usize,
    text: Vec<u8>,
}

impl Task<'_> {
    /// Stops before a line that fails, so that running again meets the same error.
    fn run(&mut self, answer: &impl Fn(&str, &mut Vec<u8>) -> Result<()>) -> Result<()> {
        while let Some((line, rest)) =
            self.lines.split_first().filter(|_| self.text.len() < TASK_BYTES)
        {
            let line = line.trim_start_matches('\u{feff}').trim();
            if !line.is_empty() {
                answer(line, &mut self.text)
                    .with_context(|| format!("standard input: line {}", self.number))?;
            }
            self.text.push(b'\n');
            (self.lines, self.number) = (rest, self.number + 1);
        }
        Ok(())
    }
}

/// Prints a line for each line read. `answer` appends it, or fails having appended nothing, which
/// ends the run after the answers before it.
pub fn answer_lines(answer: impl Fn(&str, &mut Vec<u8>) -> Result<()> + Sync) -> Result<()> {
    const CANNOT_READ: &str = "cannot read standard input";
    let mut input = BufReader::with_capacity(BATCH_BYTES, io::stdin().lock());
    let (mut batch, mut number) = (Vec::new(), 1);
    // Buffers are used again: one that grows on one thread and is freed on another takes locks.
    let mut spare: Vec<Vec<u8>> = Vec::new();
    loop {
        batch.clear();
        let arrived = input.fill_buf().context(CANNOT_READ)?;
        let whole = arrived.iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1);
        batch.extend_from_slice(&arrived[..whole]);
        let finished = arrived.is_empty();
        input.consume(whole);
        if finished {
            return Ok(());
        }
        if whole == 0 {
            let mut line = input.by_ref().take(MAX_LINE_BYTES as u64);
            let length = line.read_until(b'\n', &mut batch).context(CANNOT_READ)?;
            ensure!(
                length < MAX_LINE_BYTES,
                "standard input: line {number} is longer than {} MiB",
                MAX_LINE_BYTES >> 20
            );
        }
        let text = String::from_utf8_lossy(&batch);
        let lines: Vec<_> = text.lines().collect();
        let chunks = lines.chunks(TASK_LINES).zip((number..).step_by(TASK_LINES));
        let task = |(lines, number)| Task { lines, number, text: spare.pop().unwrap_or_default() };
        let mut tasks: Vec<_> = chunks.map(task).collect();
        if tasks.len() > 1 {
            tasks.par_iter_mut().for_each(|task| drop(task.run(&answer)));
        }
        for mut task in tasks {
            while !(task.lines.is_empty() && task.text.is_empty()) {
                let result = task.run(&answer);
                output::print(&task.text)?;
                task.text.clear();
                result?;
            }
            task.text.shrink_to(TASK_BYTES);
            spare.push(task.text);
        }
        number += lines.len();
    }
}
