//! BAM, in one pass. Of each record, only the fields that an option asks for are decoded.
//!
//! noodles decodes the records. They are framed here, as it would allocate whatever size a damaged
//! file states.

mod fields;

use std::collections::HashSet;
use std::io::{self, BufRead, BufReader, ErrorKind, Read};

use noodles_sam::alignment::record::Cigar as _;

use tersegraph_model::{Fields, Model, Options, Output, Records};
use tersegraph_values::{Message, Result};

use fields::Alignment;

use super::sam::SCHEMA;
use super::{Locus, Track};
use crate::limits::MAX_LINE_BYTES;

/// The bytes of a size or a count.
const WORD: usize = 4;

/// The longest name of a reference. A record stands for it in four bytes.
const MAX_NAME_BYTES: usize = 4096;

pub(crate) fn read(
    source: impl Read,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    // There are no lines to read again.
    output.rereads = false;
    let mut track = Track::new(&SCHEMA, options, output, |name| SCHEMA.find(name))?;
    let mut bam = Bam::open(source).map_err(|error| Message::new(explain("header", &error)))?;
    let (mut last_reference, mut text) = (None, String::new());
    for line in 1.. {
        track.send_if_full(output)?;
        let damaged = |error| Message::at(line, explain("record", &error));
        if !bam.advance().map_err(damaged)? {
            break;
        }
        let Some((reference, locus)) = bam.locate().map_err(damaged)? else {
            track.unmapped += 1;
            continue;
        };
        if last_reference.replace(reference) == Some(reference) && track.recorder.is_plain() {
            track.push_next(line, locus.start, locus.end)?;
            continue;
        }
        let mut alignment = Alignment::new(&bam.record, &bam.reference_names);
        if options.annotate {
            alignment.write(&mut text);
            alignment.text = &text;
        }
        let pushed = track.push(line, Some(locus), &alignment);
        alignment.into_fault().map_err(damaged).and(pushed)?;
    }
    track.finish(output, |_| None)
}

/// Whether any record in the first `bytes` of a BAM file has a tag.
pub(super) fn has_tag(bytes: &[u8], name: &str) -> bool {
    let Ok(mut bam) = Bam::open(bytes) else { return false };
    while bam.advance().unwrap_or(false) {
        if !Alignment::new(&bam.record, &bam.reference_names).attribute(name).is_empty() {
            return true;
        }
    }
    false
}

fn explain(part: &str, error: &io::Error) -> String {
    match error.kind() {
        ErrorKind::UnexpectedEof => format!("the BAM {part} is cut short or damaged"),
        _ => format!("cannot read the BAM {part}: {error}"),
    }
}

fn invalid(cause: impl Into<String>) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, cause.into())
}

struct Bam<R> {
    source: BufReader<R>,
    reference_names: Vec<String>,
    /// The last block that was read, with its size before it.
    block: Vec<u8>,
    record: noodles_bam::Record,
}

impl<R: Read> Bam<R> {
    /// Reads up to the first record.
    fn open(source: R) -> io::Result<Self> {
        let mut bam = Self {
            source: BufReader::with_capacity(64 << 10, source),

            reference_names: Vec::new(),
            block: Vec::new(),
            record: noodles_bam::Record::default(),
        };
        let _magic = bam.word()?;
        // The header's text says nothing of where a record lies.
        let text_bytes = bam.word()?;
        io::copy(&mut bam.source.by_ref().take(text_bytes.into()), &mut io::sink())?;
        for _ in 0..bam.word()? {
            bam.read_block()?;
            if bam.block.len() > WORD + MAX_NAME_BYTES + 1 {
                return Err(invalid(format!(
                    "a reference's name is longer than the limit of {MAX_NAME_BYTES} bytes"
                )));
            }
            let name =
                String::from_utf8_lossy(&bam.block[WORD..]).trim_end_matches('\0').to_owned();
            let _length = bam.word()?;
            bam.reference_names.push(name);
        }
        if bam.reference_names.iter().collect::<HashSet<_>>().len() < bam.reference_names.len() {
            return Err(invalid("two references have the same name"));
        }
        Ok(bam)
    }

    fn word(&mut self) -> io::Result<u32> {
        let mut bytes = [0; WORD];
        self.source.read_exact(&mut bytes)?;
        Ok(u32::from_le_bytes(bytes))
    }

    fn read_block(&mut self) -> io::Result<()> {
        let size = self.word()?;
        if size as usize > MAX_LINE_BYTES {
            return Err(invalid(format!(
                "it is longer than the limit of {} MiB",
                MAX_LINE_BYTES >> 20
            )));
        }
        self.block.clear();
        self.block.extend(size.to_le_bytes());
        let count = self.source.by_ref().take(size.into()).read_to_end(&mut self.block)?;
        if count < size as usize || size == 0 {
            Err(ErrorKind::UnexpectedEof.into())
        } else {
            Ok(())
        }
    }

    /// Moves to the next record; false at the end.
    fn advance(&mut self) -> io::Result<bool> {
        if self.source.fill_buf()?.is_empty() {
            return Ok(false);
        }
        self.read_block()?;
        noodles_bam::io::Reader::from(&self.block[..]).read_record(&mut self.record)?;
        Ok(true)
    }

    /// The number of the record's reference and its span there, unless it is unmapped.
    fn locate(&self) -> io::Result<Option<(usize, Locus<'_>)>> {
        let record = &self.record;
        let cigar = record.cigar();
        let is_mapped = !record.flags().is_unmapped() && !cigar.is_empty();
        let placed = record.reference_sequence_id().zip(record.alignment_start());
        let Some((reference, start)) = placed.filter(|_| is_mapped) else {
            return Ok(None);
        };
        let reference = reference?;
        let name = self.reference_names.get(reference);
        let sequence = name.ok_or_else(|| invalid("its reference is not in the header"))?;
        // noodles takes a CG tag of any type for the CIGAR, and then panics on such a one.
        if !cigar.as_bytes().len().is_multiple_of(WORD) {
            return Err(invalid("its CG tag is no CIGAR"));
        }
        let start = start?.get() as i128;
        Ok(Some((
            reference,
            Locus { sequence, start, end: start + cigar.alignment_span()? as i128 },
        )))
    }
}
