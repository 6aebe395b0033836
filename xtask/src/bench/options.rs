//! What an option costs where a careless plan would be slow: `overlap` on circles, on many groups and
//! with a minimum overlap, a field of BAM, and unpacking it.

use std::process::Command;

use super::side_by_side::{Table, degrees_by_definition};
use crate::{Result, shell};

const ROWS: usize = 2_000_000;

impl Table {
    /// Times `overlap --count` of a file with itself beside `degree`, given the degrees.
    fn self_overlap(&mut self, what: &str, file: &str, options: &str, degrees: &[u32]) -> Result {
        let counts = Vec::from_iter(degrees.iter().map(|degree| degree + 1));
        let [overlap, degree] =
            [format!("overlap {file} {file} --count{options}"), format!("degree {file}{options}")];
        self.compare(what, "`degree`", [(&overlap, &counts), (&degree, degrees)])
    }

    fn overlaps(&mut self, reads: &[&str]) -> Result {
        let shift = |row: usize| ["6:00,14:00", "14:00,22:00", "22:00,6:00"][row % 3].to_owned();
        self.write("shifts.csv", ["start,end".into()].into_iter().chain((0..300_000).map(shift)))?;
        self.self_overlap(
            "`overlap`, 3e5 arcs in three shifts that touch",
            "shifts.csv",
            " --period 24h",
            &[99_999; 300_000],
        )?;

        // The first 600,000 of the groups come again after all the others.
        let row = |row: usize| {
            format!(
                "read{:08x}\t{}\t200",
                (row as u32 % 1_000_000).wrapping_mul(0x9e37_79b9),
                row % 97
            )
        };
        self.write("groups.bed", (0..1_600_000).map(row))?;
        let degrees =
            Vec::from_iter((0..1_600_000).map(|row| u32::from(row % 1_000_000 < 600_000)));
        self.self_overlap("`overlap`, 1.6e6 rows in 1e6 groups", "groups.bed", "", &degrees)?;

        self.write("reads.bed", reads.iter().map(|&row| row.into()))?;
        let degrees = degrees_by_definition(reads).ok_or("`generate` printed no BED")?;
        self.self_overlap(
            "`overlap --min-overlap 1`, 2e6 `reads`",
            "reads.bed",
            " --min-overlap 1",
            &degrees,
        )
    }

    /// Reads of 100 bases at a depth of 25, on alternate strands. Without their bases, there is least to
    /// unpack, and so a field's cost shows most.
    fn strands(&mut self, what: &str, has_bases: bool) -> Result {
        const LENGTH: usize = 100;
        let mut random = fastrand::Rng::with_seed(1);
        let starts = Vec::from_iter((0..ROWS / 2).map(|read| 4 * read + random.usize(..4)));
        let alignment = |(start, number): (&usize, usize)| {
            let mut text = |letters: &[u8]| match has_bases {
                true => String::from_iter(
                    (0..LENGTH).map(|_| char::from(letters[random.usize(..letters.len())])),
                ),
                false => "*".into(),
            };
            let (flag, bases, qualities) = (number % 2 * 16, text(b"ACGT"), text(b"FFFFFF:,"));
            format!(
                "r{number}\t{flag}\tchr1\t{}\t60\t{LENGTH}M\t*\t0\t0\t{bases}\t{qualities}\tNM:i:0",
                start + 1
            )
        };
        let header = "@SQ\tSN:chr1\tLN:2000000000".to_owned();
        self.write("reads.sam", [header].into_iter().chain(starts.iter().zip(0..).map(alignment)))?;
        let mut samtools = Command::new("samtools");
        shell::run(
            samtools
                .args(["view", "-b", "-o", "reads.bam", "reads.sam"])
                .current_dir(&self.scratch),
        )?;

        let rows =
            Vec::from_iter(starts.iter().map(|start| format!("chr1\t{start}\t{}", start + LENGTH)));
        let of_every = |step, first| {
            let rows = Vec::from_iter(rows.iter().map(String::as_str).skip(first).step_by(step));
            degrees_by_definition(&rows).expect("they are rows of BED")
        };
        let by_strand = Vec::from_iter(
            of_every(2, 0).into_iter().zip(of_every(2, 1)).flat_map(<[u32; 2]>::from),
        );
        let degrees = &of_every(1, 0)[..];
        let entrants =
            [("degree reads.bam --group strand", &by_strand[..]), ("degree reads.bam", degrees)];
        self.compare(what, "without", entrants)?;
        let entrants = ["degree reads.bam with threads 2", "degree reads.bam with threads 1"];
        self.compare(
            "`degree` of that file on two threads",
            "one",
            entrants.map(|words| (words, degrees)),
        )
    }
}

pub fn run() -> Result<String> {
    let mut table = Table::new("options", "command")?;
    let reads =
        shell::output(Command::new(&table.program).args(["generate", "reads", &ROWS.to_string()]))?;
    let reads: Vec<_> = reads.lines().collect();
    table.overlaps(&reads)?;
    table.strands("`degree --group strand`, BAM of 1e6 reads", true)?;
    table.strands("the same, with no bases in the file", false)?;
    Ok(table.text)
}
