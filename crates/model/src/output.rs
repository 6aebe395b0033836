//! Where a reader puts what it has before it is done.

use tersegraph_values::{Message, Result, debug_with};

use crate::{Findings, Model, Parsed, Records};

/// Records in a batch: enough to share among threads, and few enough to stay in their caches.
const BATCH: usize = 1 << 15;

/// Takes a batch of records, and says whether it wants more.
pub type BatchSink<'a> = &'a mut dyn FnMut(Parsed) -> bool;

/// A reader's warnings so far, and how its caller wants the records.
#[derive(Default)]
pub struct Output<'a> {
    /// What has been guessed or dropped.
    pub warnings: Vec<Message>,
    /// Whether the caller will read the file again for `--annotate`, so that a row which is exactly
    /// its line need not be kept.
    pub rereads: bool,
    /// Whether the input is one of two that are held against each other. Its names are then only
    /// printed, so they may repeat or be missing.
    pub has_partner: bool,
    /// How the input has been read.
    pub findings: Findings,
    /// Where batches go, if the caller does not want the input whole.
    pub sink: Option<BatchSink<'a>>,
    /// Whether any batch has gone there.
    pub has_sent: bool,
}

impl Output<'_> {
    /// Whether `records` make a batch that is to be sent.
    #[inline]
    pub fn wants(&self, records: &Records) -> bool {
        records.len() >= BATCH && self.sink.is_some()
    }

    /// Hands a batch to the sink. If that wants no more, the error ends the reading.
    pub fn send(&mut self, model: Model, records: Records) -> Result<()> {
        self.has_sent = true;
        let batch =
            Parsed { model, records, warnings: Vec::new(), findings: self.findings.clone() };
        if self.sink.as_mut().is_some_and(|sink| sink(batch)) {
            return Ok(());
        }
        Err(Message::new("the rest was not wanted"))
    }
}

debug_with!(Output<'_>, self => warnings: self.warnings);
