//! `overlap`: which file an option is for, and what the positions of one mean beside the other's.

use crate::common::Shell;

const VARIANTS: &str = "##fileformat=VCFv4.2\nc\t4\t.\tA\tC\t.\t.\t.\nc\t5\t.\tA\tC\t.\t.\t.\nc\t8\t.\tA\tC\t.\t.\t.\nc\t9\t.\tA\tC\t.\t.\t.\n";

#[test]
fn a_closed_table_beside_a_sequence_is_asked_where_it_starts() {
    let shell =
        Shell::with(&[("v.vcf", VARIANTS), ("genes.csv", "chrom,start,end,width\nc,5,8,4\n")]);
    let right = "1 0 / 2 1 / 3 1 / 4 0";
    shell.warns(
        "overlap v.vcf genes.csv --group chrom --closed --count",
        "",
        &["genes.csv", "--one-based"],
    );
    assert_eq!(
        shell.quietly("overlap v.vcf genes.csv --group chrom --one-based --count", ""),
        right
    );
    assert_eq!(
        shell.quietly(
            "overlap v.vcf genes.csv -B group=chrom -B one-based -B duration=width --count",
            ""
        ),
        right
    );
    shell.run("build genes.csv --group chrom --one-based --keep-positions -o genes.tsg");
    assert_eq!(shell.quietly("overlap v.vcf genes.tsg --count", ""), right);
    shell.fails("degree - --one-based", "start,end\n1.5,2\n", 2, &["whole numbers"]);
    shell.warns("degree - --one-based", "start,end\n0,2\n", &["line 2", "starts at 0"]);
}

#[test]
fn a_point_meets_what_find_finds() {
    let inputs = [
        ("b.bed", "c\t4\t8\n", "", &["4", "5", "8", "9"][..]),
        ("b.vcf", VARIANTS, "", &["3", "4", "6", "9"]),
        ("b.csv", "k,start,end\nc,4,8\n", " -B group=k", &["3", "4", "7", "8"]),
        ("b.csv", "k,start,end\nc,4.5,8.5\n", " -B group=k", &["4", "5", "8", "9"]),
        ("b.csv", "k,start,end\nc,9:00,10:00\n", " -B group=k", &["8:59", "9:00", "10:00"]),
        (
            "b.csv",
            "k,start,end\nc,2024-05-02 12:00,2024-05-04 0:00\n",
            " -B group=k",
            &["2024-05-01", "2024-05-02", "2024-05-04"],
        ),
    ];
    for (name, text, options, points) in inputs {
        let rows: String = points.iter().map(|point| format!("c,{point}\n")).collect();
        let shell = Shell::with(&[(name, text), ("a.csv", &format!("k,at\n{rows}"))]);
        let found = |(point, record)| {
            let found =
                shell.run(&format!("find {name} c:{point}{}", options.replace("-B ", "--")));
            format!("{record} {}", found.lines().count())
        };
        let right = Vec::from_iter(points.iter().zip(1..).map(found)).join(" / ");
        assert_eq!(
            shell.quietly(
                &format!("overlap a.csv {name} --count -A point=at -A group=k{options}"),
                ""
            ),
            right
        );
        shell.run("build a.csv --point at --group k --keep-positions -o a.tsg");
        assert_eq!(shell.quietly(&format!("overlap a.tsg {name} --count{options}"), ""), right);
    }
    let shell = Shell::with(&[("b.csv", "start,end\n4,8\n")]);
    shell.warns("overlap - b.csv", "start,end\n4,4\n", &["no length", "--point"]);
    assert_eq!(shell.quietly("overlap - b.csv --gap 0", "start,end\n4,4\n"), "1 1");
}

#[test]
fn an_option_goes_by_what_a_file_declares() {
    let late =
        format!("room,start,end\n{}A,1/13/2024,1/14/2024\n", "A,2/3/2024,2/4/2024\n".repeat(300));
    let flagged = "c\t1\t.\tA\tC\t.\t.\t.\n".repeat(300) + "c\t8\t.\tA\tC\t.\t.\tDB\n";
    let shell = Shell::with(&[
        ("late.csv", &late),
        ("shut.csv", "room,from,to\nA,2024-01-13,2024-01-15\nB,2024-01-01,2024-12-01\n"),
        (
            "declared.vcf",
            &format!("##fileformat=VCFv4.2\n##INFO=<ID=DB,Number=0,Type=Flag>\n{flagged}"),
        ),
        ("bare.vcf", &format!("##fileformat=VCFv4.2\n{flagged}")),
        ("r.sam", "r\t0\tc\t2\t9\t9M\t*\t0\t0\t*\t*\n"),
    ]);
    assert_eq!(
        shell.quietly("overlap late.csv shut.csv --where room=A --start from --end to", ""),
        "301 1"
    );
    assert_eq!(
        shell
            .run("overlap late.csv shut.csv -B where=room=B -B start=from --for-b end=to")
            .lines()
            .count(),
        301
    );
    assert_eq!(shell.quietly("overlap declared.vcf bare.vcf --where DB=true", ""), "1 1");
    shell.warns(
        "overlap r.sam bare.vcf --where DB=true",
        "",
        &["r.sam", "left to the other input"],
    );
    assert_eq!(shell.quietly("overlap r.sam bare.vcf -B where=DB=true", ""), "1 1");
    shell.fails("overlap r.sam bare.vcf --where XY=1", "", 2, &["fits neither"]);
    shell.fails("overlap r.sam bare.vcf -A timezone=UTC", "", 2, &["r.sam", "does not apply"]);
    shell.fails("overlap r.sam bare.vcf -A gap=1", "", 2, &["no option for reading"]);
    shell.fails("overlap r.sam bare.vcf -A start", "", 2, &["start=COL"]);
}

#[test]
fn names_may_repeat() {
    let shell = Shell::with(&[("a.bed", "c\t0\t5\tx\nc\t1\t6\tx\n")]);
    assert_eq!(shell.quietly("overlap a.bed a.bed --count --name 4", ""), "x 2 / x 2");
}

#[test]
fn an_empty_file_in_a_unit_too_fine_is_an_error() {
    let shell = Shell::with(&[("none.csv", "start,end\n")]);
    shell.fails("overlap - none.csv --pad 1e-38", "start,end\n1e-20,2e-20\n", 2, &["36 digits"]);
}

#[test]
fn what_one_file_would_warn_of_is_told_across_two() {
    let shell = Shell::with(&[
        ("b.csv", "day,start,end\nTue,9:00,10:00\n"),
        ("z.csv", "start,end\n2024-07-01T09:00+02:00,2024-07-01T10:00+02:00\n"),
    ]);
    shell.warns("overlap - b.csv", "day,start,end\nMon,9:00,10:00\n", &["--group"]);
    shell.warns(
        "overlap - z.csv --period 24h",
        "start,end\n2024-01-01T09:00+01:00,2024-01-01T10:00+01:00\n",
        &["--timezone"],
    );
}

#[test]
fn a_condition_for_one_file_replaces_the_shared_one_on_its_column() {
    let shell = Shell::with(&[("t.csv", "k,start,end\nx,1,5\ny,2,6\n")]);
    assert_eq!(shell.quietly("overlap t.csv t.csv --name k --where k=x -A where=k=y", ""), "y x");
}
