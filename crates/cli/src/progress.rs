//! A bar or a spinner on standard error, while long work goes on.

use std::io::{self, IsTerminal, Read};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Work that is done sooner than this shows no progress.
const QUIET: Duration = Duration::from_millis(400);
const FRAME: Duration = Duration::from_millis(100);

/// Shows on a terminal once the work has taken a while, and is wiped when dropped.
pub struct Progress {
    bar: ProgressBar,
    ticker: Option<(mpsc::Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    pub fn spinner(doing: &str) -> Self {
        Self::new(None, &spinning(doing))
    }

    /// Follows so many `tasks`, as [`advance`](Self::advance) counts them.
    pub fn counting(tasks: usize) -> Self {
        Self::new(Some(tasks as u64), "working {wide_bar} {percent}% {eta}")
    }

    pub fn advance(&self, tasks: usize) {
        self.bar.inc(tasks as u64);
    }

    /// Follows the bytes that pass through [`watch`](Self::watch), of which there are `size`.
    pub fn reading(size: Option<u64>) -> Self {
        match size {
            Some(_) => Self::new(size, "reading {wide_bar} {bytes}/{total_bytes} {eta}"),
            None => Self::new(None, "{spinner} reading {bytes}"),
        }
    }

    /// `bytes`, counted. Once they are dropped, a spinner says that the graph is being built.
    pub fn watch<R: Read>(&self, bytes: R) -> Watched<R> {
        Watched { bytes, bar: self.bar.clone() }
    }

    fn new(length: Option<u64>, template: &str) -> Self {
        let bar = ProgressBar::with_draw_target(length, ProgressDrawTarget::hidden());
        if !io::stderr().is_terminal() {
            return Self { bar, ticker: None };
        }
        bar.set_style(style(template));
        let ((stop, stopped), shown) = (mpsc::channel(), bar.clone());
        let ticker = thread::Builder::new().spawn(move || {
            let goes_on = |wait| stopped.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            if goes_on(QUIET) {
                shown.set_draw_target(ProgressDrawTarget::stderr());
                while goes_on(FRAME) {
                    shown.tick();
                }
            }
        });
        Self { bar, ticker: ticker.ok().map(|ticker| (stop, ticker)) }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, ticker)) = self.ticker.take() {
            drop(stop);
            let _ = ticker.join();
        }
        self.bar.finish_and_clear();
    }
}

fn spinning(doing: &str) -> String {
    format!("{{spinner}} {doing} {{elapsed}}")
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the templates are fixed")
}

pub struct Watched<R> {
    bytes: R,
    bar: ProgressBar,
}

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.bytes.read(buffer).inspect(|&count| self.bar.inc(count as u64))
    }
}

impl<R> Drop for Watched<R> {
    fn drop(&mut self) {
        self.bar.set_style(style(&spinning("building")));
    }
}
