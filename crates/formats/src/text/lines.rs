//! Lines ending in LF, CRLF or CR, lent out of one buffer.

use std::collections::BTreeMap;
use std::io::{ErrorKind, Read};
use std::ops::Range;

use tersegraph_model::Skip;
use tersegraph_values::{Message, Result};

use super::decode::{self, Decoded};
use crate::limits::MAX_LINE_BYTES;

/// The least that is asked of the source at a time: a pipe's capacity.
const READ_BYTES: usize = 64 << 10;

/// A sample ends after this many lines that are not comments, or this many bytes.
const SAMPLE_LINES: usize = 200;
pub(crate) const SAMPLE_BYTES: usize = 4 << 20;

/// Whether `line` starts as `@HD` and `@SQ` lines do.
pub(crate) fn is_sam_header(line: &str) -> bool {
    ["@HD", "@SQ", "@RG", "@PG", "@CO"]
        .iter()
        .any(|tag| line.strip_prefix(tag).is_some_and(|rest| rest.starts_with(['\t', ' '])))
}

pub(crate) struct Lines<'a> {
    source: Decoded<'a>,
    buffer: Vec<u8>,
    /// The part of `buffer` that is not yet handed out.
    unread: Range<usize>,
    /// The line handed out last.
    current: Range<usize>,
    number: u64,
    /// The last line ended in CR, so an LF that follows belongs to it.
    after_cr: bool,
    finished: bool,
    /// Lines are kept, to be read again.
    sampling: bool,
    decoded: String,
    /// The first line with bytes that its encoding does not have.
    undecodable_line: Option<u64>,
    /// How many lines have been skipped for each reason.
    pub skipped: BTreeMap<Skip, u64>,
    /// The first line that was skipped because all its fields are empty.
    pub first_empty_row: Option<u64>,
}

impl<'a> Lines<'a> {
    pub fn open(source: impl Read + 'a, encoding: Option<&str>) -> Result<Self> {
        Ok(Self::new(decode::open(Box::new(source), encoding)?))
    }

    pub fn of_text(text: &'a str) -> Self {
        Self::new(Decoded::plain(Box::new(text.as_bytes())))
    }

    fn new(source: Decoded<'a>) -> Self {
        Self {
            source,
            buffer: Vec::new(),
            unread: 0..0,
            current: 0..0,
            number: 0,
            after_cr: false,
            finished: false,
            sampling: false,
            decoded: String::new(),
            undecodable_line: None,
            skipped: BTreeMap::new(),
            first_empty_row: None,
        }
    }

    /// The unpacked bytes, if the input is a BAM file and so has no lines.
    pub fn bam(&mut self) -> Option<impl Read> {
        self.source.is_bam.then(|| self.buffer[self.unread.clone()].chain(&mut self.source.bytes))
    }

    /// The first bytes of a BAM file, which stay unread: at least `count`, unless the file is shorter.
    #[cfg(feature = "bam")]
    pub fn peek(&mut self, count: usize) -> Result<&[u8]> {
        while self.unread.len() < count && !self.finished {
            self.refill()?;
        }
        Ok(&self.buffer[self.unread.clone()])
    }

    /// The name of the encoding that the input is decoded from, unless it is UTF-8.
    pub fn encoding(&self) -> Option<&'static str> {
        self.source.encoding.map(|encoding| encoding.name())
    }

    /// Whether any line that starts in the first `bytes` passes a test. All lines stay unread. Call
    /// it before [`advance`](Self::advance).
    pub fn look_ahead(&mut self, bytes: usize, mut test: impl FnMut(&str) -> bool) -> Result<bool> {
        self.sampling = true;
        let mut found = false;
        while !found && self.unread.start < bytes && self.advance()? {
            found = test(self.text());
        }
        (self.sampling, self.after_cr, self.number, self.unread.start) = (false, false, 0, 0);
        Ok(found)
    }

    /// The first lines of the input, which stay unread.
    pub fn sample(&mut self) -> Result<String> {
        let (mut sample, mut counted) = (String::new(), 0);
        self.look_ahead(SAMPLE_BYTES, |line| {
            let comment = line.starts_with(['#', '%'])
                || line.starts_with("c ")
                || line == "c"
                || is_sam_header(line);
            counted += usize::from(!comment && !line.trim().is_empty());
            // The start of a huge line says as much about the format as all of it.
            sample.push_str(&line[..line.floor_char_boundary(SAMPLE_BYTES)]);
            sample.push('\n');
            counted == SAMPLE_LINES
        })?;
        Ok(sample)
    }

    /// Counts the current line as skipped.
    pub fn skip(&mut self, reason: Skip) {
        *self.skipped.entry(reason).or_default() += 1;
        if reason == Skip::EmptyFields {
            self.first_empty_row.get_or_insert(self.number);
        }
    }

    /// Counts it as a comment, or as blank.
    pub fn skip_remark(&mut self) {
        let reason = Skip::remark(self.text());
        self.skip(reason);
    }

    /// Moves to the next line; false at the end.
    #[inline]
    pub fn advance(&mut self) -> Result<bool> {
        let mut searched = 0;
        loop {
            if self.after_cr && !self.unread.is_empty() {
                self.after_cr = false;
                self.unread.start += usize::from(self.buffer[self.unread.start] == b'\n');
            }
            let Range { start, end } = self.unread;
            if let Some(at) = memchr::memchr2(b'\n', b'\r', &self.buffer[start + searched..end]) {
                let stop = start + searched + at;
                self.after_cr = self.buffer[stop] == b'\r';
                (self.current, self.unread.start) = (start..stop, stop + 1);
                break;
            }
            if self.finished {
                if start == end {
                    return Ok(false);
                }
                (self.current, self.unread.start) = (start..end, end);
                break;
            }
            searched = end - start;
            self.refill()?;
        }
        self.number += 1;
        Ok(true)
    }

    /// Moves to the next line if it has all been read and `parse` takes its first fields, which spares
    /// most short lines the search for their end. `parse` gets the bytes from the line's start on, and
    /// returns a value and the bytes after its last field.
    #[inline(always)]
    pub fn advance_by<'s, T>(
        &'s mut self,
        parse: impl FnOnce(&'s [u8]) -> Option<(T, &'s [u8])>,
    ) -> Option<T> {
        let Range { mut start, end } = self.unread;
        start += usize::from(self.after_cr && self.buffer[start..end].starts_with(b"\n"));
        let (value, rest) = parse(&self.buffer[start..end])?;
        let further = match rest.first()? {
            b'\n' | b'\r' => 0,
            b'\t' => memchr::memchr2(b'\n', b'\r', rest)?,
            _ => return None,
        };
        let stop = end - rest.len() + further;
        self.after_cr = rest[further] == b'\r';
        self.current = start..stop;
        self.unread.start = stop + 1;
        self.number += 1;
        Some(value)
    }

    #[cold]
    fn refill(&mut self) -> Result<()> {
        if self.unread.len() > MAX_LINE_BYTES {
            let cause =
                format!("the line is longer than the limit of {} MiB", MAX_LINE_BYTES >> 20);
            return Err(Message::at(self.number + 1, cause));
        }
        if !self.sampling && self.unread.start > 0 {
            self.buffer.copy_within(self.unread.clone(), 0);
            self.unread = 0..self.unread.len();
        }
        let room = self.unread.end..self.unread.end + READ_BYTES;
        if self.buffer.len() < room.end {
            self.buffer.resize(room.end, 0);
        }
        match self.source.bytes.read(&mut self.buffer[room]) {
            Ok(0) => self.finished = true,
            Ok(count) => self.unread.end += count,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error.into()),
        }
        Ok(())
    }

    /// The current line's number, from 1.
    #[inline]
    pub fn number(&self) -> u64 {
        self.number
    }

    /// The current line as text.
    pub fn text(&mut self) -> &str {
        let bytes = &self.buffer[self.current.clone()];
        // Files joined with `cat` carry byte-order marks in the middle.
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        if let Ok(text) = str::from_utf8(bytes) {
            if self.source.encoding.is_some() && text.contains(char::REPLACEMENT_CHARACTER) {
                self.undecodable_line.get_or_insert(self.number);
            }
            return text;
        }
        self.undecodable_line.get_or_insert(self.number);
        self.decoded.clear();
        decode::push_legacy(bytes, &mut self.decoded);
        &self.decoded
    }

    /// The bytes of [`text`](Self::text), which are had more quickly.
    #[inline]
    pub fn utf8(&mut self) -> &[u8] {
        if self.buffer[self.current.clone()].is_ascii() {
            return &self.buffer[self.current.clone()];
        }
        self.text().as_bytes()
    }

    /// A warning of the first line that did not decode, once.
    pub fn take_encoding_warning(&mut self) -> Option<Message> {
        let line = self.undecodable_line.take()?;
        let what = match self.source.encoding {
            Some(encoding) => format!("holds bytes that are not {}", encoding.name()),
            None => "is not UTF-8 and was read as Windows-1252".into(),
        };
        Some(Message::about(line, what).remedy("{--encoding} names another"))
    }

    /// A warning that the input has ended before its time, once.
    pub fn take_end_warning(&mut self) -> Option<Message> {
        let warning = "the bgzip end marker is missing, so the file may be cut short";
        self.source.lacks_end_marker.take().then(|| Message::new(warning))
    }
}
