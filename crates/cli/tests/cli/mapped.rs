//! `build --keep-index` and `info --verify`.

use std::fs;

use crate::common::Shell;

fn with_reads() -> Shell {
    let shell = Shell::with(&[]);
    fs::write(shell.path("r.bed"), shell.run("generate reads 3000")).unwrap();
    shell.run("build r.bed --keep-positions -o plain.tsg");
    shell.run("build r.bed --keep-positions --keep-index -o indexed.tsg");
    shell
}

#[test]
fn an_index_changes_no_answer_in_a_file_or_a_pipe() {
    let shell = with_reads();
    let indexed = fs::read(shell.path("indexed.tsg")).unwrap();
    for command in [
        "info G --verify",
        "explain G",
        "degree G",
        "degree G --gap 70",
        "path G 1 3000",
        "find G chr1:5000-9000",
        "merge G --min-overlap 2500",
        "overlap r.bed G --count",
        "overlap G r.bed --count",
        "draw G --range 0..4000 -o -",
        "labels G",
    ] {
        let right = shell.quietly(&command.replace('G', "plain.tsg"), "");
        assert_eq!(shell.quietly(&command.replace('G', "indexed.tsg"), ""), right, "{command}");
        assert_eq!(shell.quietly(&command.replace('G', "-"), &indexed), right, "{command}");
    }
    assert_eq!(shell.feed("build plain.tsg --keep-index -o -", "").stdout, indexed);
    let plain = fs::read(shell.path("plain.tsg")).unwrap();
    assert_eq!(shell.feed("build indexed.tsg -o -", "").stdout, plain);
}

#[test]
fn only_a_command_on_the_whole_graph_checks_the_checksum() {
    let shell = with_reads();
    let mut bytes = fs::read(shell.path("indexed.tsg")).unwrap();
    // This lies in the model, which no query reads.
    bytes[200] ^= 1;
    fs::write(shell.path("G"), &bytes).unwrap();
    for command in [
        "distance G 1 9",
        "adjacent G 1 9",
        "path G 1 9",
        "neighbors G 9",
        "degree G 9",
        "find G chr1:900",
        "info G",
    ] {
        assert_eq!(shell.run(command), shell.run(&command.replace('G', "plain.tsg")));
    }
    for command in [
        "degree G",
        "components G",
        "merge G",
        "build G -o H",
        "info G --verify",
        "distance G 1 9 --pad 5",
        "distance - 1 9",
    ] {
        assert_eq!(shell.fails(command, &bytes, 2, &["checksum"]), "");
    }
    fs::write(shell.path("G"), &bytes[..bytes.len() - 1]).unwrap();
    shell.fails("distance G 1 9", "", 2, &["G", "cut short"]);
}

#[test]
fn a_query_that_meets_damage_says_how_to_check() {
    let shell = with_reads();
    let mut bytes = fs::read(shell.path("indexed.tsg")).unwrap();
    let arrays =
        bytes.windows(4).position(|name| name == b"INDX").unwrap() + 2000..bytes.len() - 16;
    bytes[arrays].fill(0xfe);
    fs::write(shell.path("G"), &bytes).unwrap();
    let output = shell.feed("distance G 1 3000", "");
    let message = "tersegraph: error: G: a query failed, so its index must be damaged; `info --verify` checks the whole file\n";
    assert_eq!(
        (output.status.code(), &*String::from_utf8_lossy(&output.stderr)),
        (Some(2), message)
    );
}

#[cfg(unix)]
#[test]
fn a_build_over_a_mapped_file_leaves_its_reader_alone() {
    use std::io::{BufRead, BufReader, Write};
    use std::process::Stdio;

    let shell = with_reads();
    let mut reader = shell
        .command("query indexed.tsg")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut answers = BufReader::new(reader.stdout.take().unwrap()).lines();
    let mut ask = |line: &str| {
        writeln!(reader.stdin.as_mut().unwrap(), "{line}").unwrap();
        answers.next().unwrap().unwrap()
    };
    assert_eq!(ask("adjacent 1 3000"), "false");
    shell.piped("build - --keep-index -o indexed.tsg", "chr1\t1\t2\n");
    assert_eq!(ask("distance 1 3000"), shell.run("distance plain.tsg 1 3000").trim());
    assert!(reader.wait().unwrap().success());
}
