//! `overlap`, `find` and `merge` across formats and notations.

use std::fs;

use crate::common::{Shell, numbers};

const BED: &str = "chr1\t100\t200\tb1\nchr1\t200\t300\tb2\nchr2\t0\t50\tb3\n";
/// The first gene is base 200 alone, which is BED's 199..200.
const GFF: &str = "##gff-version 3\nchr1\t.\tgene\t200\t200\t.\t+\t.\tID=g1\n\
    chr1\t.\texon\t201\t210\t.\t+\t.\tID=e1\nchr1\t.\tgene\t301\t400\t.\t+\t.\tID=g2\n";
const VCF: &str = "##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n\
    chr1\t200\t.\tA\tC\t.\t.\t.\nchr1\t300\t.\tAT\tA\t.\t.\t.\n";

fn genomic() -> Shell {
    Shell::with(&[("a.bed", BED), ("g.gff3", GFF), ("v.vcf", VCF)])
}

/// `merge` of a table whose rows are given with ` / ` between them, in the same form.
#[track_caller]
fn merged(rows: &str, options: &str) -> String {
    let shell = Shell::with(&[(
        "t.tsv",
        &format!("start\tend\n{}\n", rows.replace(" / ", "\n").replace('|', "\t")),
    )]);
    let text = shell.run(&format!("merge t.tsv {options}"));
    shell.run(&format!("build t.tsv --keep-positions -o t.tsg {options}"));
    assert_eq!(shell.run("merge t.tsg"), text);
    text.trim_end().replace('\n', " / ").replace('\t', "|")
}

#[test]
fn formats_that_count_from_0_and_from_1_agree() {
    let shell = genomic();
    assert_eq!(shell.run("overlap a.bed g.gff3"), "1\t1\n2\t2\n");
    assert_eq!(shell.run("overlap g.gff3 a.bed --count"), "1\t1\n2\t1\n3\t0\n");
    assert_eq!(shell.run("overlap v.vcf a.bed"), "1\t1\n2\t2\n");
    assert_eq!(shell.run("overlap g.gff3 a.bed --gap 0"), "1\t1\n1\t2\n2\t1\n2\t2\n3\t2\n");
    assert_eq!(shell.run("merge g.gff3 --gap 0"), "chr1\t200\t210\t2\nchr1\t301\t400\t1\n");
    assert_eq!(shell.run("merge v.vcf"), "chr1\t200\t200\t1\nchr1\t300\t301\t1\n");
    assert_eq!(shell.run("merge a.bed --gap 0"), "chr1\t100\t300\t2\nchr2\t0\t50\t1\n");
}

#[test]
fn each_form_of_a_range() {
    let shell = genomic();
    let found = |words: &str| shell.run(&format!("find {words}")).trim().replace('\n', " ");
    for (range, in_bed, in_gff) in [
        ("chr1:200-200", "1", "1"),
        ("chr1:201-1,000", "2", "2 3"),
        ("chr1:200", "1", "1"),
        ("chr1:200..300", "2", "1 2"),
        ("0..101", "1 3", ""),
        ("chr1", "1 2", "1 2 3"),
        ("chr1:250 chr1:101-201", "1 2", "1 2"),
    ] {
        assert_eq!(found(&format!("a.bed {range}")), in_bed, "{range}");
        assert_eq!(found(&format!("g.gff3 {range}")), in_gff, "{range}");
    }
    assert_eq!(found("a.bed chr1:310..320 --gap 10 --name name"), "b2");
    assert_eq!(shell.fails("find a.bed chr9:1-9", "", 0, &["warning", "chr9"]), "");
    shell.fails("find a.bed chr1:9..1", "", 2, &["a.bed", "ends before it starts"]);
    shell.fails("find a.bed noon", "", 2, &["\"noon\" is no group"]);
    assert_eq!(shell.piped("query a.bed", "find chr1:150..250\nfind chr3:5\n"), "1\t2\n\n");
}

#[test]
fn dates_times_and_open_ends() {
    let shell = Shell::with(&[
        ("stays.csv", "start,end\n2025-03-01,2025-03-03\n2025-03-05,\n"),
        (
            "calls.csv",
            "start,end\n2025-03-03 09:00,2025-03-03 10:00\n2031-01-01 09:00,2031-01-01 09:30\n",
        ),
        ("zoned.csv", "start,end\n2025-03-03T00:30+01:00,2025-03-03T00:45+01:00\n"),
        ("night.csv", "start,end\n22:00,02:00\n08:00,09:00\n"),
    ]);
    assert_eq!(shell.run("overlap calls.csv stays.csv --open-ends"), "2\t2\n");
    assert_eq!(shell.run("overlap calls.csv stays.csv --open-ends --closed"), "1\t1\n2\t2\n");
    assert_eq!(shell.run("overlap zoned.csv stays.csv --open-ends --timezone UTC"), "1\t1\n");
    assert_eq!(shell.run("find calls.csv 2025-03-03"), "1\n");
    assert_eq!(shell.run("find calls.csv 2025-03-03T10:00"), "");
    assert_eq!(shell.run("find zoned.csv 2025-03-02T18:40-05:00"), "1\n");
    assert_eq!(shell.run("find stays.csv 2999-01-01 --open-ends"), "2\n");
    assert_eq!(shell.run("degree stays.csv --open-ends --gap 2"), "1\t1\n2\t1\n");
    assert_eq!(shell.run("find night.csv 1:00 --period 24h"), "1\n");
    assert_eq!(shell.run("find night.csv 23:30..8:30 --period 24h"), "1\n2\n");
    shell.fails("overlap zoned.csv calls.csv", "", 2, &["zoned.csv and calls.csv", "--timezone"]);
    shell.fails(
        "overlap night.csv calls.csv --period 24h",
        "",
        2,
        &["different kinds", "clock times and dates"],
    );
    shell.fails("find zoned.csv 2025-03-03", "", 2, &["--timezone"]);
    shell.fails("degree calls.csv --pad 30", "", 2, &["--pad needs a unit"]);
    shell.fails("degree calls.csv --gap -1h", "", 2, &[]);
}

#[test]
fn merge_writes_as_the_input_does() {
    assert_eq!(merged("09:00|10:00 / 09:30|11:00", ""), "09:00|11:00|2");
    assert_eq!(merged("9:00 AM|1:05 PM", "--pad 1h"), "9:00 AM|1:05 PM|1");
    assert_eq!(
        merged("22:00|1:00 / 0:30|2:00 / 9:00|10:00", "--period 24h"),
        "9:00|10:00|1 / 22:00|2:00|2"
    );
    assert_eq!(merged("-1,5|0,25 / 0,125|3", ""), "-1,5|3|2");
    assert_eq!(
        merged("14.03.2025|15.03.2025 / 16.03.2025|16.03.2025", "--closed --gap 0"),
        "14.03.2025|16.03.2025|2"
    );
    assert_eq!(
        merged("3/14/2025|4/1/2025", "--closed --timezone Europe/Paris"),
        "3/14/2025|4/1/2025|1"
    );
    assert_eq!(
        merged("2025-03-14T09:00:00Z|2025-03-14T11:00:01.5+01:00", ""),
        "2025-03-14T09:00:00Z|2025-03-14T10:00:01.5Z|1"
    );
    assert_eq!(
        merged("2025-03-14 09:00|2025-03-14 10:00", "--period 7d"),
        "2025-03-14 09:00|2025-03-14 10:00|1"
    );
    assert_eq!(merged("NA|5 / 4|9 / 20|NA", "--open-ends"), "-inf|9|2 / 20|inf|1");
    assert_eq!(merged("0|9 / 2|3 / 4|20", "--min-overlap 5"), "0|20|2 / 2|3|1");
    assert_eq!(merged("1e-20|1 / 0.5|1e12", ""), "0.00000000000000000001|1000000000000|2");
}

#[test]
fn a_circle_in_either_file_is_crossed() {
    let plasmid =
        "p\t.\tregion\t1\t1000\t.\t+\t.\tIs_circular=true\np\t.\tgene\t990\t1010\t.\t+\t.\tID=g\n";
    let shell = Shell::with(&[("p.gff3", plasmid), ("r.bed", "p\t9\t10\np\t10\t20\n")]);
    assert_eq!(shell.run("overlap r.bed p.gff3 --count"), "1\t2\n2\t1\n");
    assert_eq!(shell.run("overlap p.gff3 r.bed"), "1\t1\n1\t2\n2\t1\n");
    assert_eq!(shell.run("merge p.gff3 --where type=gene"), "p\t990\t1010\t1\n");
    assert_eq!(shell.run("merge p.gff3"), "p\t1\t1000\t2\n");
    shell.fails("overlap r.bed p.gff3 --period 500", "", 2, &["different length"]);
}

#[test]
fn each_file_takes_the_options_that_fit_it() {
    let shell = genomic();
    fs::write(shell.path("t.csv"), "chrom,from,to\nchr1,150,250\n").unwrap();
    assert_eq!(
        shell.run("overlap g.gff3 v.vcf --where type=gene --name ID --count"),
        "g1\t1\ng2\t1\n"
    );
    assert_eq!(
        shell.run("overlap t.csv a.bed --start from --end to --group chrom"),
        "1\t1\n1\t2\n"
    );
    assert_eq!(shell.run("overlap a.bed g.gff3 --name ID"), "1\tg1\n2\te1\n");
    shell.fails("overlap a.bed v.vcf --where typ=gene", "", 2, &["--where typ=gene fits neither"]);
    shell.fails("overlap a.bed v.vcf --start 2", "", 2, &["--start fits neither"]);
    shell.fails("overlap t.csv a.bed --start from --end to", "", 0, &["share no group", "--group"]);
    assert_eq!(
        shell.fails("overlap - a.bed --count", "1\t100\t200\tx\t0\t+\n", 0, &["\"1\"", "\"chr1\""]),
        "1\t0\n"
    );
    shell.fails("degree a.bed g.gff3", "", 2, &["overlap a.bed g.gff3 --count"]);
}

#[test]
fn fractions_and_rows() {
    let shell =
        Shell::with(&[("a.bed", "c\t0\t30\n"), ("b.bed", "c\t27\t40\nc\t28\t30\nc\t0\t900\n")]);
    assert_eq!(shell.run("overlap a.bed b.bed --fraction 0.1"), "1\t1\n1\t3\n");
    assert_eq!(
        shell.run("overlap a.bed b.bed --fraction 0.1 --reciprocal --annotate"),
        "c\t0\t30\tc\t27\t40\n"
    );
    assert_eq!(shell.run("overlap a.bed b.bed --count --annotate"), "c\t0\t30\t3\n");
    shell.fails("overlap a.bed b.bed --fraction 50", "", 2, &["at most 1"]);
    shell.fails("overlap - -", "", 2, &["only one"]);
}

#[test]
fn a_long_file_is_streamed_in_batches() {
    let shell = Shell::with(&[]);
    let reads = shell.run("generate reads 40000");
    // The first batch ends inside the second sequence.
    let both = reads.lines().take(5000).map(|row| row.replace("chr1", "chr2") + "\n");
    fs::write(shell.path("r.bed"), both.collect::<String>() + &reads).unwrap();
    let degrees = numbers(&shell.run("degree r.bed"));
    let with_itself: Vec<_> = degrees.iter().map(|row| vec![row[0], row[1] + 1]).collect();
    assert!(numbers(&shell.run("overlap r.bed r.bed --count")) == with_itself);
    let broken = fs::read_to_string(shell.path("r.bed")).unwrap() + "chr1\t5\n";
    assert!(!shell.fails("overlap - r.bed --count", broken, 2, &["line 45001"]).is_empty());
}

#[test]
fn a_saved_graph_needs_its_positions() {
    let shell = genomic();
    shell.run("build a.bed -o bare.tsg");
    for words in [
        "find bare.tsg chr1",
        "merge bare.tsg",
        "overlap a.bed bare.tsg",
        "overlap bare.tsg a.bed",
        "degree bare.tsg --gap 0",
    ] {
        shell.fails(words, "", 2, &["bare.tsg", "--keep-positions"]);
    }
    assert_eq!(shell.info("bare.tsg")["positions_bytes"], 0);
    assert_eq!(fs::read(shell.path("bare.tsg")).unwrap()[8], 1);

    shell.run("build a.bed --name name --keep-positions -o a.tsg");
    assert!(shell.info("a.tsg")["positions_bytes"].as_u64() > Some(0));
    assert_eq!(shell.run("overlap g.gff3 a.tsg --name ID"), "g1\tb1\ne1\tb2\n");
    assert_eq!(shell.run("overlap a.tsg g.gff3"), "b1\t1\nb2\t2\n");
    assert_eq!(shell.run("degree a.tsg b1 --gap 0"), "b1\t1\n");
    assert_eq!(shell.run("draw a.tsg -o -"), shell.run("draw a.bed --name name -o -"));
    shell.fails("build - --keep-positions -o p.tsg", "2\n1\n", 2, &["only intervals and arcs"]);
    shell.fails("recognize - --gap 1", "a b\n", 2, &["--gap applies only to intervals"]);
}

#[test]
fn a_scale_in_doubt_is_settled_before_it_matters() {
    let shell = Shell::with(&[("t.tsv", "start\tend\n1,500\t2,500\n2,600\t3,500\n")]);
    assert_eq!(shell.run("degree t.tsv"), "1\t0\n2\t0\n");
    shell.fails("degree t.tsv --gap 1", "", 2, &["--decimal"]);
    assert_eq!(shell.run("degree t.tsv --gap 1 --decimal comma"), "1\t1\n2\t1\n");
    assert_eq!(shell.run("degree t.tsv --gap 1 --decimal point"), "1\t0\n2\t0\n");
}
