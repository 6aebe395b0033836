//! Bare permutations: distinct whole numbers set apart by spaces, commas or line ends.

use crate::error::{Error, Result, quote};
use crate::text::{Lines, Strings};
use crate::value::{integer, ranks};
use crate::{Model, Options, Ranked, Rankings, Records};

pub(super) fn read(lines: &mut Lines<'_>, options: &Options) -> Result<(Model, Records)> {
    let (mut values, mut records) = (Vec::new(), Records::default());
    while lines.advance()? {
        let line = lines.number();
        let text = lines.text().split('#').next().unwrap_or_default();
        // Round brackets stay errors: they would mean cycle notation.
        let words = text.split(|c: char| c.is_whitespace() || ",;[]".contains(c));
        for word in words.filter(|word| !word.is_empty()) {
            values.push(integer(word).ok_or_else(|| {
                let advice = "rank a table's columns with --upper and --lower";
                Error::at(line, format!("{} is not a whole number; {advice}", quote(word)))
            })?);
            records.push(line)?;
            if options.annotate {
                records.push_row(Some(word), '\t');
            }
        }
    }
    let lower = ranks(values.iter().copied());
    let mut holder = vec![None; lower.len()];
    for (&rank, record) in lower.iter().zip(0_u32..) {
        if let Some(first) = holder[rank as usize].replace(record) {
            let line = |record| records.line(record).unwrap_or_default();
            return Err(Error::at(
                line(record),
                format!(
                    "records {} (line {}) and {} both have the value {}, which a permutation holds once; \
                 for rankings with ties use a table with --upper and --lower",
                    first + 1,
                    line(first),
                    record + 1,
                    values[record as usize]
                ),
            ));
        }
    }
    let ranked = |(lower, upper)| Ranked { group: 0, upper, lower, turns: 0 };
    let mut groups = Strings::default();
    groups.push("");
    let rankings = Rankings {
        records: lower.into_iter().zip(0..).map(ranked).collect(),
        groups,
        circular: false,
    };
    Ok((Model::Rankings(rankings), records))
}
