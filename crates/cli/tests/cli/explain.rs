//! `explain` and `--print-header`.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::common::Shell;

fn explained(shell: &Shell, words: &str, text: &str) -> Value {
    serde_json::from_str(&shell.piped(&format!("explain - --json{words}"), text)).unwrap()
}

#[test]
fn it_shows_each_guess() {
    let shell = Shell::with(&[]);
    let text = "Leave\n\nWho;Start;End\nAl;13.05.2024;14.05.2024\n# none in June\n;;\nBo;01.07.2024;02.07.2024\n";
    let right = json!({
        "format": "table", "header_line": 3, "delimiter": ";",
        "columns": {"start": ["Start"], "end": ["End"], "where": ["Who"]},
        "kind": "date", "unit": "day", "ends": "included", "origin": "1970-01-01",
        "first_record": {"start": "13.05.2024", "end": "14.05.2024"},
        "records": 1,
        "skipped": {"title": 1, "blank": 1, "header": 1, "comment": 1, "empty_fields": 1, "where": 1},
        "options": ["--format", "table", "--start", "start", "--end", "end", "--date-order", "dmy", "--closed",
                    "--where", "who=Al", "--header", "--delimiter", ";"],
        "warnings": [],
    });
    assert_eq!(explained(&shell, " --closed --where who=Al", text), right);
    assert!(shell.piped("explain -", text).contains("--delimiter ';'"));
    shell.piped("build - -o g.tsg", text);
    assert!(shell.run("explain g.tsg").starts_with("format              saved\n"));
}

/// The arguments, the lines that must come first, the records, and lines that may come among them.
fn random_input(rng: &mut Rng) -> (&'static str, String, Vec<String>, Vec<String>) {
    let spans = Vec::from_iter((0..rng.usize(3..260)).map(|_| (rng.u32(13..20), rng.u32(20..28))));
    let rows =
        |row: &dyn Fn(u32, u32) -> String| Vec::from_iter(spans.iter().map(|&(a, b)| row(a, b)));
    let lines = |lines: &[&str]| Vec::from_iter(lines.iter().map(|&line| line.to_owned()));
    match rng.u8(..9) {
        0 => (
            "",
            "track name=t\n".into(),
            rows(&|a, b| format!("chr{}\t{a}\t{b}", a % 2)),
            lines(&["", "# note"]),
        ),
        1 => (
            "",
            "##gff-version 3\n".into(),
            rows(&|a, b| format!("c\t.\tgene\t{a}\t{b}\t.\t+\t.\tID=g")),
            lines(&["###", ">c\nACGT"]),
        ),
        2 => (
            "",
            "@SQ\tSN:c\tLN:99\n".into(),
            rows(&|a, b| format!("r\t0\tc\t{a}\t9\t{b}M\t*\t0\t0\t*\t*")),
            lines(&["u\t4\t*\t0\t0\t*\t*\t0\t0\t*\t*"]),
        ),
        3 => (
            "",
            "##fileformat=VCFv4.2\n".into(),
            rows(&|a, _| format!("c\t{a}\t.\tAC\tA\t.\t.\t.")),
            lines(&["", "#CHROM\tPOS"]),
        ),
        4 => (
            "",
            "source,target\n".into(),
            rows(&|a, b| format!("v{a},v{b}")),
            lines(&["", "# a note", "source,target"]),
        ),
        _ => {
            let mark = rng.choice([";", "\t", "|"]).unwrap();
            let cell: fn(u32) -> String = rng
                .choice([
                    |at| format!("{at}"),
                    |at| format!("{at},5"),
                    |at| format!("3/{at}/2024"),
                    |at| format!("{at}.03.2024 9:30"),
                ] as [fn(u32) -> String; 4])
                .unwrap();
            let note = if rng.bool() { "\"two\nlines\"" } else { "one" };
            let header = ["note", "start", "end"].join(mark);
            let others = lines(&[
                "",
                "# a note",
                "(3 rows)",
                &header,
                &mark.repeat(2),
                &["out", &cell(14), &cell(15)].join(mark),
            ]);
            let title = rng.choice(["", "Bookings\n\n"]).unwrap();
            (
                " --where note!=out",
                format!("{title}{header}\n"),
                rows(&|a, b| [note, &cell(a), &cell(b)].join(mark)),
                others,
            )
        }
    }
}

#[test]
fn every_line_is_counted_and_the_options_read_the_file_the_same() {
    let shell = Shell::with(&[]);
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let (words, mut text, records, others) = random_input(&mut rng);
        for record in &records {
            text += &format!("{record}\n");
            if rng.u8(..8) == 0 {
                text += &format!("{}\n", rng.choice(&others).unwrap());
            }
        }
        let explanation = explained(&shell, words, &text);
        let skipped: u64 =
            explanation["skipped"].as_object().unwrap().values().filter_map(Value::as_u64).sum();
        assert_eq!(explanation["records"], records.len(), "seed {seed}");
        assert_eq!(skipped as usize + records.len(), text.lines().count(), "seed {seed}");

        let options = explanation["options"].as_array().unwrap().iter().filter_map(Value::as_str);
        std::fs::write(shell.path("input"), &text).unwrap();
        let answer = |command: &str| shell.command(command).args(options.clone()).output().unwrap();
        let again: Value = serde_json::from_slice(&answer("explain input --json").stdout).unwrap();
        for key in ["format", "records", "skipped", "first_record", "options", "columns"] {
            assert_eq!(again[key], explanation[key], "seed {seed}");
        }
        let (pinned, guessed) =
            (answer("degree input"), shell.feed(&format!("degree -{words}"), &text));
        assert_eq!((pinned.status, pinned.stdout), (guessed.status, guessed.stdout), "seed {seed}");
    }
}

#[test]
fn a_header_names_each_column() {
    let shell =
        Shell::with(&[("t.csv", "who,start,end\nAl,1,5\nBo,4,9\n"), ("r.bed", "c\t1\t5\tx\n")]);
    for (words, header) in [
        ("degree t.csv", "vertex\tdegree"),
        ("color t.csv --annotate", "who,start,end,class"),
        ("degree r.bed --annotate", "chrom\tchromStart\tchromEnd\tname\tdegree"),
        ("measure t.csv core pagerank", "vertex\tcore\tpagerank"),
        ("bfs t.csv 1", "vertex\tparent\tdepth"),
        ("clique t.csv", "vertex"),
        ("find t.csv 4 --annotate", "who,start,end"),
        ("edges t.csv", "source\ttarget"),
        ("bridges t.csv --annotate", "who,start,end,who,start,end"),
        ("merge t.csv --group who", "who\tstart\tend\trecords"),
        ("merge r.bed", "chrom\tstart\tend\trecords"),
        ("overlap t.csv t.csv", "a\tb"),
        ("overlap r.bed r.bed --count --annotate", "chrom\tchromStart\tchromEnd\tname\tcount"),
    ] {
        assert_eq!(
            shell.run(&format!("{words} --print-header")),
            format!("{header}\n{}", shell.run(words))
        );
    }
}
