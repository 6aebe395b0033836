//! `measure`, `cut-vertices`, `bridges` and `dominating-set`.

use crate::common::Shell;

/// A triangle a b c with the tail d, and z alone. The rows are not in order of position.
const KITE: &str = "name,start,end\nd,4,6\nz,8,9\na,0,3\nc,2,5\nb,1,3\n";
const KITE_RANKINGS: &str = "name,upper,lower\nd,1,2\nz,5,5\na,2,4\nc,4,1\nb,3,3\n";

/// The last column is from the power method on the edges.
const KITE_MEASURES: &str = "\
d\t2\t0.45\t0\t0\t1\t0.1362973452
z\t0\t0\t0\t0\t0\t0.03614457831
a\t2\t0.5625\t1\t1\t2\t0.2370388613
c\t1\t0.75\t1\t0.3333333333\t2\t0.3534803539
b\t2\t0.5625\t1\t1\t2\t0.2370388613
";

#[test]
fn every_measure_is_by_record_from_text_and_from_a_saved_graph() {
    let shell = Shell::with(&[("kite.csv", KITE), ("ranks.csv", KITE_RANKINGS)]);
    shell.run("build kite.csv --name name -o kite.tsg");
    for graph in [
        "kite.csv --name name",
        "kite.csv --name name --family k-proper",
        "ranks.csv --name name --upper upper --lower lower",
        "kite.tsg",
    ] {
        let names = "eccentricity closeness triangles clustering core pagerank";
        assert_eq!(shell.run(&format!("measure {graph} {names}")), KITE_MEASURES);
        assert_eq!(shell.run(&format!("cut-vertices {graph}")), "c\n");
        assert_eq!(shell.run(&format!("bridges {graph}")), "d\tc\n");
        assert_eq!(shell.run(&format!("dominating-set {graph}")), "z\nc\n");
    }
}

#[test]
fn rows_are_annotated() {
    let asked = |words: &str| Shell::with(&[]).piped(words, KITE);
    assert!(asked("measure - core closeness --annotate").starts_with("d,4,6,1,0.45\nz,8,9,0,0\n"));
    assert_eq!(asked("cut-vertices - --annotate"), "c,2,5\n");
    assert_eq!(asked("bridges - --annotate"), "d,4,6,c,2,5\n");
}

#[test]
fn every_family_gives_the_same_measures() {
    let shell = Shell::with(&[("kite.csv", KITE)]);
    let all = "eccentricity closeness harmonic betweenness triangles clustering core pagerank";
    for command in [&format!("measure kite.csv {all}"), "cut-vertices kite.csv", "bridges kite.csv"]
    {
        for family in ["chordal", "circular-arc"] {
            assert_eq!(shell.run(&format!("{command} --family {family}")), shell.run(command));
        }
    }
    let path = shell.piped("measure - harmonic betweenness", "a b\nb c\n");
    assert_eq!(path, "a\t1.5\t0\nb\t2\t1\nc\t1.5\t0\n");
    shell.fails("dominating-set kite.csv --family chordal", "", 2, &["chordal", "no rule"]);
    shell.fails("measure kite.csv katz", "", 2, &["katz", "closeness"]);
    shell.fails("measure kite.csv", "", 2, &["NAME"]);
}

#[test]
fn arcs_have_a_heaviest_independent_set() {
    let shifts = "start,end,w\n22:00,6:00,5\n5:00,14:00,3\n13:00,23:00,3\n7:00,8:00,1\n";
    let asked =
        |command| Shell::with(&[]).piped(&format!("{command} - --period 24h --weight w"), shifts);
    assert_eq!([asked("independent-set"), asked("vertex-cover")], ["1\n4\n", "2\n3\n"]);
}

#[test]
fn work_of_many_steps_warns_first() {
    let chain = String::from_iter((0..400_000).map(|v| format!("c\t{v}\t{}\n", v + 2)));
    let shell = Shell::with(&[("chain.bed", &chain)]);
    shell.fails("measure chain.bed betweenness --strict", "", 2, &["steps", "--strict"]);
}

#[test]
fn a_plain_graph_is_built_in_a_family_that_has_the_rule() {
    let shell = Shell::with(&[]);
    let square = "a b\nb c\nc d\nd a\n";
    assert_eq!(shell.piped("measure - core", square), "a\t2\nb\t2\nc\t2\nd\t2\n");
    // The net is chordal and the hexagon a circular permutation graph, but both are also of arcs.
    let net = "a b\nb c\nc a\na x\nb y\nc z\n";
    let hexagon = "a b\nb c\nc d\nd e\ne f\nf a\n";
    // This one is of rankings, and not of arcs.
    let two_by_three = "a x\na y\na z\nb x\nb y\nb z\n";
    for (edges, size) in [(net, 3), (hexagon, 2), (two_by_three, 2)] {
        assert_eq!(shell.piped("dominating-set -", edges).lines().count(), size);
    }
    assert!(shell.piped("measure - triangles", net).starts_with("a\t1\n"));
}
