//! BAM, in one pass. A record is written out as SAM only if an option looks at its fields.
//!
//! noodles decodes the records. They are framed here, as it would allocate whatever size a damaged
//! file states.

use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::num::NonZero;

use noodles_sam::Header;
use noodles_sam::alignment::io::Write as _;
use noodles_sam::alignment::record::Cigar as _;
use noodles_sam::header::record::value::{Map, map::ReferenceSequence};
use tersegraph_model::{Model, Options, Output, Records};
use tersegraph_values::{Message, Result};

use super::row::Row;
use super::sam::SCHEMA;
use super::{Locus, Track};
use crate::limits::MAX_LINE_BYTES;

/// The bytes of a size or a count.
const WORD: usize = 4;

/// The longest name of a reference. A record stands for it in four bytes.
const MAX_NAME_BYTES: usize = 4096;

pub(crate) fn read(
    source: &mut dyn Read,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    // There are no lines to read again.
    let mut track = Track::new(&SCHEMA, options, false, |name| SCHEMA.find(name))?;
    let mut bam = Bam::open(source).map_err(|error| Message::new(explain("header", &error)))?;
    let (mut last_reference, mut text) = (None, Vec::new());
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
        if !track.recorder.is_plain() {
            bam.write_sam(&mut text).map_err(damaged)?;
            let text = String::from_utf8_lossy(&text);
            track.push(line, Some(locus), &SCHEMA.row(text.trim_end_matches('\n'), line)?)?;
        } else if last_reference.replace(reference) == Some(reference) {
            track.push_next(line, locus.start, locus.end)?;
        } else {
            let unread = Row { schema: &SCHEMA, text: "", fields: Vec::new(), delimiter: '\t' };
            track.push(line, Some(locus), &unread)?;
        }
    }
    track.finish(&mut output.warnings, |_| None)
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

struct Bam<'a> {
    source: BufReader<&'a mut dyn Read>,
    /// The references alone.
    header: Header,
    reference_names: Vec<String>,
    /// The last block that was read, with its size before it.
    block: Vec<u8>,
    record: noodles_bam::Record,
}

impl<'a> Bam<'a> {
    /// Reads up to the first record.
    fn open(source: &'a mut dyn Read) -> io::Result<Self> {
        let mut bam = Self {
            source: BufReader::with_capacity(64 << 10, source),
            header: Header::default(),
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
            let length = NonZero::new(bam.word()? as usize).unwrap_or(NonZero::<usize>::MIN);
            let reference = Map::<ReferenceSequence>::new(length);
            if bam
                .header
                .reference_sequences_mut()
                .insert(name.as_str().into(), reference)
                .is_some()
            {
                return Err(invalid("two references have the same name"));
            }
            bam.reference_names.push(name);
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

    fn write_sam(&self, text: &mut Vec<u8>) -> io::Result<()> {
        text.clear();
        noodles_sam::io::Writer::new(text).write_alignment_record(&self.header, &self.record)
    }
}
