//! Tells the format on evidence, the strongest first: a header that only one format has, the file's
//! extension, the shape of its first lines, and at last what its columns hold.

pub(crate) mod closed;
mod columns;
mod foreign;
mod signature;

use tersegraph_model::options::{is_genomic, wants_table};
use tersegraph_model::{Format, Options};
use tersegraph_values::{Message, Result};

/// If the options are `shared` with a second input, those for tables may be meant for that one.
pub(crate) fn format(
    sample: &str,
    options: &Options,
    shared: bool,
    warnings: &mut Vec<Message>,
) -> Result<Format> {
    let name = options.file_name.as_deref().unwrap_or_default().to_lowercase();
    let name = name.trim_end_matches(".gz").trim_end_matches(".bgz");
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    let first_lines = signature::FirstLines::of(sample);
    let declared = first_lines.declared_format().or_else(|| by_extension(extension));
    match declared {
        // Columns may be chosen from these as from any table.
        Some(Format::Vcf | Format::Sam | Format::Paf | Format::IntervalList)
            if wants_table(options) && !shared =>
        {
            return Ok(Format::Table);
        }
        Some(format) => return Ok(format),
        None => {}
    }
    let shaped = first_lines.format_by_shape();
    // A line of graph6 may start with any bracket.
    if shaped != Some(Format::Graph6) {
        foreign::refuse(extension, sample)?;
    }
    match shaped {
        Some(format) if shared && is_genomic(format) => Ok(format),
        _ if wants_table(options) => Ok(Format::Table),
        Some(format) => Ok(format),
        None if first_lines.is_marked_bed() => Ok(Format::Bed),
        None => columns::format(sample, options, warnings),
    }
}

fn by_extension(extension: &str) -> Option<Format> {
    Some(match extension {
        "bed" | "bed3" | "bed4" | "bed6" | "bed12" | "bedgraph" | "narrowpeak" | "broadpeak" => {
            Format::Bed
        }
        "gff" | "gff2" | "gff3" | "gtf" => Format::Gff,
        "vcf" | "gvcf" => Format::Vcf,
        // What is called `.bam` and is text was written by `samtools view` without `-b`.
        "sam" | "bam" => Format::Sam,
        "paf" => Format::Paf,
        "interval_list" => Format::IntervalList,
        "perm" => Format::Permutation,
        "td" => Format::Td,
        "edges" | "edgelist" | "el" | "ncol" => Format::Edges,
        "col" | "clq" | "dimacs" => Format::Dimacs,
        "gr" => Format::Gr,
        "mtx" => Format::MatrixMarket,
        "g6" | "graph6" | "d6" => Format::Graph6,
        "s6" | "sparse6" => Format::Sparse6,
        _ => return None,
    })
}
