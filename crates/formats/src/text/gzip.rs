//! Unpacks gzip and bgzip, a member at a time.

use std::cell::Cell;
use std::io::{self, BufRead, Read};
use std::rc::Rc;

use flate2::bufread::GzDecoder;

pub(super) const MAGIC: &[u8] = b"\x1f\x8b";

/// How the extra field of a bgzip member starts.
pub(super) const BGZIP_FIELD: &[u8] = b"BC\x02\0";

pub(super) struct Gzip<R> {
    /// `None` only while it changes.
    place: Option<Place<R>>,
    /// Set at the end if the last member is bgzip's, but not the empty one that marks the end.
    lacks_end_marker: Rc<Cell<bool>>,
}

enum Place<R> {
    /// The member before was bgzip's and not empty, if `wants_marker`.
    Between {
        source: R,
        wants_marker: bool,
    },
    Within {
        member: Box<GzDecoder<R>>,
        is_empty: bool,
    },
}

impl<R: BufRead> Gzip<R> {
    /// Starts before a member. `wants_marker` says that one of bgzip's with data came just before.
    pub fn new(source: R, wants_marker: bool, lacks_end_marker: Rc<Cell<bool>>) -> Self {
        Self { place: Some(Place::Between { source, wants_marker }), lacks_end_marker }
    }

    fn unpack(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            match self.place.as_mut().expect("it is not changing") {
                Place::Between { source, wants_marker } => {
                    if !skip_zeros(source)? {
                        self.lacks_end_marker.set(*wants_marker);
                        return Ok(0);
                    }
                }
                Place::Within { member, is_empty } => {
                    let count = member.read(buffer)?;
                    if count > 0 || buffer.is_empty() {
                        *is_empty &= count == 0;
                        return Ok(count);
                    }
                }
            }
            self.place = self.place.take().map(Place::next);
        }
    }
}

impl<R: BufRead> Place<R> {
    fn next(self) -> Self {
        match self {
            Self::Between { source, .. } => {
                Self::Within { member: Box::new(GzDecoder::new(source)), is_empty: true }
            }
            Self::Within { member, is_empty } => {
                let extra = member.header().and_then(|header| header.extra());
                let is_bgzip = extra.is_some_and(|extra| extra.starts_with(BGZIP_FIELD));
                Self::Between { source: member.into_inner(), wants_marker: is_bgzip && !is_empty }
            }
        }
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
