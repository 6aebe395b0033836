//! The fields of a BAM record as SAM writes them, each decoded only when it is asked for.
//!
//! noodles can write a whole record as SAM, but refuses values that samtools prints, such as a NaN.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell};
use std::fmt::Write;
use std::io;

use noodles_bam::record::Data;
use noodles_sam::alignment::record::data::field::Value;
use noodles_sam::alignment::record::data::field::value::Array;
use tersegraph_model::Fields;

use super::invalid;
use crate::genomic::sam::SCHEMA;

/// One record, with the names of the references.
pub(super) struct Alignment<'a> {
    record: &'a noodles_bam::Record,
    data: OnceCell<Data<'a>>,
    references: &'a [String],
    /// The record as a line of SAM, once that has been written.
    pub text: &'a str,
    /// What could not be decoded. The field is then empty.
    fault: Cell<Option<io::Error>>,
}

impl<'a> Alignment<'a> {
    pub fn new(record: &'a noodles_bam::Record, references: &'a [String]) -> Self {
        Self { record, data: OnceCell::new(), references, text: "", fault: Cell::new(None) }
    }

    pub fn into_fault(self) -> io::Result<()> {
        self.fault.into_inner().map_or(Ok(()), Err)
    }

    fn noting_fault<T: Default>(&self, decoded: io::Result<T>) -> T {
        decoded.map_err(|fault| self.fault.set(Some(fault))).unwrap_or_default()
    }

    /// Replaces `text` by the record's line of SAM.
    pub fn write(&self, text: &mut String) {
        text.clear();
        for index in 0..SCHEMA.least {
            text.extend([&*self.field(index), "\t"]);
        }
        for (name, value) in self.tags() {
            text.extend([&*self.noting_fault(tag_text(name, &value)), "\t"]);
        }
        text.pop();
    }

    /// Its tags, but for `CG`, which holds a CIGAR too long for its own field and is shown there.
    fn tags(&self) -> impl Iterator<Item = ([u8; 2], Value<'a>)> {
        let decoded = self
            .data
            .get_or_init(|| self.record.data())
            .iter()
            .map_while(|tag| self.noting_fault(tag.map(Some)));
        let is_cigar = |(name, value): &([u8; 2], Value<'_>)| {
            name == b"CG" && matches!(value, Value::Array(Array::UInt32(_)))
        };
        decoded.map(|(name, value)| (name.into(), value)).filter(move |tag| !is_cigar(tag))
    }

    fn reference(&self, number: Option<io::Result<usize>>) -> io::Result<Cow<'a, str>> {
        let Some(number) = number.transpose()? else { return Ok("*".into()) };
        Ok(self
            .references
            .get(number)
            .ok_or_else(|| invalid("its mate's reference is not in the header"))?
            .into())
    }

    fn decode(&self, index: usize) -> io::Result<Cow<'a, str>> {
        let record = self.record;
        let is_mate_here = || matches!((record.reference_sequence_id(), record.mate_reference_sequence_id()), (Some(Ok(own)), Some(Ok(mate))) if own == mate);
        let text = match index {
            0 => return Ok(record.name().map_or("*".into(), |name| String::from_utf8_lossy(name))),
            1 => record.flags().bits().to_string(),
            2 => return self.reference(record.reference_sequence_id()),
            3 => record.alignment_start().transpose()?.map_or(0, usize::from).to_string(),
            4 => record.mapping_quality().map_or(u8::MAX, u8::from).to_string(),
            5 => cigar_text(record.cigar().as_bytes())?,
            6 if is_mate_here() => return Ok("=".into()),
            6 => return self.reference(record.mate_reference_sequence_id()),
            7 => record.mate_alignment_start().transpose()?.map_or(0, usize::from).to_string(),
            8 => record.template_length().to_string(),
            9 => record.sequence().iter().map(char::from).collect(),
            10 => {
                let scores = record.quality_scores().iter().take_while(|&score| score != u8::MAX);
                scores.map(|score| char::from(score.saturating_add(b'!').min(b'~'))).collect()
            }
            _ => self
                .tags()
                .nth(index - SCHEMA.least)
                .map_or(Ok(String::new()), |(name, value)| tag_text(name, &value))?,
        };
        Ok(if text.is_empty() { "*".into() } else { text.into() })
    }
}

impl Fields for Alignment<'_> {
    fn count(&self) -> usize {
        SCHEMA.least + self.tags().count()
    }

    fn has(&self, index: usize) -> bool {
        index < SCHEMA.least || index < self.count()
    }

    fn field(&self, index: usize) -> Cow<'_, str> {
        self.noting_fault(self.decode(index))
    }

    fn attribute(&self, name: &str) -> Vec<Cow<'_, str>> {
        self.only_value(name).into_iter().collect()
    }

    #[inline]
    fn only_value(&self, name: &str) -> Option<Cow<'_, str>> {
        if name.eq_ignore_ascii_case("strand") {
            Some(if self.record.flags().is_reverse_complemented() { "-" } else { "+" }.into())
        } else if name.eq_ignore_ascii_case("name") {
            Some(self.field(0))
        } else {
            let tag = self.tags().find(|(own, _)| own == name.as_bytes());
            tag.map(|(_, value)| self.noting_fault(value_text(&value)).1)
        }
    }

    fn own_text(&self) -> (&str, char) {
        (self.text, '\t')
    }
}

fn cigar_text(operations: &[u8]) -> io::Result<String> {
    let mut text = String::new();
    for operation in operations.as_chunks().0.iter().map(|&bytes| u32::from_le_bytes(bytes)) {
        let kind = b"MIDNSHP=X"
            .get(operation as usize & 0xf)
            .ok_or_else(|| invalid("its CIGAR has an unknown operation"))?;
        let _ = write!(text, "{}{}", operation >> 4, char::from(*kind));
    }
    Ok(text)
}

/// Such as `NM:i:3`.
fn tag_text(name: [u8; 2], value: &Value<'_>) -> io::Result<String> {
    let (kind, text) = value_text(value)?;
    Ok(format!("{}:{kind}:{text}", String::from_utf8_lossy(&name)))
}

/// The letter of a value's type in SAM, and its text.
fn value_text<'a>(value: &Value<'a>) -> io::Result<(char, Cow<'a, str>)> {
    fn list<T>(
        kind: char,
        values: impl Iterator<Item = io::Result<T>>,
        text: fn(T) -> String,
    ) -> io::Result<String> {
        let mut list = String::from(kind);
        for value in values {
            list.extend([",", &text(value?)]);
        }
        Ok(list)
    }
    let array = |array: &Array<'_>| match array {
        Array::Int8(values) => list('c', values.iter(), |x| x.to_string()),
        Array::UInt8(values) => list('C', values.iter(), |x| x.to_string()),
        Array::Int16(values) => list('s', values.iter(), |x| x.to_string()),
        Array::UInt16(values) => list('S', values.iter(), |x| x.to_string()),
        Array::Int32(values) => list('i', values.iter(), |x| x.to_string()),
        Array::UInt32(values) => list('I', values.iter(), |x| x.to_string()),
        Array::Float(values) => list('f', values.iter(), float_text),
    };
    Ok(match value {
        Value::Character(byte) => ('A', char::from(*byte).to_string().into()),
        Value::Float(float) => ('f', float_text(*float).into()),
        Value::String(text) => ('Z', String::from_utf8_lossy(text)),
        Value::Hex(text) => ('H', String::from_utf8_lossy(text)),
        Value::Array(values) => ('B', array(values)?.into()),
        whole => ('i', whole.as_int().unwrap_or_default().to_string().into()),
    })
}

fn float_text(float: f32) -> String {
    if float.is_nan() { "nan".into() } else { float.to_string() }
}
