//! Whether a file on sequences has a column, judged before it is read.

use tersegraph_model::{Format, Options, Slot};
use tersegraph_values::{Message, Result, quote};

use super::row::{is_remark, split};
use super::{Schema, bed, gff, interval_list, paf, sam, vcf};
use crate::text::{Lines, is_sam_header};

/// How far to look for an attribute or a tag that no header declares.
const LOOK_AHEAD_BYTES: usize = 16 << 20;

/// Why the input lacks the column `name`; `None` if it has it.
pub(crate) fn lack(
    lines: &mut Lines<'_>,
    sample: &str,
    format: Format,
    options: &Options,
    name: &str,
) -> Result<Option<Message>> {
    let schema = match format {
        Format::Bed => &bed::SCHEMA,
        Format::Gff => &gff::SCHEMA,
        Format::Vcf => &vcf::SCHEMA,
        Format::Paf => &paf::SCHEMA,
        Format::IntervalList => &interval_list::SCHEMA,
        _ => &sam::SCHEMA,
    };
    let slot = if format == Format::Bed {
        bed::Header::find(sample, options).place(name)
    } else {
        schema.find(name)
    };
    let has = match slot {
        Err(fault) => return Ok(Some(fault)),
        Ok(Slot::Field(index)) => {
            let mut rows = sample.lines().filter(|line| !is_remark(line) && !is_sam_header(line));
            index < schema.least || rows.all(|row| index < split(row, schema.least).0.len())
        }
        Ok(Slot::Attribute) => has_attribute(lines, sample, format, schema, name)?,
    };
    Ok((!has).then(|| {
        Message::new(format!("this {} shows no column or attribute {}", schema.title, quote(name)))
    }))
}

fn has_attribute(
    lines: &mut Lines<'_>,
    sample: &str,
    format: Format,
    schema: &Schema,
    name: &str,
) -> Result<bool> {
    let declares =
        |line: &str| vcf::declared_key(line).is_some_and(|key| key.eq_ignore_ascii_case(name));
    let holds = |line: &str| {
        let fields = split(line, schema.least).0;
        let is_row =
            !is_remark(line) && fields.len() > schema.least - usize::from(format != Format::Gff);
        declares(line)
            || (is_row && schema.attributes.is_some_and(|values| !values(&fields, name).is_empty()))
    };
    match format {
        Format::Sam | Format::Bam if sam::is_derived(name) => Ok(true),
        Format::Sam | Format::Bam | Format::Paf if name.len() != 2 => Ok(false),
        #[cfg(feature = "bam")]
        Format::Bam => Ok(super::bam::has_tag(lines.peek(LOOK_AHEAD_BYTES)?, name)),
        Format::Vcf if sample.lines().any(|line| vcf::declared_key(line).is_some()) => {
            Ok(sample.lines().any(holds))
        }
        _ => lines.look_ahead(LOOK_AHEAD_BYTES, holds),
    }
}
