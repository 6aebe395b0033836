//! VCF, SAM, BAM, PAF and interval lists.

use tersegraph_formats::internal::{Parser, Rereading};

use crate::common::{bgzip, graph, gzip, input, names, quiet, refused, spans, warned};

/// Rows set apart by `|`, with spaces for tabs.
fn rows(text: &str) -> String {
    text.replace(' ', "\t").replace('|', "\n") + "\n"
}

const VCF_HEADER: &str = "##fileformat=VCFv4.3|#CHROM POS ID REF ALT QUAL FILTER INFO";
const SAM_HEADER: &str = "@HD VN:1.6|@SQ SN:a LN:900|@SQ SN:b LN:900";

#[test]
fn each_is_told_by_its_name_its_header_or_its_rows() {
    for (extension, header, body) in [
        ("vcf", VCF_HEADER, "7 10 500 ACG A . . .|7 12 600 G T 9.5 PASS DP=3|7 13 700 T C . . ."),
        (
            "sam",
            SAM_HEADER,
            "p 0 a 10 9 3M * 0 0 * *|q 0 a 12 9 1M * 0 0 * *|r 0 a 13 9 1M * 0 0 * *",
        ),
        (
            "paf",
            "",
            "p 9 0 3 + a 99 9 12 3 3 60|q 9 0 1 - a 99 11 12 1 1 60|r 9 0 1 + a 99 12 13 1 1 0",
        ),
        ("interval_list", SAM_HEADER, "a 10 12 + p|a 12 12 - q|a 13 13 + r"),
    ] {
        let whole = rows(&format!("{header}|{body}"));
        assert_eq!(quiet(&whole, ""), "3: 1-2", "{whole}");
        assert_eq!(quiet(gzip(whole.replace('\n', "\r\n").as_bytes()), "file=x.txt.gz"), "3: 1-2");
        assert_eq!(quiet(rows(body), &format!("file=x.{extension}")), "3: 1-2");
        assert_eq!(input(&whole, "annotate").records.row(0), rows(body).lines().next());
        assert_eq!(graph(rows(header), ""), "0:");
        // Without its header an interval list is BED to look at.
        if extension != "interval_list" {
            assert_eq!(quiet(rows(body), ""), "3: 1-2", "{body}");
        }
    }
    let long_header = "@SQ SN:x LN:9|".repeat(5_000);
    assert_eq!(graph(rows(&(long_header + "a 1 2 + p|a 2 3 + q")), ""), "2: 1-2");
    assert_eq!(graph(rows(&format!("{VCF_HEADER}|a 1 9|a 2 3")), "file=copied.bed"), "2: 1-2");
}

#[test]
fn a_variant_ends_where_the_specification_says() {
    let variant = |rest: &str| rows(&format!("{VCF_HEADER}|c 100 . {rest}"));
    for (rest, last) in [
        ("A ACGT . . .", 100),
        ("ACGT A,AC . . .", 103),
        ("A <DEL> . . CIEND=-5,5;END=150", 150),
        ("A <DEL> . . SVLEN=-50", 150),
        ("A <DUP:TANDEM>,<INS>,<INV> . . SVLEN=20,900,30", 130),
        ("A <INS:ME:ALU> . . END=400;SVLEN=300", 100),
        ("A <TRA> . . CHR2=d;END=7", 100),
        ("A A]d:900] . . END=900", 100),
        ("A T,<NON_REF> . . .", 100),
        ("A <*> . . END=120", 120),
        ("A . . . END=120", 120),
        ("A <*> . . . GT:LEN 0/0:5 0/0:21 .", 120),
    ] {
        assert_eq!(spans(variant(rest), ""), [(100, last + 1)], "{rest}");
    }
    warned(variant("A <DEL> . . ."), "", &["line 3", "neither END nor SVLEN"]);
    refused(variant("A <DEL> . . END=99"), "", &["line 3", "before POS"]);
    refused(variant("A T"), "file=a.vcf", &["line 3", "8 columns"]);
    let two = rows("c 1 x A T . PASS K=p,q;DB|c 1 y A G . low K=q");
    assert_eq!(names(&two, "name=ID where=FILTER=PASS where=K=q where=DB=true"), ["x"]);
}

const ALIGNMENTS: &str = "p 0 a 10 60 2S3M1I2D4N1=1X1P5H * 0 0 * * RG:Z:one|\
    u 4 a 10 0 5M * 0 0 * *|\
    v 0 a 10 0 * * 0 0 * *|\
    #q 16 a 20 60 1M * 0 0 * * RG:Z:one|\
    r 256 b 20 60 3M * 0 0 * * RG:Z:two";

/// What SAM and BAM must both make of [`ALIGNMENTS`].
fn check_alignments(bytes: &[u8]) {
    assert_eq!(spans(bytes, ""), [(10, 21), (20, 21), (20, 23)]);
    assert_eq!(graph(bytes, ""), "3: 1-2");
    warned(bytes, "", &["left out 2 unmapped"]);
    assert_eq!(graph(bytes, "group=strand"), "3:");
    assert_eq!(names(bytes, "name=qname where=RG=one"), ["p", "#q"]);
    assert_eq!(input(bytes, "annotate").records.row(2), rows(ALIGNMENTS).lines().last());
    let annotate = crate::common::options("annotate");
    let mut parser = Parser::new(bytes, &annotate, None).unwrap();
    parser.rereads = true;
    let records = parser.into_single_model(None).unwrap().records;
    let mut again = Rereading::new(bytes, None, &records).unwrap();
    for (record, row) in
        (0..).zip(rows(ALIGNMENTS).lines().filter(|row| !row.starts_with(['u', 'v'])))
    {
        assert_eq!(again.row(record).unwrap(), row.as_bytes());
    }
}

#[test]
fn an_alignment_spans_what_its_cigar_consumes() {
    check_alignments(rows(&format!("{SAM_HEADER}|{ALIGNMENTS}")).as_bytes());
    assert_eq!(spans(rows("p 0 a 7 9 4I * 0 0 * *"), ""), [(7, 7)]);
    for cigar in ["5", "M", "5Q", "5é", "99999999999999999999M"] {
        refused(rows(&format!("p 0 a 1 9 {cigar} * 0 0 * *")), "format=sam", &["line 1", "CIGAR"]);
    }
}

#[test]
fn paf_and_interval_lists_have_their_corners() {
    let hits = rows(
        "p 9 0 3 - a 99 9 12 3 3 60 tp:A:P|u 9 0 0 * * 0 0 0 0 0 0|q 9 1 4 + a 99 0 5 3 3 0 tp:A:S",
    );
    warned(&hits, "", &["1 unmapped"]);
    assert_eq!(spans(&hits, "where=tp=P"), [(9, 12)]);
    assert_eq!(spans(&hits, "file=a.paf start=3 end=4"), [(0, 3), (0, 0), (1, 4)]);
    assert_eq!(spans(rows("a 5 4 + p"), "format=interval-list"), [(5, 5)]);
    refused(rows("a 5 3 + p"), "format=interval-list", &["line 1", "before the start"]);
}

/// [`ALIGNMENTS`] as unpacked BAM.
fn bam() -> Vec<u8> {
    let word = |value: usize| (value as u32).to_le_bytes();
    let mut bytes = [*b"BAM\x01", word(0), word(2)].concat();
    for name in [b"a\0", b"b\0"] {
        bytes.extend([&word(2)[..], name, &word(900)].concat());
    }
    for line in ALIGNMENTS.split('|') {
        let fields: Vec<_> = line.split(' ').collect();
        let number = |index: usize| fields[index].parse::<usize>().unwrap();
        let operations = fields[5].trim_matches('*').as_bytes().chunks(2).map(|pair| {
            let kind = b"MIDNSHP=X".iter().position(|&kind| kind == pair[1]).unwrap();
            word(usize::from(pair[0] - b'0') << 4 | kind)
        });
        let head = [
            word(usize::from(fields[2] == "b")),
            word(number(3) - 1),
            word((fields[0].len() + 1) | number(4) << 8),
            word(operations.len() | number(1) << 16),
            word(0),
            [0xff; 4],
            [0xff; 4],
            word(0),
        ];
        let mut record = head.concat();
        record.extend(fields[0].bytes().chain([0]).chain(operations.flatten()));
        record
            .extend(fields[11..].iter().flat_map(|tag| (tag.replace(':', "") + "\0").into_bytes()));
        bytes.extend(word(record.len()).into_iter().chain(record));
    }
    bytes
}

#[cfg(feature = "bam")]
#[test]
fn bam_reads_as_its_sam() {
    let bam = bam();
    let packed: Vec<_> = bam.chunks(50).chain([&[][..]]).flat_map(bgzip).collect();
    check_alignments(&packed);
    assert!(input(bgzip(&bam), "").warnings[1].contains("end marker"));
    refused(&packed, "format=bed", &["BAM"]);
    refused(&bam[..20], "", &["header", "cut short"]);
    refused(&bam[..bam.len() - 1], "", &["line 5", "cut short"]);
    refused([&bam[..], &[0; 4]].concat(), "", &["line 6", "damaged"]);
    refused([&bam[..], &[0xff; 4]].concat(), "", &["line 6", "64 MiB"]);
}

#[cfg(feature = "bam")]
#[test]
fn a_bam_record_gives_any_tag_and_its_long_cigar() {
    let word = |value: u32| value.to_le_bytes();
    // The CIGAR 0S9N stands for the one in the tag CG.
    let head = [0, 4, 2, 2, 0, u32::MAX, u32::MAX, 0].map(word).concat();
    let cigar = [4, 9 << 4 | 3].map(word).concat();
    let tags = [
        &b"def"[..],
        &f32::NAN.to_le_bytes(),
        b"CGBI",
        &[2, 4 << 4, 5 << 4 | 2].map(word).concat(),
        b"XBBc\x02\0\0\0\x01\xff",
    ]
    .concat();
    let record = [&head[..], b"r\0", &cigar, &tags].concat();
    let bytes = [
        &b"BAM\x01"[..],
        &[0, 1, 2].map(word).concat(),
        b"a\0",
        &word(900),
        &word(record.len() as u32),
        &record,
    ]
    .concat();
    let row = rows("r 0 a 5 0 4M5D * 0 0 * * de:f:nan XB:B:c,1,-1");
    assert_eq!(input(&bytes, "annotate").records.row(0), row.lines().next());
    assert_eq!(names(&bytes, "name=de group=strand where=12=de:f:nan"), ["nan"]);
    refused(&bytes, "group=CG", &["no record has"]);
}

#[cfg(not(feature = "bam"))]
#[test]
fn bam_is_refused_by_name_without_its_feature() {
    refused(bgzip(&bam()), "", &["BAM", "samtools view"]);
}
