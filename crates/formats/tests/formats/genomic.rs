//! BED and GFF, and the decoding that every reader shares.

use std::io::{self, Read};

use tersegraph_formats::{Model, read};

use crate::common::{bgzip, graph, gzip, input, names, options, quiet, refused, warned};

const BED: &str =
    "chr1\t10\t20\ta\t0\t+\nchr1\t15\t30\tb\t0\t-\nchr1\t20\t25\tc\t0\t-\nchr2\t0\t99\td\t0\t+\n";
const EDGES: &str = "4: 1-2 2-3";

fn feature(sequence: &str, start: u32, end: u32, attributes: &str) -> String {
    format!("{sequence}\t.\tgene\t{start}\t{end}\t.\t+\t.\t{attributes}\n")
}

#[test]
fn bed_reads_the_same_however_it_is_dressed() {
    for text in [
        BED.to_owned(),
        BED.replace('\n', "\r\n"),
        BED.replace('\n', "\r"),
        BED.replace('\n', "\t\n\n# note\n"),
        BED.replace('\t', "  "),
        BED.replace("\t20", "\t2e01"),
        BED.replace("chr1", "\"chr1\"").replace("10", "\"10\""),
        BED.trim_end().to_owned(),
        format!("\u{feff}browser hide all\ntrack name=\"x y\"\n{BED}"),
        format!("Chrom\tstart\tend\n{BED}"),
        "# header\n".repeat(20_000) + BED,
    ] {
        assert_eq!(graph(&text, ""), EDGES, "{text:?}");
    }
}

#[test]
fn compression_and_wide_encodings_are_undone() {
    let (front, back) = BED.as_bytes().split_at(30);
    let wide =
        |order: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(order).collect();
    let marked = format!("\u{feff}{BED}");
    for bytes in [
        [gzip(front), gzip(back), gzip(b"")].concat(),
        wide(u16::to_le_bytes, &marked),
        wide(u16::to_be_bytes, &marked),
        wide(u16::to_le_bytes, BED),
    ] {
        assert_eq!(graph(bytes, ""), EDGES);
    }
    let packed = gzip(BED.as_bytes());
    refused(&packed[..packed.len() - 5], "", &["gzip", "cut short"]);
    refused(b"PK\x03\x04....", "", &["save the sheet as CSV"]);
    refused([0; 600], "", &["binary"]);
}

#[test]
fn line_ends_may_straddle_reads() {
    struct Trickle<'a>(&'a [u8]);
    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.by_ref().take(1).read(buffer)
        }
    }
    let text = "chr1\t1\t2\r\n".repeat(500);
    let records = read(Trickle(text.as_bytes()), &options("")).unwrap().records;
    assert_eq!((records.len(), records.line(499)), (500, Some(500)));
}

#[test]
fn an_endless_line_is_refused() {
    let error = read(io::repeat(b'a'), &options("")).unwrap_err();
    assert!(error.to_string().contains("64 MiB"));
}

#[test]
fn bed_errors_name_line_and_cause() {
    refused("chr1\t1\t2\n\nchr1\t9\t5\n", "", &["line 3", "before the start", "--period"]);
    refused("chr1\t1\t2\nchr1\t3\t4x\n", "", &["line 2", "\"4x\""]);
    refused("chr1\tabc\tdef\nchr1\t3\t4\n", "format=bed", &["line 1", "\"abc\""]);
    refused("chr1\t1\t2.000\n", "", &["thousands"]);
    refused("chr1\t-1\t2\n", "", &["negative"]);
    refused("chr1\t1\t2\nchr1\t1\t18446744073709551616\n", "", &["line 2", "64 bits"]);
    refused("chr1\t1\n", "file=A.BED", &["needs 3"]);
    refused(BED, "name=strand", &["line 3", "already used on line 2"]);
    refused(BED, "file=a.bed start=2", &["--start", "--format"]);
}

#[test]
fn bed_columns_name_and_group() {
    assert_eq!(names(BED, "name=4"), ["a", "b", "c", "d"]);
    assert_eq!(graph(BED, "group=strand"), "4: 2-3");
    assert_eq!(graph(BED, "closed"), "4: 1-2 1-3 2-3");
    assert_eq!(names(format!("#chrom\tstart\tend\tgene\n{BED}"), "name=Gene")[1], "b");
    assert_eq!(input(BED, "annotate").records.row(3), Some("chr2\t0\t99\td\t0\t+"));
    assert_eq!(graph("track\t1\t5\ntrack\t2\t3\n", ""), "2: 1-2");
}

#[test]
fn bed_separators_may_vary_within_a_row() {
    for text in [
        BED.replace("chr1\t", "chr1 "),
        BED.replace('\t', "\t\t"),
        BED.replace('\t', " \t \t"),
        BED.replace("\tb", " b"),
    ] {
        assert_eq!(graph(&text, "file=a.bed"), EDGES, "{text:?}");
        assert_eq!(graph(&text, "file=a.bed group=strand"), "4: 2-3", "{text:?}");
    }
    assert_eq!(names("contig 1\t2\t3\tmy gene\n", "file=a.bed name=4"), ["my gene"]);
    refused("chr1\t10\t20 100\n", "file=a.bed", &["\"20 100\"", "two columns"]);
    refused("chr1\t\t20\tx\n", "file=a.bed", &["the start \"\""]);
    refused("chr1\t\t20\t37\n", "file=a.bed", &["the start \"\""]);
    refused("chr1\t10\t\t37\n", "file=a.bed", &["the end \"\""]);
}

#[test]
fn an_empty_last_column_is_a_column() {
    let text = "chr1\t1\t5\ta\t\nchr1\t2\t6\tb\tx\nchr1\t3\t7\tc\t\n";
    assert_eq!(graph(text, "group=5"), "3: 1-3");
    assert_eq!(input(text, "annotate").records.row(0), Some("chr1\t1\t5\ta\t"));
    let row = feature("c", 1, 2, "");
    assert_eq!(input(&row, "annotate").records.row(0), row.strip_suffix('\n'));
}

#[test]
fn only_gtf_has_comments_after_a_feature() {
    let name = |attributes| names(feature("c", 1, 2, attributes), "name=id").remove(0);
    assert_eq!(name("id \"a\" # note"), "a");
    assert_eq!(name("x \"#\"; id \"a#b\";\t# note"), "a#b");
    assert_eq!(name("x=#ff0000;id=a #b"), "a #b");
    refused(feature("c", 1, 2, "x \"1\"; # was; id \"a\";"), "name=id", &["has no"]);
}

#[test]
fn any_positions_come_back_exactly() {
    let mut rng = fastrand::Rng::with_seed(1);
    for bits in [3, 8, 16, 40, 64] {
        let mut draw = || i128::from(rng.u64(..) >> (64 - bits));
        let rows: Vec<_> = (0..40).map(|i| (i % 3, draw(), draw())).collect();
        let rows: Vec<_> = rows.into_iter().map(|(g, a, b)| (g, a.min(b), a.max(b))).collect();
        let text: String = rows.iter().map(|(g, a, b)| format!("chr{g}\t{a}\t{b}\n")).collect();
        let Model::Intervals(intervals) = input(text, "").model else { panic!() };
        assert!(intervals.spans().map(|s| (s.group, s.start, s.end)).eq(rows.iter().copied()));
        let ranges: Vec<_> = intervals.ranges().collect();
        for (a, x) in rows.iter().zip(&ranges) {
            for (b, y) in rows.iter().zip(&ranges) {
                assert_eq!((a.0, a.1).cmp(&(b.0, b.2)), x.start.cmp(&y.end));
            }
        }
    }
}

#[test]
fn sortedness_follows_the_builders_rule() {
    let sorted = |text| matches!(input(text, "").model, Model::Intervals(i) if i.is_sorted());
    assert!(sorted("z\t5\t5\nz\t5\t9\nz\t5\t6\na\t0\t1\n"));
    assert!(!sorted("z\t5\t9\nz\t5\t5\n"));
    assert!(!sorted("z\t1\t2\na\t1\t2\nz\t3\t4\n"));
}

#[test]
fn gff_is_closed_and_skips_fasta() {
    let rows = feature("c", 1, 5, "ID=a%3Bb")
        + &feature("c", 5, 9, "Note=5\" x;ID=b")
        + &feature("c", 10, 10, "ID=c");
    for tail in ["", "##FASTA\n>c\nACGT\n", ">c\nACGT\n"] {
        assert_eq!(graph(rows.clone() + tail, ""), "3: 1-2");
    }
    assert_eq!(graph(format!("{rows}>c\nACGT\n{}", feature("c", 1, 1, ".")), ""), "4: 1-2 1-4");
    assert_eq!(names(&rows, "name=ID"), ["a;b", "b", "c"]);
    refused(&rows, "name=Note", &["line 1", "--name"]);
    refused(&rows, "group=colour", &["colour"]);
    assert_eq!(
        names(feature("c", 1, 2, "note \"x; gene_id y\"; gene_id \"g 1\";"), "name=gene_id"),
        ["g 1"]
    );
}

#[test]
fn gff_mixes_circles_and_lines() {
    let text = feature("p", 95, 105, ".")
        + &feature("p", 5, 6, ".")
        + &feature("p", 6, 7, ".")
        + &feature("q", 95, 105, ".")
        + &feature("q", 5, 6, ".")
        + &feature("p", 1, 100, "Is_circular=true");
    assert_eq!(graph(&text, ""), "6: 1-2 1-6 2-3 2-6 3-6");
    let Model::Arcs(arcs) = input(&text, "").model else { panic!() };
    let ends: Vec<_> = arcs.ends().collect();
    assert_eq!([ends[0], ends[3], ends[5]], [(0, Some((95, 6))), (1, Some((95, 106))), (0, None)]);

    let partial = feature("p", 90, 110, "Is_circular=true") + &feature("p", 2, 3, ".");
    refused(&partial, "", &["line 1", "##sequence-region"]);
    assert_eq!(graph(format!("##sequence-region p 1 100\n{partial}"), ""), "2: 1-2");
}

#[test]
fn gzip_may_be_padded_but_bgzip_needs_its_end_marker() {
    let bed = BED.as_bytes();
    assert_eq!(quiet([gzip(bed), vec![0; 70_000]].concat(), ""), EDGES);
    assert_eq!(
        quiet([bgzip(&bed[..9]), bgzip(b""), bgzip(&bed[9..]), bgzip(b"")].concat(), ""),
        EDGES
    );
    warned([bgzip(bed), bgzip(b""), bgzip(bed)].concat(), "", &["end marker"]);
    refused(bgzip(&bed[..24]), "file=a.bed.gz", &["line 2", "cut short"]);
    refused(
        [gzip(bed), vec![0; 9], b"and then something else".to_vec()].concat(),
        "",
        &["damaged"],
    );
}

#[test]
fn encodings_go_by_their_usual_names() {
    let row = |name: &[u8]| [b"c\t1\t2\t", name, b"\n"].concat();
    for (encodings, bytes, name) in [
        ("cp932 Shift-JIS sjis", &b"\x82\xa0"[..], "あ"),
        ("cp949 euc_kr", b"\xb0\xa1", "가"),
        ("cp936", b"\xd6\xd0", "中"),
        ("latin-1 iso8859_1 cp1252 1252", b"\xe9", "é"),
        ("mac_roman", b"\x8e", "é"),
        ("utf-8-sig UTF8 utf_8", "é".as_bytes(), "é"),
    ] {
        for encoding in encodings.split(' ') {
            assert_eq!(names(row(bytes), &format!("name=4 encoding={encoding}")), [name]);
        }
    }
    warned(row(b"x\xff"), "encoding=cp932", &["line 1", "Shift_JIS", "--encoding"]);
    warned(BED.replace("chr2", "\x1b[1mchr2\x1b[0m"), "", &["line 4", "colour"]);
    refused(BED, "encoding=cp9", &["unknown"]);
}

#[test]
fn row_labels_do_not_shift_bed() {
    for text in [
        "\tchrom\tstart\tend\tname\n0\t7\t10\t20\ta\n1\t7\t15\t30\tb\n",
        "\t0\t1\t2\t3\n4\t7\t10\t20\ta\n9\t7\t15\t30\tb\n",
        "\"chrom\" \"start\" \"end\" \"name\"\n\"1\" \"7\" 10 20 \"a\"\n\"2\" \"7\" 15 30 \"b\"\n",
        "chrom\tstart\tend\tname\n1\tX\t10\t20\ta\n2\tX\t15\t30\tb\n",
        "\"\"\t\"chrom\"\t\"start\"\t\"end\"\t\"name\"\n\"1\"\t7\t10\t20\ta\n\"2\"\t7\t15\t30\tb\n",
    ] {
        assert_eq!(quiet(text, "file=a.bed"), "2: 1-2", "{text}");
        assert_eq!(graph(text, ""), "2: 1-2", "{text}");
        assert_eq!(names(text, "file=a.bed name=name"), ["a", "b"]);
    }
    warned("chrom\tstart\tend\n1\t7\t10\t20\n2\t7\t15\t30\n", "", &["row label"]);
    warned("0\t7\t10\t20\n1\t7\t15\t30\n", "file=a.bed", &["counts the rows", "--start 3"]);
    assert_eq!(quiet("chrom\tstart\tend\n7\t10\t20\t55\n7\t15\t30\t66\n", ""), "2: 1-2");
    assert_eq!(quiet("chrA 10 20\t1\t2\nchrA 15 30\t3\t4\n", ""), "2: 1-2");
}

#[test]
fn where_chooses_the_records() {
    assert_eq!(names(BED, "where=strand=- name=4"), ["b", "c"]);
    assert_eq!(
        names(BED, "where=name=a where=4=d where=name=b where=chrom!=chr2 name=4"),
        ["a", "b"]
    );
    assert_eq!(input(BED, "where=strand=-").records.line(0), Some(2));
    assert!(input(BED, "where=name=z").warnings[0].contains("--where"));
    refused(BED, "where=strand", &["COL=VALUE"]);
    warned(format!("{BED}Total\t45\t174\n"), "", &["line 5", "totals"]);
    assert_eq!(graph("chr1\t9\t5\nchr1\t6\t7\n", "either-order"), "2: 1-2");

    let gff = feature("c", 1, 9, "ID=a;Parent=x,y") + &feature("c", 2, 3, "ID=b;Parent=x%2Cy");
    assert_eq!(names(&gff, "where=Parent=y name=ID"), ["a"]);
    warned(&gff, "group=Parent", &["line 1", "\"x,y\"", "--where"]);
    refused(&gff, "where=colour=red", &["colour", "--where"]);
    let gtf =
        feature("c", 1, 9, "id \"a\"; tag \"p\"; tag \"q\";") + &feature("c", 1, 9, "id \"b\";");
    assert_eq!(names(gtf, "where=tag=q name=id"), ["a"]);
}

#[test]
fn no_attribute_hides_a_later_one() {
    let value = |attributes, key| names(feature("c", 1, 2, attributes), key).remove(0);
    assert_eq!(value(r#"note "5\" end; x"; id "a";"#, "name=id"), "a");
    assert_eq!(value(r#"note "say \"hi\""; id "a";"#, "name=note"), "say \"hi\"");
    assert_eq!(value(r#"path "C:\"; id "a";"#, "name=id"), "a");
    assert_eq!(value("cell line=K;ink=#00f;id=a", "name=id"), "a");
}

#[test]
fn a_feature_past_its_region_may_be_on_a_circle() {
    let text = "##sequence-region p 1 50\n".to_owned() + &feature("p", 45, 55, "ID=a");
    warned(&text, "", &["line 2", "Is_circular"]);
    assert_eq!(quiet(&text, "period=50"), "1:");
    assert_eq!(quiet(text + &feature("p", 1, 50, "Is_circular=true"), ""), "2: 1-2");
}

#[test]
fn debug_prints_a_summary() {
    for text in [BED.repeat(500), (0..999).map(|v| format!("v{v} w{v}\n")).collect()] {
        let mut input = input(text, "");
        assert!(format!("{input:?}").len() < 200);
        assert!(format!("{:?}", input.records.take_names()).len() < 50);
    }
}

#[test]
fn a_comment_stays_one_after_a_quoted_sequence_that_starts_as_it_does() {
    assert_eq!(graph("\"#1\"\t1\t5\n#1\t2\t6\n\"#1\"\t4\t9\n", "format=bed"), "2: 1-2");
}
