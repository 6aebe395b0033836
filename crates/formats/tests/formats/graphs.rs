//! Graph files, tree decompositions and bare permutations.

use tersegraph_formats::{GraphFormat, Model, Reader, write_graph};

use crate::common::{graph, input, names, options, quiet, refused, warned};

const PATH: &str = "3: 1-2 2-3";

#[test]
fn every_format_is_guessed_from_its_content() {
    for text in [
        "1 2\n2 3\n",
        "% note\n# note\n7\t3\t0.5\n3 9\n",
        "Source,Target,Weight\nNew York,Paris,3\nParis,\"Rome, Italy\",4\n",
        "Flights,,\nWeight,Target,Source\n0.5,b,a\n0.5,c,b\n",
        "node1 node2\na b\nb c\n",
        "v1 v2\nv2 v3\n",
        "u v\nv w\n",
        "a;b\n1;2\n2;3\n",
        "c b {'weight': 1, 'x': 2}\nb a {'weight': 1, 'x': 2}\n",
        "c note\np edge 3 2\nn 1 5\ne 1 2\ne 2 3\n",
        "p edge 3 2\nd 2 L2\nv 0 1\nx MIN 1\ne 1 2\ne 2 3\ns col 2\nb 2\nl 1 1\nl 2 2\nl 3 1\n",
        "p tw 3 2\n1 2\nc note\n3 2\n",
        "s td 3 2 3\nb 2 2 3\nb 1 1 2\nb 3\n1 2\n",
        "Bg\n",
        ">>graph6<<Bg",
    ] {
        assert_eq!(graph(text, ""), PATH, "{text:?}");
    }
    for text in ["3\n1\n2\n", "[2, 0, 1]", "30 10 20"] {
        assert_eq!(graph(text, ""), "3: 1-2 1-3");
    }
    refused("5\n1 2\n3 4\n", "", &["--format edges"]);
    refused("1 2 5\n2 3 7\n", "", &["--format bed", "--format edges"]);
}

#[test]
fn edge_lists_keep_their_names_and_warn_once() {
    let text = "b a\na b\nz z\na c\n";
    assert_eq!(names(text, ""), ["b", "a", "z", "c"]);
    assert_eq!(input(text, "").warnings, ["dropped 1 self-loop(s) and 1 repeated edge(s)"]);
    refused("a b\nb c\nc\n", "", &["line 3", "two vertices"]);
    assert_eq!(graph("from to\na b\n", "format=edges header=no"), "4: 1-2 3-4");
}

#[test]
fn headers_are_held_to_their_word() {
    assert_eq!(graph("p edge 4 1\ne 1 2\n", ""), "4: 1-2");
    assert_eq!(graph("p edge 2 2\ne 1 2\n", ""), "2: 1-2");
    refused("p tw 3 3\n1 2\n", "", &["line 1", "cut short"]);
    refused("p tw 3 1\n1 4\n", "", &["line 2", "out of range"]);
    refused("p tw 3 1\n0 1\n", "", &["line 2", "out of range"]);
    refused("p tw 1000000000 0\n", "", &["limit"]);
    refused("p edge 99999999999 0\n", "", &["limit"]);
    refused("1 2\n", "file=a.gr", &["--format edges"]);
    refused("s td 1000000000 1 1\nb 1 1\n", "", &["bag 2"]);
    refused("s td 1 1 1000000000\nb 1 1\n", "", &["limit"]);
    refused("s td 2 1 1\nb 1 1\nb 1\n", "", &["line 3", "line 2"]);
    refused("s td 1 1 1\nb 1 2\n", "", &["line 2", "vertex \"2\""]);
    refused("s td 1 1 1\nb 1 1\n1 2\n", "", &["line 3", "bag \"2\""]);
}

#[test]
fn a_repeat_in_a_permutation_names_both_records() {
    refused("2\n1\n\n2\n", "", &["line 4", "records 1 (line 1) and 3"]);
}

#[test]
fn graph6_follows_its_specification() {
    assert_eq!(graph("DQc", ""), "5: 1-3 1-5 2-4 4-5");
    let options = options("");
    let sizes =
        Reader::new(&b"?\n@\n\nA_\r\n"[..], &options).unwrap().map(|g| g.unwrap().records.len());
    assert!(sizes.eq([0, 1, 2]));
    refused("A_\nA_\n", "", &["line 2", "recognize"]);
    refused("DQ", "format=graph6", &["2 more characters"]);
    refused("A`", "format=graph6", &["pad"]);
    refused("~~~~~~~~", "", &["68719476735 vertices"]);
    refused("&DI?AO?", "", &["digraph6"]);
}

#[test]
fn what_is_written_reads_back() {
    let mut rng = fastrand::Rng::with_seed(2);
    for n in [1, 2, 5, 13, 62, 63, 70] {
        let pairs = (0..n).flat_map(|u| (u + 1..n).map(move |v| (u, v)));
        let edges: Vec<(u32, u32)> = pairs.filter(|_| rng.bool()).collect();
        for format in [GraphFormat::Dimacs, GraphFormat::Graph6] {
            let mut text = Vec::new();
            let neighbors = |v: u32, list: &mut Vec<u32>| {
                list.extend(
                    edges.iter().filter(|e| e.0 == v || e.1 == v).map(|e| e.0 ^ e.1 ^ v).rev(),
                );
            };
            write_graph(&mut text, format, n as usize, edges.len() as u64, None, neighbors)
                .unwrap();
            let Model::Graph(back) = input(&text, "").model else { panic!() };
            assert_eq!((back.vertex_count(), back.edges()), (n as usize, &edges[..]));
        }
    }
}

#[test]
fn names_stay_text() {
    let names = input("a\\\t\"b \"\"&\"\n", "format=edges").records.take_names();
    let written = |format| {
        let mut text = Vec::new();
        write_graph(&mut text, format, 2, 1, names.as_ref(), |v, list| list.push(1 - v)).unwrap();
        String::from_utf8(text).unwrap()
    };
    assert_eq!(written(GraphFormat::Tsv), "a\\\tb \"&\n");
    let dot = written(GraphFormat::Dot);
    assert!(
        dot.contains(r#""a\\" -- "b \"&";"#) && dot.contains(r#"[label="b \"&amp;"]"#),
        "{dot}"
    );
}

#[test]
fn sparse6_follows_its_specification() {
    assert_eq!(quiet(":Fa@x^", ""), "7: 1-2 1-3 2-3 6-7");
    // Four vertices of which the last is isolated take a padding that starts with a zero.
    assert_eq!(quiet(">>sparse6<<:CcJ\n", ""), "4: 1-2 1-3 2-3");
    assert_eq!(Reader::new(&b":An\nA_\n:@\n"[..], &options("")).unwrap().flatten().count(), 3);
    refused(":An\n;o\n", "", &["line 2", "incremental"]);
    refused(":~~~~~~~~", "", &["limit"]);
    let empty_but_large = ":~~??C???\n".repeat(9);
    let options = options("");
    assert!(Reader::new(empty_but_large.as_bytes(), &options).unwrap().any(|graph| graph.is_err()));
}

#[test]
fn matrix_market_keeps_its_declared_vertices() {
    let matrix = |kind: &str, body: &str| format!("%%MatrixMarket matrix {kind}\n% note\n{body}\n");
    for text in [
        matrix("coordinate pattern symmetric", "4 4 2\n2 1\n3 2"),
        matrix("Coordinate Real General", "4 4 3\n1 2 .5\n2 1 5D-1\n\n2 3 -1"),
        matrix("coordinate complex hermitian", "4 4 2\n2 1 0 1\n3 2 1 0"),
        matrix("array integer general", "4 4\n0\n1\n0\n0\n1\n0\n1\n0\n0\n1\n0\n0\n0\n0\n0\n0"),
        matrix("array real symmetric", "4 4\n0\n1\n0\n0\n0\n1\n0\n0\n0\n0"),
        matrix("array real skew-symmetric", "4 4\n1\n0\n0\n1\n0\n0"),
    ] {
        for words in ["", "file=a.edges", "format=mtx"] {
            assert_eq!(quiet(&text, words), "4: 1-2 2-3", "{text}");
        }
    }
    let real = |body| matrix("coordinate real general", body);
    warned(real("2 2 1\n1 2 0.0"), "", &["zero"]);
    refused(real("2 3 0"), "", &["2 by 3", "square"]);
    refused(real("2 2 2\n1 2 1"), "", &["cut short"]);
    refused(real("2 2 0\n1 2 1"), "", &["line 4", "only 0"]);
    refused(real("2 2 1\n1 3 1"), "", &["line 4", "out of range"]);
    refused(real("99999999 99999999 0"), "", &["limit"]);
    refused("2 2 1\n1 2\n", "file=a.mtx", &["%%MatrixMarket"]);
}

#[test]
fn pace_2024_counts_two_sides() {
    assert_eq!(quiet("p ocr 1 2 2\n1 2\n1 3\n", ""), "3: 1-2 1-3");
    assert_eq!(quiet("p ocr 1 2 2 1\n2\n1\n3\n1 2\n1 3\n", ""), "3: 1-2 1-3");
}

#[test]
fn an_edge_lists_columns_are_not_shifted() {
    for text in [
        ",source,target\n0,a,b\n1,b,c\n",
        "\"\",\"from\",\"to\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n",
        "\t0\t1\n0\ta\tb\n1\tb\tc\n",
        "\"V1\" \"V2\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n",
        "| source | target |\n|---|---|\n| a | b |\n| b | c |\n",
        " src | dst \n-----+-----\n a   | b\n b   | c\n(2 rows)\n",
        "Origin;Destination\na;b\nb;c\n",
        "sep=;\na;b\nb;c\n",
    ] {
        assert_eq!(quiet(text, ""), PATH, "{text}");
        assert_eq!(names(text, "file=a.edges"), ["a", "b", "c"], "{text}");
    }
    assert_eq!(names("a b\t0.5\nb c\t2\n", ""), ["a", "b", "c"]);
    assert_eq!(names("V1,V2\nViv,Al\nAl,Bo\n", ""), ["Viv", "Al", "Bo"]);
    assert_eq!(names("Los Angeles\t5\nSan Diego\t5\n", ""), ["Los Angeles", "5", "San Diego"]);
    assert_eq!(names("source target\n1 2 50\n2 3 70\n", ""), ["1", "2", "3"]);
    warned("source target\n1 a b\n2 b c\n", "", &["row label"]);
}

#[test]
fn what_an_edge_list_leaves_in_doubt_is_said() {
    for (text, parts, settled) in [
        ("caller,callee\nAl,Bo\nBo,Cy\n", ["line 1", "--header"], "header=yes"),
        ("5,6\n6.0,7\n", ["\"6.0\"", "--text-keys"], "text-keys"),
        ("a,b\n#c,a\n", ["line 2", "--no-comments"], "comments=no"),
        ("a b\n%c a\n", ["line 2", "--comments"], "comments=yes"),
    ] {
        warned(text, "", &parts);
        quiet(text, settled);
    }
    assert_eq!(graph("a,b\n#c,a\n", "comments=no"), "3: 1-2 1-3");
    assert_eq!(quiet("a,#b\n#b,c\n", ""), PATH);
    assert_eq!(quiet("#source\ttarget\n# a note\na\tb\nb\tc\n", ""), PATH);
    warned("source,target\nLee, Al,Bo\n", "", &["line 2", "more fields"]);
}

#[test]
fn any_names_read_back_from_an_edge_list() {
    const NAMES: [&str; 24] = [
        "#a", "# b", "%c", "\"d", "\"e\"", "f g", "h,i", "```", "source", "target", "start", "end",
        "1", "2", "2.0", "0.5", "9:00", "chr1", "track", "p edge 1", "{\"k", "(0, 1)", "@HD",
        "3 4",
    ];
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..3000 {
        let mut chosen = NAMES;
        rng.shuffle(&mut chosen);
        let chosen = &chosen[..rng.usize(2..6)];
        let rows = chosen.iter().map(|name| format!("\"{}\",1,2\n", name.replace('"', "\"\"")));
        let table = "n,start,end\n".to_owned() + &rows.collect::<String>();
        let named = input(table, "format=table name=n").records.take_names();
        let n = chosen.len();
        let mut text = Vec::new();
        let next = |v: u32, list: &mut Vec<u32>| list.extend((v + 1..n as u32).take(1));
        write_graph(&mut text, GraphFormat::Tsv, n, n as u64 - 1, named.as_ref(), next).unwrap();
        let path = (1..n).fold(format!("{n}:"), |path, v| format!("{path} {v}-{}", v + 1));
        for words in ["", "file=a.edges"] {
            assert_eq!(names(&text, words), chosen);
            assert_eq!(graph(&text, words), path);
        }
    }
}

#[test]
fn graphviz_is_given_a_label_for_a_name_that_it_would_hide() {
    let names = input("b\t%a\n", "").records.take_names();
    let mut text = Vec::new();
    write_graph(&mut text, GraphFormat::Dot, 2, 1, names.as_ref(), |v, list| list.push(1 - v))
        .unwrap();
    assert!(String::from_utf8(text).unwrap().contains("\"%a\" [label=\"%a\"];"));
}

#[test]
fn dimacs_is_told_under_any_number_of_names() {
    let names = format!("c vertex 1 {}\n", "x".repeat(1000)).repeat(5000);
    assert_eq!(quiet(names + "p edge 3 2\ne 1 2\ne 2 3\n", ""), PATH);
}

#[test]
fn numbered_edges_are_written_across_every_carry() {
    let n = 1_003;
    let meet = |u: u32, v: u32| u != v && (u.abs_diff(v) < 13 || u.min(v) == 8) && u + v != 204;
    // Every other list comes backwards.
    let neighbors = |u: u32, list: &mut Vec<u32>| {
        let all = (0..n).map(|v| if u.is_multiple_of(2) { v } else { n - 1 - v });
        list.extend(all.filter(|&v| meet(u, v)));
    };
    let edges =
        (0..n).flat_map(|u| (u..n).filter(move |&v| meet(u, v)).map(move |v| (u + 1, v + 1)));
    let written = |format| {
        let mut text = Vec::new();
        write_graph(&mut text, format, n as usize, 0, None, neighbors).unwrap();
        String::from_utf8(text).unwrap()
    };
    let rows: String = edges.clone().map(|(u, v)| format!("{u}\t{v}\n")).collect();
    assert!(written(GraphFormat::Tsv) == rows);
    let rows: String = edges.map(|(u, v)| format!("  {u} -- {v};\n")).collect();
    assert!(written(GraphFormat::Dot).ends_with(&(rows + "}\n")));
}
