//! `--weight`, `--greedy`, `cliques` and `model`.

use std::fs;

use crate::common::Shell;

/// b is the heaviest, but a and c together are heavier. The rows are not in order of position.
const PEAKS: &str = "c\t80\t99\tc\t4\nc\t0\t50\ta\t7\nc\t40\t90\tb\t9\nc\t45\t46\tz\t0\n";

#[test]
fn weights_choose_in_every_family_that_has_them() {
    let shell = Shell::with(&[("p.bed", PEAKS)]);
    for family in ["interval", "k-proper", "chordal", "circular-arc"] {
        let options = format!("p.bed --name name --weight score --family {family}");
        assert_eq!(shell.run(&format!("independent-set {options} --greedy")), "b\n");
        if family == "circular-arc" {
            shell.fails(&format!("clique {options}"), "", 2, &["circular-arc", "--greedy"]);
            continue;
        }
        assert_eq!(shell.run(&format!("independent-set {options}")), "c\na\n");
        assert_eq!(shell.run(&format!("vertex-cover {options}")), "b\nz\n");
        assert_eq!(shell.run(&format!("clique {options}")), "a\nb\nz\n");
    }
    let blocks = "a;b;score\n1;3;2,5\n2;1;1,25\n3;2;1,5\n";
    assert_eq!(
        shell.piped("independent-set - --upper a --lower b --weight score", blocks),
        "2\n3\n"
    );
    let tied = "start,end,w\n5,9,1\n0,6,1\n";
    assert_eq!(shell.piped("independent-set - --weight w --greedy", tied), "1\n");
}

#[test]
fn a_bad_weight_names_its_line() {
    let shell = Shell::with(&[("p.bed", PEAKS)]);
    for (cell, cause) in [
        (".", "missing"),
        ("NaN", "missing"),
        ("-1", "negative"),
        ("high", "not a number"),
        ("inf", "not a number"),
        ("1e999", "too large"),
    ] {
        let rows = format!("{PEAKS}c\t1\t2\tx\t{cell}\n");
        shell.fails("clique - --weight score", rows, 2, &["line 5", cause]);
    }
    shell.fails("clique - --weight score", "c\t1\t2\n", 2, &["line 1", "needs 5"]);
    shell.fails("clique - --weight w --format edges", "a b\n", 2, &["--weight does not apply"]);
    shell.fails("independent-set p.bed --greedy", "", 2, &["--weight"]);
    shell.run("build p.bed -o p.tsg");
    shell.fails("clique p.tsg --weight score", "", 2, &["text input"]);
}

#[test]
fn cliques_come_one_a_line_in_input_order() {
    let shell = Shell::with(&[("p.bed", PEAKS)]);
    let sorted = |text: String| {
        let mut lines: Vec<_> = text.lines().map(String::from).collect();
        lines.sort();
        lines
    };
    for family in ["interval", "k-improper", "chordal"] {
        let cliques = shell.run(&format!("cliques p.bed --name name --family {family}"));
        assert_eq!(sorted(cliques), ["a\tb\tz", "c\tb"]);
    }
    assert_eq!(sorted(shell.piped("cliques -", "a b\na c\na d\n")), ["a\tb", "a\tc", "a\td"]);
    shell.fails("cliques -", "2\n1\n", 2, &["permutation", "exponentially"]);
}

#[test]
fn three_shifts_can_all_meet_with_no_moment_in_common() {
    let shifts = "start,end\n0:00,9:00\n8:00,17:00\n16:00,1:00\n3:00,4:00\n";
    let asked =
        |command: &str| Shell::with(&[]).piped(&format!("{command} - --period 24h"), shifts);
    assert_eq!(asked("clique"), "1\n2\n3\n");
    assert_eq!(asked("dominating-set"), "1\n");
    assert!(asked("clique-cover").lines().all(|line| !line.ends_with('3')));
}

fn cycle(length: usize) -> String {
    (0..length).map(|v| format!("v{v} v{}\n", (v + 1) % length)).collect()
}

#[test]
fn a_model_reads_back_as_the_same_graph() {
    let odd_names = "name,start,end\n# x,0,2\n\"\"\"q\"\"\",1,3\n```,2,4\nNA,9,9\n";
    let circles = "start,end,g\n0,3,a\n2,5,a\n4,1,a\n7,7,a\n0,8,b\n3,4,b\n1,2,c\n";
    let chords = "u,l,w,g\n1,3,0,a\n2,1,1,a\n3,2,0,a\n1,2,-1,b\n2,1,0,b\n";
    let spider = "hub a\nhub b\nhub c\na x\nb y\nc z\n";
    let (pentagon, hexagon) = (cycle(5), cycle(6));
    for (text, options, family) in [
        (odd_names, "--name name --no-comments", "interval"),
        (odd_names, "--name name --no-comments --family chordal", "chordal"),
        (PEAKS, "--family k-proper", "k-proper"),
        (circles, "--period 8 --group g", "circular-arc"),
        (chords, "--upper u --lower l --wrap w --group g", "circular-permutation"),
        ("3\n1\n4\n2\n", "", "permutation"),
        ("a b\nb c\nc d\nd a\n", "", "bipartite-permutation"),
        (spider, "", "chordal"),
        (&pentagon, "", "circular-arc"),
        (&hexagon, "--family circular-arc", "circular-arc"),
        ("", "--format bed", "interval"),
    ] {
        let shell = Shell::with(&[("given", text)]);
        assert_eq!(shell.info(&format!("given {options}"))["family"], family);
        let model = shell.feed(&format!("model given {options}"), "");
        fs::write(shell.path("model"), model.stdout).unwrap();
        let told = String::from_utf8(model.stderr).unwrap();
        let (_, to_read) = told.split_once("read this with ").unwrap();
        for command in ["edges", "degree"] {
            let right = shell.run(&format!("{command} given {options}"));
            assert_eq!(shell.run(&format!("{command} model {to_read}")), right, "{text}");
        }
    }
}

#[test]
fn a_graph_past_the_limit_of_circular_arc_recognition_is_refused_by_name() {
    let shell =
        Shell::with(&[("ring.edges", &cycle(20_001)), ("long.edges", &(cycle(20_001) + "x y\n"))]);
    assert_eq!(shell.info("ring.edges")["family"], "circular-arc");
    for words in ["recognize long.edges --family circular-arc", "info long.edges"] {
        shell.fails(words, "", 2, &["long.edges", "circular-arc recognition takes at most"]);
    }
}
