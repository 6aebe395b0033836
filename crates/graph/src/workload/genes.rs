//! A model of a genome's annotation, with a row for each exon of each transcript.
//!
//! The constants give it the mean degree, the components and the disorder of the RefSeq exons of
//! human chromosome 1.

use std::ops::Range;

use super::random::Random;

/// The mean number of exons in a gene.
const EXONS: f64 = 12.0;
/// The mean number of transcripts of a gene.
const TRANSCRIPTS: f64 = 2.2;
/// The chance that a transcript leaves an exon out.
const SKIPPED: f64 = 0.1;
/// The chance that a transcript runs an exon on into the next one.
const JOINED: f64 = 0.005;
/// From one exon's start to the next. Ten million rows stay below 2^31.
const PITCH: u64 = 300;

/// `n` rows, a gene at a time and then a transcript at a time.
pub(super) fn by_transcript(n: usize, seed: u64) -> impl Iterator<Item = Range<u64>> + Clone {
    Genes::new(n, seed).flatten()
}

/// The same rows, sorted.
pub(super) fn by_start(n: usize, seed: u64) -> impl Iterator<Item = Range<u64>> + Clone {
    Genes::new(n, seed).flat_map(|mut rows| {
        rows.sort_by_key(|row| row.start);
        rows
    })
}

/// The rows of each gene. Genes do not overlap.
#[derive(Clone)]
struct Genes {
    random: Random,
    rows_left: usize,
    next_start: u64,
}

impl Genes {
    fn new(rows: usize, seed: u64) -> Self {
        Self { random: Random(seed), rows_left: rows, next_start: 0 }
    }

    fn exon(&mut self) -> Range<u64> {
        let start = self.next_start + self.random.word() % (PITCH / 3);
        self.next_start += PITCH;
        start..start + PITCH / 3 + self.random.word() % (PITCH / 3)
    }

    fn add_transcript(&mut self, exons: &[Range<u64>], rows: &mut Vec<Range<u64>>) {
        for (at, exon) in exons.iter().enumerate() {
            let draw = self.random.unit();
            let last = exons.get(at + usize::from(draw < JOINED)).unwrap_or(exon);
            if draw < 1.0 - SKIPPED {
                rows.push(exon.start..last.end);
            }
        }
    }
}

impl Iterator for Genes {
    type Item = Vec<Range<u64>>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.rows_left == 0 {
            return None;
        }
        let exons: Vec<_> = (0..self.random.geometric(EXONS)).map(|_| self.exon()).collect();
        let mut rows = Vec::new();
        for _ in 0..self.random.geometric(TRANSCRIPTS) {
            self.add_transcript(&exons, &mut rows);
        }
        rows.truncate(self.rows_left);
        self.rows_left -= rows.len();
        Some(rows)
    }
}
