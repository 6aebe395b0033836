//! What an option costs where a careless plan would be slow: `overlap` on circles, on many groups and
//! with a minimum overlap, and a field of BAM.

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

    /// Reads with random bases and qualities, on alternate strands.
    fn strands(&mut self, reads: &[&str]) -> Result {
        let mut random = fastrand::Rng::with_seed(1);
        let alignment = |(row, number): (&&str, usize)| {
            let ends =
                Vec::from_iter(row.split('\t').skip(1).filter_map(|end| end.parse::<usize>().ok()));
            let (flag, position, length) = (number % 2 * 16, ends[0] + 1, ends[1] - ends[0]);
            let mut text = |letters: &[u8]| {
                String::from_iter(
                    (0..length).map(|_| char::from(letters[random.usize(..letters.len())])),
                )
            };
            let (bases, qualities) = (text(b"ACGT"), text(b"FFFFFF:,"));
            format!(
                "r{number}\t{flag}\tchr1\t{position}\t60\t{length}M\t*\t0\t0\t{bases}\t{qualities}\tNM:i:0"
            )
        };
        let header = "@SQ\tSN:chr1\tLN:2000000000".to_owned();
        self.write("reads.sam", [header].into_iter().chain(reads.iter().zip(0..).map(alignment)))?;
        let mut samtools = Command::new("samtools");
        shell::run(
            samtools
                .args(["view", "-b", "-o", "reads.bam", "reads.sam"])
                .current_dir(&self.scratch),
        )?;

        let of = |rows: &[&str]| degrees_by_definition(rows).ok_or("`generate` printed no BED");
        let [even, odd] =
            [0, 1].map(|first| of(&Vec::from_iter(reads.iter().copied().skip(first).step_by(2))));
        let by_strand = Vec::from_iter(even?.into_iter().zip(odd?).flat_map(<[u32; 2]>::from));
        let entrants = [
            ("degree reads.bam --group strand", &by_strand[..]),
            ("degree reads.bam", &of(reads)?),
        ];
        self.compare("`degree --group strand`, 1e6 reads of BAM", "without", entrants)
    }
}

pub fn run() -> Result<String> {
    let mut table = Table::new("options", "command")?;
    let reads =
        shell::output(Command::new(&table.program).args(["generate", "reads", &ROWS.to_string()]))?;
    let reads: Vec<_> = reads.lines().collect();
    table.overlaps(&reads)?;
    table.strands(&reads[..ROWS / 2])?;
    Ok(table.text)
}
