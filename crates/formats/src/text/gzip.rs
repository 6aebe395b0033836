//! Unpacks gzip and bgzip, a member at a time.

use std::cell::Cell;
use std::io::{self, BufRead, Read};
use std::rc::Rc;

use flate2::bufread::GzDecoder;

pub(super) const MAGIC: &[u8] = b"\x1f\x8b";

/// How the extra field of a bgzip member starts.
const BGZIP_FIELD: &[u8] = b"BC\x02\0";

pub(super) struct Gzip<R> {
    /// `None` after the last member.
    member: Option<GzDecoder<R>>,
    member_is_empty: bool,
    /// Set at the end if the last member is bgzip's, but not the empty one that marks the end.
    lacks_end_marker: Rc<Cell<bool>>,
}

impl<R: BufRead> Gzip<R> {
    pub fn new(source: R, lacks_end_marker: Rc<Cell<bool>>) -> Self {
        Self { member: Some(GzDecoder::new(source)), member_is_empty: true, lacks_end_marker }
    }

    fn unpack(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.member {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                self.member_is_empty &= count == 0;
                return Ok(count);
            }
            let extra = member.header().and_then(|header| header.extra());
            let is_bgzip = extra.is_some_and(|extra| extra.starts_with(BGZIP_FIELD));
            if skip_zeros(member.get_mut())? {
                self.member = self.member.take().map(|done| GzDecoder::new(done.into_inner()));
                self.member_is_empty = true;
            } else {
                self.lacks_end_marker.set(is_bgzip && !self.member_is_empty);
                self.member = None;
            }
        }
        Ok(0)
    }
}

/// Skips the zeros with which tapes and some servers fill a block; false if nothing follows them.
fn skip_zeros(source: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let bytes = source.fill_buf()?;
        match bytes.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(!bytes.is_empty()),
            zeros => source.consume(zeros),
        }
    }
}

impl<R: BufRead> Read for Gzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.unpack(buffer).map_err(|error| {
            io::Error::new(error.kind(), format!("the gzip data is cut short or damaged ({error})"))
        })
    }
}
