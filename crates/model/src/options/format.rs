//! The formats that are read.

use std::fmt;

/// A kind of text input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// BED: half-open intervals on named sequences.
    Bed,
    /// GFF3 or GTF: closed intervals on named sequences, some of them circles.
    Gff,
    /// CSV, TSV and the like, holding intervals, arcs or two rankings.
    Table,
    /// Bare numbers, the i-th being the lower position of vertex i.
    Permutation,
    /// A PACE tree decomposition.
    Td,
    /// Two vertex names a line.
    Edges,
    /// A DIMACS graph.
    Dimacs,
    /// A PACE graph.
    Gr,
    /// graph6, one graph a line.
    Graph6,
    /// VCF: the reference bases that each variant covers.
    Vcf,
    /// SAM: the span of each mapped alignment on its reference.
    Sam,
    /// BAM, read as SAM is. Without the feature `bam` it is refused.
    Bam,
    /// PAF: the span of each mapping on its target.
    Paf,
    /// A Picard interval list: closed intervals on named sequences.
    IntervalList,
    /// A square Matrix Market matrix, whose entries are edges.
    MatrixMarket,
    /// sparse6, one graph a line.
    Sparse6,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Bed,
        Self::Gff,
        Self::Table,
        Self::Permutation,
        Self::Td,
        Self::Edges,
        Self::Dimacs,
        Self::Gr,
        Self::Graph6,
        Self::Vcf,
        Self::Sam,
        Self::Bam,
        Self::Paf,
        Self::IntervalList,
        Self::MatrixMarket,
        Self::Sparse6,
    ];

    /// The format's name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bed => "bed",
            Self::Gff => "gff",
            Self::Table => "table",
            Self::Permutation => "permutation",
            Self::Td => "td",
            Self::Edges => "edges",
            Self::Dimacs => "dimacs",
            Self::Gr => "gr",
            Self::Graph6 => "graph6",
            Self::Vcf => "vcf",
            Self::Sam => "sam",
            Self::Bam => "bam",
            Self::Paf => "paf",
            Self::IntervalList => "interval-list",
            Self::MatrixMarket => "mtx",
            Self::Sparse6 => "sparse6",
        }
    }
}

/// Whether the records of `format` are intervals on named sequences.
pub fn is_genomic(format: Format) -> bool {
    use Format::{Bam, Bed, Gff, IntervalList, Paf, Sam, Vcf};
    matches!(format, Bed | Gff | Vcf | Sam | Bam | Paf | IntervalList)
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
