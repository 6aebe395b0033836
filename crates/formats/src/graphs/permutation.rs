//! Bare permutations: distinct whole numbers set apart by spaces, commas or line ends.

use tersegraph_model::{Model, Options, RecordList, Records, rankings_model, ranks};
use tersegraph_values::{Message, Result, Strings, integer, quote};

use crate::text::Lines;

pub(crate) fn read(lines: &mut Lines<'_>, options: &Options) -> Result<(Model, Records)> {
    let (mut values, mut records) = (Vec::new(), RecordList::default());
    while lines.advance()? {
        let line = lines.number();
        let before = values.len();
        let text = lines.text().split('#').next().unwrap_or_default();
        // Round brackets stay errors: they would mean cycle notation.
        let words = text.split(|c: char| c.is_whitespace() || ",;[]".contains(c));
        for word in words.filter(|word| !word.is_empty()) {
            values.push(integer(word).ok_or_else(|| {
                Message::at(line, format!("{} is not a whole number", quote(word)))
                    .remedy("rank a table's columns with {--upper} and {--lower}")
            })?);
            records.push(line)?;
            if options.annotate {
                records.push_row(Some(word), '\t');
            }
        }
        if values.len() == before {
            lines.skip_remark();
        }
    }
    let lower = ranks(values.iter().copied());
    let mut holder = vec![None; lower.len()];
    for (&rank, record) in lower.iter().zip(0_u32..) {
        if let Some(first) = holder[rank as usize].replace(record) {
            let line = |record| records.line(record).unwrap_or_default();
            let cause = format!(
                "records {} (line {}) and {} both have the value {}, which a permutation holds once",
                first + 1,
                line(first),
                record + 1,
                values[record as usize]
            );
            let remedy = "for rankings with ties use a table with {--upper} and {--lower}";
            return Err(Message::at(line(record), cause).remedy(remedy));
        }
    }
    let (group_of, upper) = (vec![0; lower.len()], (0..lower.len() as u32).collect());
    Ok((rankings_model(&group_of, [upper, lower], None, Strings::from_iter([""])), records.0))
}
