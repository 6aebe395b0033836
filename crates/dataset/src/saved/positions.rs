//! The section that holds the rule for meeting and the model.

use std::borrow::Cow;
use std::convert::Infallible;
use std::sync::{Mutex, MutexGuard, PoisonError};

use tersegraph_bits::internal::Buffer;

use tersegraph_model::place::{Rule, SavedModel};
use tersegraph_model::{Model, SpanLog, intervals_of};
use tersegraph_store::internal::{Name, Sections, split, to_vec};

use crate::error::{Error, Result};

pub(super) const POSITIONS: Name = *b"POSN";

/// Adds the section for a model of intervals or arcs. Its spans are encoded twice, to count and to write.
pub(super) fn add_section<'a>(sections: &mut Sections<'a>, rule: &Rule, model: Cow<'a, Model>) {
    fn spans(model: &Model) -> &SpanLog {
        SpanLog::of(intervals_of(model).expect("it is of intervals or arcs"))
    }
    let mut length = 0;
    let Ok(()) = spans(&model).save(|piece| {
        length += piece.len() as u64;
        Ok::<_, Infallible>(())
    });
    let head = to_vec(&(rule, SavedModel::of(&model).expect("it has spans"), length));
    sections.insert(POSITIONS, head.len() as u64 + length, move |out| {
        out.write_all(&head)?;
        spans(&model).save(|piece| out.write_all(piece))
    });
}

/// The bytes of the section, for as long as they may be needed.
#[derive(Default)]
pub(crate) struct EncodedPositions(Mutex<Option<Buffer<u8>>>);

impl EncodedPositions {
    /// `bytes` should be shared ones, as each use clones them.
    pub(super) fn new(bytes: Buffer<u8>) -> Self {
        Self(Mutex::new(Some(bytes)))
    }

    fn locked(&self) -> MutexGuard<'_, Option<Buffer<u8>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn bytes(&self) -> Option<Buffer<u8>> {
        self.locked().clone()
    }

    pub fn free(&self) {
        *self.locked() = None;
    }

    /// The model, unless the bytes have been freed or never were there.
    pub fn decode(&self) -> Result<Option<Model>> {
        let Some(bytes) = self.bytes() else { return Ok(None) };
        let ((_, head, length), spans) =
            split::<(Rule, SavedModel, u64)>(&bytes).map_err(Error::from_store)?;
        let spans = bytes.part(bytes.len() - spans.len()..bytes.len());
        let spans = spans.filter(|spans| spans.len() as u64 == length);
        let model = spans.and_then(|spans| head.into_model(spans));
        model.map(Some).ok_or_else(|| Error::invalid("the positions are impossible"))
    }
}

impl Clone for EncodedPositions {
    fn clone(&self) -> Self {
        Self(Mutex::new(self.bytes()))
    }
}
