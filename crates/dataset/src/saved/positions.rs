//! The section that holds the rule for meeting and the model.

use std::sync::{Mutex, MutexGuard, PoisonError};

use tersegraph_bits::internal::Buffer;
use tersegraph_model::Model;
use tersegraph_model::place::{Rule, SavedModel};
use tersegraph_store::internal::{Name, split, to_vec};

use crate::error::{Error, Result};

pub(super) const POSITIONS: Name = *b"POSN";

/// The section for a model of intervals or arcs, in two pieces.
pub(super) fn encode(rule: &Rule, model: &Model) -> [Vec<u8>; 2] {
    let (head, spans) = SavedModel::of(model).expect("it is of intervals or arcs");
    [to_vec(&(rule, head, spans.len() as u64)), spans]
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
        let model = (length == spans.len() as u64).then(|| head.into_model(spans)).flatten();
        model.map(Some).ok_or_else(|| Error::invalid("the positions are impossible"))
    }
}

impl Clone for EncodedPositions {
    fn clone(&self) -> Self {
        Self(Mutex::new(self.bytes()))
    }
}
