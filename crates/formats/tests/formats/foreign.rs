//! Formats that are not read are refused by name, and their lookalikes are not.

use crate::common::{graph, gzip, refused, spans};

#[test]
fn a_known_format_is_refused_by_name() {
    for (name, text) in [
        ("GraphML", &b"<?xml version=\"1.0\"?>\n<graphml>\n<node id=\"a\"/>\n"[..]),
        ("GEXF", b"<gexf version=\"1.2\">\n<graph mode=\"static\">\n"),
        ("GML", b"graph [\n  node [\n    id 0\n  ]\n]\n"),
        ("GML", b"Creator \"me\"\ngraph\n[\n"),
        ("Pajek", b"% made by hand\n*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n"),
        ("DOT", b"/* two\nlines */\nstrict graph \"g\" {\na -- b;\n}\n"),
        ("DOT", b"digraph{a->b}\n"),
        ("LGL", b"# a\nb\nc\n# b\nc\n"),
        ("LGL", b"# 1\n2 0.5\n# 2\n3 1\n"),
        ("JSON", b"{\"nodes\": [], \"links\": []}\n"),
        ("JSON", b"[\n  {\n    \"start\": 1,\n    \"end\": 2\n  }\n]\n"),
        ("JSON", b"[[0, 1], [2, 3]]\n"),
        ("iCalendar", b"BEGIN:VCALENDAR\r\nVERSION:2.0\r\n"),
        ("Newick", b"((a:1,b:2):1,c:3);\n"),
        ("adjacency list", b"a b c\nb d\nc d\nd\n"),
        ("adjacency list", b"0 1 3\n1 0 2\n2 1 3\n3 0 2\n"),
        ("adjacency list", b"a: b\nb: c\n"),
        ("adjacency matrix", b"0,1,1\n1,0,0\n1,0,0\n"),
        ("adjacency matrix", b"0.0e+00 2.5e+00 0\n2.5e+00 0 7\n0 7 0\n"),
        ("adjacency matrix", b",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n"),
        ("tuple", b"(0, 1) (1, 1)\n(1, 1) (1, 2)\n"),
        ("Parquet", b"PAR1\x15\x04"),
        ("xlsx", b"PK\x03\x04\x14\0"),
        ("CRAM", b"CRAM\x03\0"),
        ("BCF", b"BCF\x02\x02"),
        ("bigBed", b"\xeb\xf2\x89\x87\x04\0"),
    ] {
        refused(text, "", &[name]);
        refused(gzip(text), "file=a.txt.gz", &[name]);
    }
    refused("0 1\n1 2\n", "file=a.adjlist", &["adjacency list", "write_edgelist"]);
    assert_eq!(graph("0 1\n1 2\n", "file=a.adjlist format=edges"), "3: 1-2 2-3");
}

#[test]
fn an_edge_list_needs_evidence() {
    for text in
        ["Dear reader, this\nfile is only prose\n", "1 -> 2\n2 -> 3\n", "a binds b\nb binds c\n"]
    {
        refused(text, "", &["--format edges"]);
    }
    refused("0\tchr1\t10\t20\n1\tchr1\t15\t30\n", "", &["--start"]);
}

#[test]
fn a_long_name_is_not_weighed_once_for_each_of_its_neighbours() {
    let name = "n".repeat(1 << 20);
    let row = |vertex: &str| format!("{vertex} z{}\n", " 7".repeat(50_000));
    assert_eq!(graph(row(&name) + &row("b"), ""), "3: 1-2 2-3");
    assert_eq!(graph(format!("# {name}\n{}", "c 1\n".repeat(50_000)), ""), "2: 1-2");
}

#[test]
fn lookalikes_are_read() {
    for text in [
        "PAR1\tCRAM\nCRAM\tBCF\n",
        "graph b {'weight': 1}\nb c {}\n",
        "# first\n1 2\n# second\n3 2\n",
        "a b friend\nb c foe\n",
        "(0, 1)\t(1, 1)\n(1, 1)\t(1, 2)\n",
        "1 2 0.5\n2 3\n",
    ] {
        assert_eq!(graph(text, ""), "3: 1-2 2-3", "{text}");
    }
    for row in ["c\t1\t90\tCDS\t.\t0\tx\t.\n", "c\t1\t90\t7\t+\tx\t1\t50\t50\t1\t1\t1\n"] {
        assert_eq!(spans(row, ""), [(1, 90)]);
    }
    assert_eq!(graph("3 2 1\n2 4 1\n4 3 1\n", ""), "3: 1-2 1-3 2-3");
}

#[test]
fn every_format_has_a_reader() {
    for format in tersegraph_formats::Format::ALL {
        let options = crate::common::options(&format!("format={format}"));
        assert!(tersegraph_formats::read(&b"(nothing\n"[..], &options).is_err(), "{format}");
    }
}
