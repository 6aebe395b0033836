//! The formats that their first lines give away.

use tersegraph_model::Format;
use tersegraph_values::{integer, is_word};

use crate::genomic::row::{is_remark, split};
use crate::genomic::{bed, gff, interval_list, paf, sam, vcf};
use crate::graphs::{edges, graph6, matrix_market};
use crate::text::{SAMPLE_BYTES, is_sam_header};

pub(super) struct FirstLines<'a> {
    sample: &'a str,
    /// The lines that are not blank, comments or a SAM header.
    rows: Vec<&'a str>,
    /// The fields of the first of them.
    fields: Vec<&'a str>,
}

fn is_number(word: &str) -> bool {
    integer(word).is_some()
}

impl<'a> FirstLines<'a> {
    pub fn of(sample: &'a str) -> Self {
        let rows: Vec<_> = sample.lines().filter(|l| !is_remark(l) && !is_sam_header(l)).collect();
        let fields = rows.first().map(|row| split(row, 3).0).unwrap_or_default();
        Self { sample, rows, fields }
    }

    /// The format that a header declares. Tools copy headers to other formats, so the first row must
    /// agree.
    pub fn declared_format(&self) -> Option<Format> {
        let first = self.sample.lines().find(|line| !line.trim().is_empty())?;
        let agrees = |fits: fn(&[&str]) -> bool| self.rows.is_empty() || fits(&self.fields);
        let heads_vcf = |line: &str| {
            line.starts_with("##fileformat=VCF") || line.starts_with("#CHROM\tPOS\tID\tREF")
        };
        if first == edges::SIGNATURE {
            Some(Format::Edges)
        } else if matrix_market::is_banner(first) {
            Some(Format::MatrixMarket)
        } else if self.sample.lines().any(heads_vcf) && agrees(vcf::fits) {
            Some(Format::Vcf)
        } else if !self.sample.lines().any(is_sam_header) || self.rows.is_empty() {
            None
        } else if sam::fits(&self.fields) {
            Some(Format::Sam)
        } else {
            interval_list::fits(&self.fields).then_some(Format::IntervalList)
        }
    }

    /// The format that no other's lines look like.
    pub fn format_by_shape(&self) -> Option<Format> {
        self.dimacs()
            .or_else(|| self.genomic())
            .or_else(|| self.one_word())
            .or_else(|| self.permutation())
    }

    fn genomic(&self) -> Option<Format> {
        let starts = |mark| self.sample.lines().any(|line| line.starts_with(mark));
        let fields = &self.fields[..];
        if starts("##gff-version")
            || self.rows.first().is_some_and(|row| gff::fits(&split(row, 8).0))
        {
            Some(Format::Gff)
        } else if sam::fits(fields)
            || (self.rows.is_empty() && self.sample.lines().any(is_sam_header))
        {
            Some(Format::Sam)
        } else if paf::fits(fields) {
            Some(Format::Paf)
        } else if vcf::fits_nothing_else(fields) {
            Some(Format::Vcf)
        } else {
            None
        }
    }

    fn dimacs(&self) -> Option<Format> {
        let Some(statement) = self.rows.iter().find(|line| !line.starts_with(['c', '%'])) else {
            // The names of a large graph's vertices fill the sample.
            let commented = self.sample.lines().all(|line| line.starts_with("c "));
            return (commented && self.sample.len() >= SAMPLE_BYTES).then_some(Format::Dimacs);
        };
        match statement.split_whitespace().take(5).collect::<Vec<_>>()[..] {
            ["s", "td", _, _, _] => Some(Format::Td),
            ["p", "edge" | "edges" | "col", _, _, ..] => Some(Format::Dimacs),
            ["p", kind, n, m, ..] if is_word(kind) && is_number(n) && is_number(m) => {
                Some(Format::Gr)
            }
            _ => None,
        }
    }

    fn one_word(&self) -> Option<Format> {
        let word = self.rows.first()?.trim();
        if word.contains(char::is_whitespace) {
            None
        } else if word.starts_with(':') || word.starts_with(">>sparse6<<") {
            Some(Format::Sparse6)
        } else {
            let is_marked =
                word.starts_with(">>") || (word.starts_with(['~', '&']) && !word.contains(','));
            (is_marked || graph6::check(word).is_ok()).then_some(Format::Graph6)
        }
    }

    fn permutation(&self) -> Option<Format> {
        let words =
            |line: &'a str| line.split([' ', '\t', ',', '[', ']']).filter(|w| !w.is_empty());
        let first = self.rows.first()?.trim();
        // One row of three numbers is as likely BED, and one of two an edge.
        let row = self.rows.len() == 1 && words(first).count() > 2 && !first.contains('\t');
        let column = self.rows.iter().all(|line| words(line).count() == 1);
        ((row || column) && words(first).all(is_number)).then_some(Format::Permutation)
    }

    /// Whether a header or a line for a genome browser marks the file as BED.
    pub fn is_marked_bed(&self) -> bool {
        let for_browser = |line: &str| {
            line == "track"
                || line.starts_with("browser position")
                || (line.starts_with("track ") && line.contains('='))
        };
        let marks =
            |line: &str| for_browser(line) || (line.starts_with('#') && bed::is_own_header(line));
        let first = self.sample.lines().find(|line| !is_remark(line));
        // Only genomic files start with more comments than a sample holds.
        self.sample.lines().any(marks)
            || first.map_or(self.sample.len() >= SAMPLE_BYTES, bed::is_own_header)
    }
}
