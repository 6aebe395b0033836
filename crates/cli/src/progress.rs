//! A file or standard input, with a progress bar while it is read.

use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use serde::de::DeserializeOwned;
use tersegraph::store;

/// Work that is done sooner than this shows no progress.
const QUIET: Duration = Duration::from_millis(400);
const FRAME: Duration = Duration::from_millis(100);

pub struct Source {
    /// What messages call it.
    pub name: String,
    bytes: Box<dyn Read>,
    /// The path and size, if it is a plain file.
    file: Option<(PathBuf, u64)>,
    saved: bool,
}

pub fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

impl Source {
    pub fn open(path: &Path) -> Result<Self> {
        let name =
            if is_stdin(path) { "standard input".into() } else { path.display().to_string() };
        let open = || -> io::Result<Self> {
            let (mut bytes, file): (Box<dyn Read>, _) = if is_stdin(path) {
                (Box::new(io::stdin().lock()), None)
            } else {
                let file = File::open(path)?;
                let about = file.metadata()?;
                (Box::new(file), about.is_file().then(|| (path.to_owned(), about.len())))
            };
            let mut head = Vec::new();
            bytes.by_ref().take(store::MAGIC.len() as u64).read_to_end(&mut head)?;
            // A saved file that is cut short or damaged in its first bytes must not pass for text.
            let agree =
                head.iter().zip(store::MAGIC).filter(|&(&byte, magic)| byte == magic).count();
            let saved =
                path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tsg"))
                    || (agree > 0 && agree == head.len())
                    || agree + 1 == store::MAGIC.len();
            Ok(Self {
                name: name.clone(),
                bytes: Box::new(Cursor::new(head).chain(bytes)),
                file,
                saved,
            })
        };
        open().with_context(|| format!("cannot read {name}"))
    }

    /// Whether it is a saved file, not text.
    pub fn is_saved(&self) -> bool {
        self.saved
    }

    pub fn load<T: DeserializeOwned>(self) -> Result<T> {
        let _progress = Progress::spinner("opening");
        let value = match self.file {
            Some((path, _)) => store::open(path),
            None => store::from_reader(self.bytes),
        };
        value.context(self.name)
    }

    /// The bytes, with nothing shown.
    pub fn into_reader(self) -> impl Read {
        self.bytes
    }

    /// The bytes, and the bar that follows them until it is dropped.
    pub fn with_progress(self) -> (impl Read, Progress) {
        let progress = match self.file {
            Some((_, size)) => {
                Progress::new(Some(size), "reading {wide_bar} {bytes}/{total_bytes} {eta}")
            }
            None => Progress::new(None, "{spinner} reading {bytes}"),
        };
        (progress.bar.wrap_read(self.bytes), progress)
    }
}

/// Shows on a terminal once the work has taken a while, and is wiped when dropped.
pub struct Progress {
    bar: ProgressBar,
    ticker: Option<(mpsc::Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    pub fn spinner(doing: &str) -> Self {
        Self::new(None, &format!("{{spinner}} {doing} {{elapsed}}"))
    }

    fn new(length: Option<u64>, template: &str) -> Self {
        let bar = ProgressBar::with_draw_target(length, ProgressDrawTarget::hidden());
        if !io::stderr().is_terminal() {
            return Self { bar, ticker: None };
        }
        bar.set_style(ProgressStyle::with_template(template).expect("the templates are fixed"));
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
