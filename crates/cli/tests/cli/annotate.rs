//! `--annotate` reads a file twice, and holds the rows of a stream. Both must print the same.

use std::fs::{self, OpenOptions};
use std::io::Read;
use std::process::Stdio;

use crate::common::Shell;

/// Shuffled rows of BED that fill many blocks of the second reading.
fn bed(rows: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let row = |index| {
        let start = random.usize(..10 * rows);
        format!("chr{}\t{start}\t{}\tread{index}\t{}\n", random.u8(1..3), start + 50, random.u8(..))
    };
    (0..rows).map(row).collect()
}

#[test]
fn every_command_prints_from_a_file_what_it_does_from_a_stream() {
    let text = bed(6000);
    let shell = Shell::with(&[("a.bed", &text)]);
    for command in [
        "degree @",
        "degree @ 9 2 9",
        "neighbors @ 7",
        "path @ 7 7",
        "bfs @ 7",
        "edges @",
        "bridges @",
        "components @",
        "color @",
        "clique-cover @",
        "clique @",
        "clique @ --weight score",
        "independent-set @",
        "independent-set @ --weight score",
        "independent-set @ --weight score --greedy",
        "vertex-cover @",
        "vertex-cover @ --weight score",
        "dominating-set @",
        "cut-vertices @",
        "measure @ core triangles",
        "labels @",
        "find @ chr2:9000..9900 chr1:5..800",
    ] {
        let words = |input| command.replace('@', input) + " --annotate";
        let from_file = shell.run(&words("a.bed"));
        assert!(from_file.starts_with("chr"), "{command}");
        assert_eq!(from_file, shell.piped(&words("-"), &text), "{command}");
    }
}

#[test]
fn rows_that_are_not_just_their_lines_keep_their_places() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let cases: [(&str, &[u8], &str); 7] = [
        (
            "--format bed",
            b"#a\r\nc 1 5  \r\nc\t2\t6\t\xe9\r\rd\t2\t6\t\n\xef\xbb\xbfc 5 9\nc 8 9 ",
            "c 1 5 1\nc\t2\t6\té 2\nd\t2\t6\t 0\nc 5 9 2\nc 8 9 1\n",
        ),
        ("--format bed --where 4=b", b"c\t1\t5\ta\nc\t2\t6\tb\n", "c\t2\t6\tb\t0\n"),
        (
            "",
            b"start,end,note\n1,5,a\n2,6\n\n5,7,\"two\r\nlines\"\n6,9,b\n",
            "1,5,a,1\n2,6,,2\n5,7,\"two\nlines\",2\n6,9,b,1\n",
        ),
        ("", &utf16("\u{feff}start;end;n\n1;5;é\n2;6;ж\n"), "1;5;é;1\n2;6;ж;1\n"),
        ("--encoding cp1251", b"start;end;n\n1;5;\xe6\n", "1;5;ж;0\n"),
        (
            "--format gff",
            b"##gff-version 3\nc\t.\tgene\t1\t5\t.\t+\t.\tID=a\n",
            "c\t.\tgene\t1\t5\t.\t+\t.\tID=a\t0\n",
        ),
        ("--format permutation", b"2 1\n3\n", "2\t1\n1\t1\n3\t0\n"),
    ];
    let shell = Shell::with(&[]);
    for (options, bytes, right) in cases {
        fs::write(shell.path("input"), bytes).unwrap();
        assert_eq!(shell.run(&format!("degree input --annotate {options}")), right);
        assert_eq!(shell.piped(&format!("degree - --annotate {options}"), bytes), right);
    }
}

#[test]
fn a_late_byte_of_another_encoding_gets_its_warning() {
    let shell = Shell::with(&[]);
    fs::write(shell.path("a.bed"), [bed(300).as_bytes(), b"chr1\t1\t2\t\xe9\n"].concat()).unwrap();
    let printed = shell.fails("degree a.bed --annotate", "", 0, &["line 301 is not UTF-8"]);
    assert!(printed.contains("\té\t"));
}

#[test]
fn a_file_that_changes_is_an_error_before_any_changed_row() {
    let text = bed(100_000);
    let altered = text.replace("read99990", "READ99990");
    for changed in [&altered[..], &text[..text.len() - 100]] {
        let shell = Shell::with(&[("a.bed", &text)]);
        let right = shell.run("degree a.bed --annotate");
        let mut command = shell.command("degree a.bed --annotate");
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        // Once it prints, it has read the file; and it cannot get far until the pipe is emptied.
        child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        fs::write(shell.path("a.bed"), changed).unwrap();

        let output = child.wait_with_output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(message.contains("a.bed: ") && message.contains("the file changed"), "{message}");
        assert!(right.as_bytes()[1..].starts_with(&output.stdout));
    }
}

#[test]
fn answers_that_are_appended_to_the_input_are_not_read_back() {
    let text = bed(10_000);
    let shell = Shell::with(&[("a.bed", &text)]);
    let right = shell.run("degree a.bed --annotate");
    let same_file = OpenOptions::new().append(true).open(shell.path("a.bed")).unwrap();
    assert!(shell.command("degree a.bed --annotate").stdout(same_file).status().unwrap().success());
    assert!(fs::read_to_string(shell.path("a.bed")).unwrap() == text + &right);
}
