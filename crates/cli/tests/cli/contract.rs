//! What scripts rely on: outputs, statuses and messages.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::Stdio;

use crate::common::{Shell, numbers};

const TALKS: &str = "name,start,end\n\"Late, long\",3,9\nA<&>,0,4\nB,4,5\nAlone,20,21\n";
const SQUARE: &str = "a b\nb c\nc d\nd a\n";
const PENTAGON: &str = "a b\nb c\nc d\nd e\ne a\n";

fn talks() -> Shell {
    Shell::with(&[("t.csv", TALKS)])
}

#[test]
fn single_questions() {
    let shell = talks();
    assert_eq!(shell.run("degree t.csv 4 1"), "4\t0\n1\t2\n");
    assert_eq!(shell.run("neighbors t.csv B --name name"), "Late, long\n");
    assert_eq!(shell.run("adjacent t.csv 2 3"), "false\n");
    assert_eq!(shell.run("adjacent t.csv 2 3 --closed"), "true\n");
    assert_eq!(shell.run("distance t.csv 2 3"), "2\n");
    assert_eq!(shell.run("distance t.csv 2 4"), "inf\n");
    assert_eq!(shell.run("components t.csv"), "1\t1\n2\t1\n3\t1\n4\t2\n");
    assert_eq!(shell.fails("path t.csv 1 4", "", 1, &["no path"]), "");
    shell.fails("degree t.csv 5", "", 2, &["t.csv", "\"5\"", "1 to 4"]);
    shell.fails("degree t.csv B", "", 2, &["--name"]);
    shell.fails("degree t.csv --period 5 --format gr", "", 2, &["--period does not apply"]);
    shell.fails("info absent.bed", "", 2, &["absent.bed"]);
    shell.fails("info -", "chr1\t1\t2\nchr1\t5\t3\n", 2, &["standard input: line 2"]);
}

#[test]
fn info_has_its_fields() {
    let shell = talks();
    let info = shell.info("t.csv --family k-improper");
    let expected = serde_json::json!(["k-improper", 4, 2, 2, 1]);
    assert_eq!(
        serde_json::json!(["family", "vertices", "edges", "components", "k"].map(|key| &info[key])),
        expected
    );
    assert!(info["graph_bytes"].as_u64() > Some(0) && info["names_bytes"].as_u64() > Some(0));
    assert!(shell.run("info t.csv").contains("bits a vertex"));
    assert_eq!(shell.info("t.csv --family chordal")["largest_leaf_count"], 2);

    fs::write(shell.path("r.bed"), shell.run("generate reads 1e3")).unwrap();
    let sorted = shell.info("r.bed");
    assert_eq!([&sorted["vertices"], &sorted["names_bytes"]], [1000, 0]);
    assert!(
        shell.piped("info -", shell.run("generate banded 100 --seed 3")).contains("permutation")
    );
}

#[test]
fn every_command_takes_an_empty_graph() {
    let shell = Shell::with(&[("e.bed", "")]);
    for family in ["interval", "proper-interval", "k-proper", "chordal"] {
        shell.run(&format!("build e.bed --family {family} -o e.tsg"));
        for command in
            ["degree", "components", "color", "clique-cover", "clique", "vertex-cover", "edges"]
        {
            assert_eq!(shell.run(&format!("{command} e.tsg")), "");
        }
        assert!(shell.run("draw e.tsg -o -").ends_with("</svg>\n"));
    }
}

#[test]
fn annotate_keeps_the_rows() {
    let shell = talks();
    assert_eq!(shell.run("degree t.csv 1 --annotate"), "\"Late, long\",3,9,2\n");
    assert_eq!(shell.run("path t.csv 3 1 --annotate"), "B,4,5\n\"Late, long\",3,9\n");
    assert!(
        shell.run("bfs t.csv B --annotate --name name").ends_with("A<&>,0,4,\"Late, long\",2\n")
    );
    assert!(shell.run("edges t.csv --annotate").ends_with("3,9,B,4,5\n"));
    assert_eq!(shell.piped("color - --annotate", "chr1\t1\t2\tx\r\n"), "chr1\t1\t2\tx\t1\n");
}

#[test]
fn query_keeps_order_and_stops_at_an_error() {
    let shell = talks();
    let asked = "degree Late, long\npath\tB\tA<&>\r\n\npath B Alone\ndistance Late, long\tB";
    assert_eq!(shell.piped("query t.csv --name name", asked), "2\nB\tLate, long\tA<&>\n\n\n1\n");
    let many = "degree 1\ndegree 2\ndegree 4\n".repeat(20_000);
    let answered =
        shell.fails("query t.csv", format!("{many}degree 9\n{many}"), 2, &["line 60001", "\"9\""]);
    assert_eq!(answered, "2\n1\n0\n".repeat(20_000));
    shell.fails("query t.csv", "distance 1\n", 2, &["two vertices"]);
    shell.fails("query -", TALKS, 2, &["must be a file"]);
}

#[test]
fn query_gives_long_answers_whole() {
    let shell = Shell::with(&[("k.bed", &"chr1\t1\t2\n".repeat(1000))]);
    let line = shell.run("neighbors k.bed 1").trim().replace('\n', "\t") + "\n";
    assert!(shell.piped("query k.bed", "neighbors 1\n".repeat(1100)) == line.repeat(1100));
}

#[test]
fn query_answers_before_the_next_line_comes() {
    let shell = talks();
    let mut child =
        shell.command("query t.csv").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (sent, answer) in [("degree 1\ndeg", "2"), ("ree 4\n", "0")] {
        input.write_all(sent.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let shell = Shell::with(&[("k.bed", &"chr1\t1\t2\n".repeat(2000))]);
    std::fs::write(shell.path("p.perm"), shell.run("generate shuffled 100000")).unwrap();
    let saving = cfg!(unix).then_some("build p.perm -o /dev/stdout");
    for words in ["edges k.bed", "generate reads 1e6"].into_iter().chain(saving) {
        let mut child =
            shell.command(words).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{words}");
    }
}

#[test]
fn an_input_outside_the_family_names_its_records() {
    let shell = talks();
    shell.fails(
        "info t.csv --family proper-interval --name 1",
        "",
        2,
        &["\"Late, long\" (line 2) contains \"B\" (line 4)"],
    );
    shell.fails("info t.csv --family permutation", "", 2, &["not built from intervals"]);
    shell.fails("info t.csv --period 8 --family interval", "", 2, &["record 1 (line 2) wraps"]);
    assert_eq!(shell.info("t.csv --period 21 --family interval")["edges"], 2);
    shell.fails("color t.csv --period 8", "", 2, &["NP-hard"]);
    shell.fails(
        "hamiltonian -",
        "3\n2\n1\n",
        2,
        &["record 1 (line 1), record 2 (line 2) and record 3"],
    );
    shell.fails(
        "info - --upper 1 --lower 2 --wrap 3",
        "1,2,1\n2,1,-1\n",
        2,
        &["record 1", "record 2", "more than once"],
    );
    shell.fails("info -", "s td 2 0 0\nb 1\nb 2\n1 2\n2 1\n", 2, &["line 5", "cycle"]);
    shell.fails(
        "info -",
        "s td 3 1 1\nb 1 1\nb 2\nb 3 1\n1 2\n2 3\n",
        2,
        &["vertex 1", "not connected"],
    );
    let and_one = format!("{PENTAGON}x y\n");
    shell.fails("info -", &and_one, 2, &["chordless cycle", "witness: a, b, c, d, e", "circular"]);
    shell.fails(
        "info - --family circular-arc",
        &and_one,
        2,
        &["not circular-arc", "a, b, c, d, e"],
    );
}

#[test]
fn recognize_and_hamiltonian_answer_no_with_status_1() {
    let shell = talks();
    let verdicts = shell.piped("recognize -", SQUARE);
    assert!(
        verdicts.starts_with("1\tproper-interval\tno\ta\tb\tc\td\n1\tbipartite-permutation\tyes\n")
    );
    assert_eq!(verdicts.lines().count(), 5);
    let verdicts = shell.fails("recognize - --family interval", "Bg\nC]\n", 1, &[]);
    assert_eq!(verdicts, "1\tinterval\tyes\n2\tinterval\tno\t1\t2\t3\t4\n");
    assert_eq!(shell.run("recognize t.csv --family chordal"), "1\tchordal\tyes\n");
    assert_eq!(
        shell.piped("recognize - --family circular-arc", PENTAGON),
        "1\tcircular-arc\tyes\n"
    );
    let verdict = shell.fails("recognize - --family circular-permutation", PENTAGON, 1, &[]);
    assert_eq!(verdict, "1\tcircular-permutation\tno\ta\tb\tc\td\te\n");

    let cycle = shell.piped("hamiltonian - --cycle", SQUARE).replace('\n', "");
    assert!(cycle.len() == 4 && ("abcdabc".contains(&cycle) || "dcbadcb".contains(&cycle)));
    assert_eq!(numbers(&shell.piped("hamiltonian -", "1 2\n2 3\n"))[1], [2]);
    shell.fails("hamiltonian - --cycle", "1 2\n2 3\n", 1, &["no Hamiltonian cycle"]);
    shell.piped("build - -o path.tsg", "c a\nb d\nd c\n");
    let path = shell.piped("hamiltonian path.tsg", "").replace('\n', "");
    assert!(path == "acdb" || path == "bdca", "{path}");
}

#[test]
fn labels_of_the_wrong_kind_are_refused() {
    let shell = talks();
    let first = |labels: String| labels.split_whitespace().nth(1).unwrap().to_owned();
    let (line, arc) =
        (first(shell.run("labels t.csv")), first(shell.run("labels t.csv --period 8")));
    shell.fails("label-distance", format!("{line} {arc}\n"), 2, &["line 1", "different schemes"]);
    shell.fails("label-distance", format!("{line} xyz\n"), 2, &["hex"]);
    shell.fails("labels -", "2\n1\n", 2, &["--oracle"]);
    let chord = first(shell.piped("labels - --oracle o", "2\n1\n"));
    shell.fails("label-distance", format!("{chord} {chord}\n"), 2, &["--oracle"]);
}

#[test]
fn a_picture_keeps_names_as_text_and_obeys_its_range() {
    let shell = talks();
    let titles = |words: &str| {
        shell.run(&format!("draw t.csv --name name -o t.svg {words}"));
        let text = fs::read_to_string(shell.path("t.svg")).unwrap();
        let picture = roxmltree::Document::parse(&text).unwrap();
        let titles = picture.descendants().filter(|node| node.has_tag_name("title"));
        let painted = |title: roxmltree::Node<'_, '_>| {
            let orange = title.parent().unwrap().attribute("stroke") == Some("#c2410c");
            format!("{}{}", title.text().unwrap(), if orange { "*" } else { "" })
        };
        let mut titles: Vec<_> = titles.map(painted).collect();
        titles.sort();
        titles.join("|")
    };
    assert_eq!(titles("--path B A<&>"), "A<&>*|Alone|B*|Late, long*");
    assert_eq!(titles("--range 6..20.5"), "Alone|Late, long");
    assert_eq!(titles("--group name --range B"), "B");
    assert_eq!(titles("--clique").matches('*').count(), 2);
    shell.fails("draw t.csv -o t.svg --range 50..60", "", 2, &["holds no records"]);
    let reads = shell.run("generate reads 3000");
    shell.fails("draw - -o r.svg", &reads, 2, &["3000 records", "--range"]);
    assert!(shell.piped("draw - -o - --range chr1:1000-2000", &reads).contains(">chr1<"));
}

#[test]
fn every_command_has_an_example_and_a_completion() {
    let shell = talks();
    let (help, script) = (shell.run("--help"), shell.run("completions bash"));
    let listed = help.lines().take_while(|line| *line != "Options:");
    let commands: Vec<_> =
        listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next()).collect();
    assert!(commands.len() > 20);
    for command in commands {
        let help = shell.run(&format!("{command} --help"));
        assert!(help.split_once("Example:").unwrap().1.contains(&format!("tersegraph {command}")));
        assert!(script.contains(command));
    }
}
