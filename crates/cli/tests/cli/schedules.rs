//! `pack`, `depth`, `rotation`, `color --approximate` and `elimination-order`.

use crate::common::Shell;

const STAYS: &str =
    "guest,ward,start,end,price\na,x,0,9,90\nb,y,5,6,1\nc,x,1,8,70\nd,x,2,4,0.1\ne,x,5,7,0.2\n";
const DUTIES: &str = "duty,start,end\n\"a,1\",0:00,9:00\nb,8:00,17:00\nc,16:00,1:00\n";
const RANKS: &str = "3 1 2\n";

fn shell() -> Shell {
    Shell::with(&[("stays.csv", STAYS), ("duties.csv", DUTIES), ("ranks.perm", RANKS)])
}

#[test]
fn pack_prints_the_records_that_fit_with_their_classes() {
    let pack =
        |words| shell().quietly(&format!("pack stays.csv --group ward --name guest {words}"), "");
    assert_eq!(pack("--capacity 2"), "a 1 / b 1 / d 2 / e 2");
    assert_eq!(pack("--capacity 2 --weight price"), "a 1 / b 1 / c 2");
    assert_eq!(pack("--capacity 99999999999999999999999"), "a 1 / b 1 / c 2 / d 3 / e 3");
    assert_eq!(
        pack("--capacity 1 --weight price --annotate --print-header"),
        "guest,ward,start,end,price,class / a,x,0,9,90,1 / b,y,5,6,1,1"
    );
    assert_eq!(shell().quietly("pack - --capacity 1", "a b\nb c\n"), "a 1 / c 1");
    for capacity in ["0", "-1", "1.5", "two"] {
        shell().fails(
            &format!("pack stays.csv --capacity {capacity}"),
            "",
            2,
            &["--capacity", "positive whole number"],
        );
    }
}

#[test]
fn depth_reads_text_and_saved_positions() {
    let shell = shell();
    let peaks = "depth stays.csv --group ward --peak --print-header";
    assert_eq!(shell.quietly(peaks, ""), "ward start end load / x 2 4 3 / y 5 6 1");
    assert_eq!(
        shell.quietly(&format!("{peaks} --weight price"), ""),
        "ward start end load / x 5 7 160.2 / y 5 6 1"
    );
    let bed = "c\t5\t9\t.\t0.001\nc\t0\t5\t.\t0.001\nc\t3\t4\t.\t1e18\n";
    assert_eq!(shell.quietly("depth -", bed), "c 0 3 1 / c 3 4 2 / c 4 9 1");
    assert_eq!(
        shell.quietly("depth - --weight score --family k-proper", bed),
        "c 0 3 0.001 / c 3 4 1000000000000000000.001 / c 4 9 0.001"
    );
    for keep in ["--keep-positions", "--keep-positions --keep-index"] {
        shell.run(&format!("build duties.csv --period 24h --pad 1h {keep} -o g.tsg"));
        assert_eq!(shell.quietly("depth g.tsg --peak", ""), "0:00 2:00 2");
        assert_eq!(shell.quietly("depth g.tsg --peak --pad 2h", ""), "0:00 3:00 2");
    }
    shell.warns("depth stays.csv --gap 1", "", &["--gap", "not the load"]);
    shell.warns("depth -", "c\t5\t5\n", &["1 record", "no length"]);
    shell.run("build stays.csv -o bare.tsg");
    shell.fails("depth bare.tsg", "", 2, &["--keep-positions"]);
}

#[test]
fn rosters_give_their_counts_on_standard_error() {
    let shell = shell();
    let colors = shell.fails(
        "color duties.csv --period 24h --approximate",
        "",
        0,
        &["3 colours; the lower bound is 3"],
    );
    assert_eq!(colors, "1\t1\n2\t2\n3\t3\n");
    assert_eq!(shell.run("color stays.csv --approximate"), shell.run("color stays.csv"));
    let roster = shell.fails(
        "rotation duties.csv --period 24h --name duty --annotate",
        "",
        0,
        &["2 vehicles"],
    );
    assert_eq!(roster, "\"a,1\",0:00,9:00,c\nb,8:00,17:00,\"a,1\"\nc,16:00,1:00,b\n");
    let depots = "stays.csv --period 24 --group ward";
    shell.fails(
        &format!("color {depots} --approximate"),
        "",
        0,
        &["3 colours", "the group that needs the most"],
    );
    shell.fails(&format!("rotation {depots}"), "", 0, &["4 vehicles (for all groups together)"]);
    // A duty of a whole day is followed by itself, wherever it starts.
    let whole = "start,end\n6,30\n20,22\n1,3\n";
    assert_eq!(
        shell.fails("rotation - --period 24", whole, 0, &["2 vehicles"]),
        "1\t1\n2\t3\n3\t2\n"
    );
}

#[test]
fn an_elimination_order_takes_the_last_start_first() {
    assert_eq!(
        shell().quietly("elimination-order stays.csv --group ward --name guest", ""),
        "b / e / d / c / a"
    );
    let spider = "a b\nb c\na d\nd e\na f\nf g\n";
    let order = shell().quietly("elimination-order -", spider);
    let place = |name| order.find(name).unwrap();
    assert!(["bac", "dae", "fag"].iter().all(|leg| {
        let [middle, center, tip] = [0, 1, 2].map(|at| place(&leg[at..=at]));
        middle > center.min(tip)
    }));
}

#[test]
fn a_family_without_an_answer_names_the_nearest_command() {
    for (words, parts) in [
        ("color duties.csv --period 24h", &["NP-hard", "--approximate", "`rotation`"][..]),
        ("pack duties.csv --period 24h --capacity 2", &["circular-arc", "`independent-set`"]),
        ("pack ranks.perm --capacity 2", &["permutation", "`independent-set`"]),
        ("rotation stays.csv", &["interval", "`color`", "--period"]),
        ("depth ranks.perm", &["positions", "`clique`"]),
        ("elimination-order ranks.perm", &["permutation", "`edges --to dimacs`"]),
    ] {
        assert_eq!(shell().fails(words, "", 2, parts), "");
    }
}
