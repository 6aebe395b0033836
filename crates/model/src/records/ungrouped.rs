//! Columns that seem to keep records apart, although no option names them.

use tersegraph_values::{
    Message, flag, header_key, is_date, is_sequence_header, is_weekday, phrase,
};

/// What such a column seems to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ungrouped {
    /// The chromosome or contig that positions are on.
    Sequences,
    /// The date that clock times are on.
    Dates,
    /// The day of the week that clock times are on.
    Weekdays,
}

impl Ungrouped {
    /// Judges a column by its title and its first value. `beside_clocks` says whether the records
    /// start at clock times with no date.
    pub fn of(title: &str, first: &str, beside_clocks: bool) -> Option<Self> {
        const SEQUENCES: &[&str] =
            &["chr", "chrom", "chromosome", "contig", "scaffold", "rname", "genoname", "sseqid"];
        const DAYS: &[&str] = &["day", "days", "weekday", "dow", "day of week", "day_of_week"];
        let key = header_key(title);
        // `chr_name` and `Chromosome/scaffold name` hold sequences; `chromStart` and `chr_end` do not.
        let mut words = key.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        let names_sequences = key == "seq_id"
            || words.next().is_some_and(|word| SEQUENCES.contains(&word))
                && words.all(|word| ["name", "id", "scaffold"].contains(&word));
        let is_chromosome = ["chr", "Chr", "NC_", "scaffold_", "contig_"]
            .iter()
            .filter_map(|prefix| first.strip_prefix(prefix))
            .any(|rest| {
                rest.bytes().all(|byte| byte.is_ascii_digit() || b".XYMTLRIV".contains(&byte))
                    && !rest.is_empty()
            });
        if is_sequence_header(title) || (!beside_clocks && (names_sequences || is_chromosome)) {
            Some(Self::Sequences)
        } else if beside_clocks && is_date(first) {
            Some(Self::Dates)
        } else {
            (beside_clocks && (is_weekday(first) || DAYS.contains(&key.as_str())))
                .then_some(Self::Weekdays)
        }
    }

    /// The warning about a `column`, which is written as an option would name it.
    pub fn warning(self, column: &str) -> Message {
        const ONE_DAY: &str = "the times are read as if all were on one day";
        let apart = phrase!("{} keeps them apart", flag("group", column));
        match self {
            Self::Sequences => {
                Message::new("records on different sequences can meet").remedy(apart)
            }
            Self::Weekdays => Message::new(ONE_DAY).remedy(apart),
            Self::Dates => Message::new(ONE_DAY)
                .remedy(phrase!("{} puts each on its own", flag("date", column))),
        }
    }
}
