//! Tables as people write them.

use tersegraph_formats::Model;

use crate::common::{graph, input, names, quiet, refused, warned};

const CLEAN: &str = "name,start,end\nCafé,1.5,3\nb,2.25,4\nc,3,1000.5\n";
const PATH: &str = "3: 1-2 2-3";

/// A table from `start~end` pairs set apart by `|`.
fn table(rows: &str) -> String {
    format!("start\tend\n{}\n", rows.replace('~', "\t").replace('|', "\n"))
}

#[test]
fn untidy_tables_read_as_the_clean_one() {
    for text in [
        CLEAN.to_owned(),
        CLEAN.replace(',', ";").replace('.', ","),
        CLEAN.replace(',', ";").replace("1000.5", "1 000.5"),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', "   "),
        CLEAN.replace(',', " | "),
        CLEAN.replace(",3\n", ", \"3\" \n").replace("1000", "\"1,000").replace(".5\n", ".5\"\n"),
        CLEAN.replace("name,start,end", "# NAME , Start,END "),
        CLEAN.replace('\n', ",\r\n,,,\r\n"),
        CLEAN.replace('é', "e\u{301}"),
        format!("Talks with start and end times\n\nExported,2025-01-01,\n{CLEAN}# the end\n"),
        format!("2025\n{CLEAN}"),
        format!("sep=,\n{CLEAN}"),
        format!("```csv\n{CLEAN}```\n"),
    ] {
        assert_eq!(graph(&text, ""), PATH, "{text:?}");
        assert_eq!(names(&text, "name=name"), ["Café", "b", "c"], "{text:?}");
    }
}

#[test]
fn code_pages_are_read_with_a_warning_or_by_name() {
    let bytes = b"name,start,end\n\xc4\xe0,1,2\n";
    assert_eq!(names(bytes, "name=1"), ["Äà"]);
    assert!(input(bytes, "").warnings[0].contains("--encoding"));
    assert_eq!(names(bytes, "name=1 encoding=windows-1251"), ["Да"]);
}

#[test]
fn quotes_hold_anything_but_must_close() {
    let text = "name,start,end\n\"a,\"\"b\"\"\nc\",1,2\n\"x\" y,1,2\n#3,1,2\n";
    assert_eq!(names(text, "name=name"), ["a,\"b\"\\nc", "\"x\" y", "#3"]);
    assert_eq!(input(text, "").records.line(1), Some(4));
    refused("name,start,end\n\"a,1,2\nb,1,2\n", "", &["line 2", "never closed"]);
    refused("name,start,end\n\"a,1,2\n\"b\",1,2\n", "", &["line 2", "never closed"]);
}

#[test]
fn no_row_is_dropped_or_shifted() {
    refused(table("1~2|~4"), "", &["line 3", "\"start\" is empty"]);
    refused(table("1~2|NaN~NaN"), "", &["line 3", "NaN"]);
    refused(table("1~2|#REF!~#REF!"), "", &["line 3", "#REF!"]);
    assert_eq!(graph("", "name=talk group=room"), "0:");
    refused("a,NaN,NaN\nb,1,2\n", "start=2 end=3", &["line 1", "NaN"]);
    refused("name,start,end\nTalk,2,9,10\n", "", &["line 2", "4 fields"]);
    refused("a,1,2\nname,start,end\nb,1,2\n", "", &["line 1", "header is below"]);
    refused("start,end,End \n1,2,3\n", "end=END", &["columns 2 and 3"]);
    refused("id,from_time,to_time\n1,9:00,9:30\n", "", &["\"from_time\"", "--start"]);
    refused("item\ta\tb\nx\t1\t2\n", "", &["--upper"]);
    assert!(input("id,start,end\na,1,2\nTotal,1,2\n", "").warnings[0].contains("line 3"));
}

#[test]
fn columns_go_by_number_too() {
    assert_eq!(graph(CLEAN, "start=2 end=3"), PATH);
    assert_eq!(graph("1;3\n2;4\n3;5\n", "start=1 end=2"), PATH);
    assert_eq!(graph("team,2019,2020\na,1,2\nb,2,1\n", "upper=2019 lower=2020"), "2: 1-2");
    assert_eq!(graph("name     start  end\nA talk   1      3\nB  2  4\n", ""), "2: 1-2");
}

#[test]
fn every_kind_of_position_orders_rightly() {
    for rows in [
        "9007199254740992~9007199254740994|9007199254740993~9007199254740995|9007199254740994~18446744073709551615",
        "-9223372036854775808~-1|-2~0|-1~9223372036854775807",
        "0.1~0.3|0.29999999999999999999~1|0.30~2e0",
        "1e-300~1|0.5~1e200|1~1e300",
        "9:05~1:00 PM|12:30 pm~27:40:30|13:00~28:00",
        "12am~9am|8:59:59.5~10:00|9:00 a.m.~11:00",
        "2024-02-28~2024-03-01|29 Feb 2024~Mar 2, 2024|2024/03/01~2024-03-01T00:00:01",
        "1/2/2025~13/2/2025|12/2/2025~1/3/2025|13/2/2025~2/3/2025",
        "2/1/2025 9:00 AM~2/13/2025|2/12/2025~3/1/2025|2/13/2025~3/2/2025",
        "01.02.2025~03.02.2025|02.02.2025~01.03.2025|03.02.2025~02.03.2025",
        "2025-01-01T09:00Z~2025-01-01T12:00+02:00|2025-01-01 04:30-0500~2025-01-01 11:00 UTC|2025-01-01T10:00:00Z~2025-01-01T24:00Z",
        "1,250~3,000|2,500~4,000|3,000~5,000",
    ] {
        assert_eq!(graph(table(rows), ""), PATH, "{rows}");
        assert_eq!(graph(table(rows), "closed"), "3: 1-2 1-3 2-3", "{rows}");
    }
}

#[test]
fn doubt_names_the_option_that_settles_it() {
    let dates = table("01/02/2025~03/04/2025|04/03/2025~05/05/2025");
    refused(&dates, "", &["line 2", "--date-order"]);
    assert_eq!([graph(&dates, "dmy"), graph(&dates, "mdy")], ["2: 1-2", "2:"]);
    refused(table("1/2/25~13/2/25"), "", &["--date-order"]);
    refused(table("2025-02-30~2025-03-01"), "", &["calendar"]);

    let numbers = table("1~1,500|2~3");
    refused(&numbers, "", &["\"1,500\"", "--decimal"]);
    assert_eq!([graph(&numbers, "point"), graph(&numbers, "comma")], ["2: 1-2", "2:"]);
    refused(table("1,5~2.5"), "", &["one way"]);

    let zones = table("2025-01-01T09:00Z~2025-01-01T10:00Z|2025-01-01 11:30~2025-01-01 12:00");
    refused(&zones, "", &["line 3", "--timezone"]);
    assert_eq!([graph(&zones, "timezone=+02:00"), graph(&zones, "timezone=UTC")], ["2: 1-2", "2:"]);
    refused(table("9:00~10"), "", &["is a number", "clock times"]);
}

#[test]
fn a_period_wraps() {
    let shifts = table("22:00~6:00|5:00~9:00|30:00~31:00|0:00~24:00");
    refused(&shifts, "", &["line 2", "--period 24h"]);
    refused(&shifts, "period=24", &["unit"]);
    assert_eq!(graph(&shifts, "period=24h"), "4: 1-2 1-4 2-3 2-4 3-4");
    let Model::Arcs(arcs) = input(table("-10~10|350~360|5~5|1~400"), "period=360").model else {
        panic!()
    };
    let ends: Vec<_> = arcs.ends().map(|(_, ends)| ends).collect();
    assert_eq!(ends, [Some((350, 10)), Some((350, 0)), Some((5, 5)), None]);
    assert_eq!(graph(table("2~2.5|0~1"), "period=2.5 closed"), "2: 1-2");
    refused(table("1~2"), "period=0", &["positive"]);
}

#[test]
fn rankings_take_any_keys() {
    let text = "a,b,g,w\n10,x,p,0\n9,y,p,1\n9,z,p,-1\n1,zz,q,0\n";
    assert_eq!(graph(text, "upper=a lower=b group=g"), "4: 1-2 1-3");
    assert_eq!(graph(text, "upper=a lower=b group=g text-keys"), "4:");
    let Model::Rankings(rankings) = input(text, "upper=a lower=b wrap=w").model else { panic!() };
    assert!(rankings.is_circular() && rankings.records().iter().map(|r| r.turns).eq([0, 1, -1, 0]));
    refused(text, "upper=a lower=b wrap=a", &["line 2", "-1, 0 or 1"]);
    refused("a,b\n1,2\nn/a,3\n", "upper=a lower=b", &["line 3", "--text-keys"]);
    refused("a,b\nx,y\ny,x\n", "upper=1 lower=2", &["--no-header"]);
    assert_eq!(graph("x,y\ny,x\nz,z\n", "upper=1 lower=2 header=no"), "3: 1-2");
    refused(text, "upper=a", &["--lower"]);
}

#[test]
fn the_axis_speaks_the_files_notation() {
    let labels = |rows: &str, from: &str, to: &str| {
        let Model::Intervals(intervals) = input(table(rows), "").model else { panic!() };
        let at = |text| intervals.axis().position(text).unwrap();
        let ticks = intervals.axis().ticks(at(from)..=at(to), 4);
        ticks.into_iter().map(|(_, label)| label).collect::<Vec<_>>().join("|")
    };
    assert_eq!(labels("9:00~9:45", "8:50", "10:10"), "9:00|9:30|10:00");
    assert_eq!(labels("-1~0.25", "-0.6", "0.6"), "-0.5|0|0.5");
    assert_eq!(
        labels("2025-01-30~2025-02-01", "2025-01-31", "2025-02-01"),
        "2025-01-31|2025-02-01"
    );
}

#[cfg(feature = "serde")]
#[test]
fn saved_names_are_checked() {
    let load = |json: &str| serde_json::from_str::<tersegraph_formats::Names>(json);
    let names = input(CLEAN, "name=name").records.take_names().unwrap();
    let back = load(&serde_json::to_string(&names).unwrap()).unwrap();
    assert_eq!((back.find(" Cafe\u{301}"), back.heap_size()), (Some(0), names.heap_size()));
    for bad in [r#""a\na\n""#, r#""abc\n\n""#, r#""a\nb""#, r#""a\tb\n""#] {
        assert!(load(bad).is_err(), "{bad}");
    }
}

#[test]
fn tables_read_as_programs_print_them() {
    for text in [
        " name | start | end\n------+-------+-----\n a    |     1 |   3\n b    |     2 |   4\n(2 rows)\n",
        "+--+-----+---+\n| name | start | end |\n+--+-----+---+\n| a | 1 | 3 |\n| b | 2 | 4 |\n+---+\n",
        "| name | start | end |\n|:-|--:|:-:|\n| a | 1 | 3 |\n| b | 2 | 4 |\n",
        "\"name\" \"start\" \"end\"\n\"1\" \"a\" 1 3\n\"2\" \"b\" 2 4\n",
        "\"name\"\t\"start\"\t\"end\"\n\"3\"\t\"a\"\t1\t3\n\"8\"\t\"b\"\t2\t4\n",
        "\tname\tstart\tend\n0\ta\t1\t3\n1\tb\t2\t4\n",
        "name\t\tstart\tend\na\t\t\t1\t3\nb\t2\t\t4\n",
    ] {
        assert_eq!(quiet(text, ""), "2: 1-2", "{text}");
        assert_eq!(names(text, "name=name"), ["a", "b"], "{text}");
    }
    assert_eq!(quiet("sep=:\na:1:3\nb:2:4\n", "start=2 end=3"), "2: 1-2");
    warned("  name  start  end\n0    a      1    3\n1    b      2    4\n", "", &["row label"]);
}

#[test]
fn spaces_do_not_cut_up_what_else_sets_apart() {
    for delimiter in ["\t", ", ", " | ", "   "] {
        let text = "Job~Start Time~End Time\nA~2026-01-05 08:00~2026-01-05 09:00\n";
        refused(text.replace('~', delimiter), "", &["no column", "\"Start Time\""]);
    }
    assert_eq!(graph("start unit end unit\n1 m 5 m\n2 m 6 m\n", ""), "2: 1-2");
    refused("start\tend\tfee\n1\t2\t8\n3\t\t9\n4\t5\n", "", &["line 3", "empty"]);
    refused(table("2026-01-05 08:00 CET~2026-01-05 09:00 CET"), "", &["CET", "--timezone"]);
}

#[test]
fn a_doubtful_row_names_the_option_that_settles_it() {
    let text = "tag,start,end\n##a,1,3\n# b,1,3\nc,2,4\n";
    assert_eq!(graph(text, ""), "2: 1-2");
    assert!(input(text, "").warnings.iter().filter(|w| w.contains("--no-comments")).count() == 2);
    assert_eq!([quiet(text, "comments=yes"), quiet(text, "comments=no")], ["1:", "3: 1-2 1-3 2-3"]);

    let text = "job,start,end\na,1,2\nTOTAL:,1,2\nb,5,6\n";
    warned(text, "", &["line 3", "--where 'job!=TOTAL:'"]);
    assert_eq!(quiet(text, "where=job!=TOTAL:"), "2:");
}

#[test]
fn a_ranking_may_descend() {
    let text = "place,points\n1,50\n2,30\n3,40\n";
    for (descending, edges) in [("lower", "3: 2-3"), ("upper", "3: 2-3"), ("both", "3: 1-2 1-3")] {
        assert_eq!(graph(text, &format!("upper=1 lower=2 descending={descending}")), edges);
    }
    refused(CLEAN, "descending=both", &["--upper"]);
}

#[test]
fn wide_rows_cost_no_more_than_their_text() {
    let header = format!("start,end{}\n", ",".repeat(90_000));
    assert_eq!(graph(header.clone() + &"#\n\n".repeat(90_000), ""), "0:");
    let padded = input(header.clone() + &"1,2\n".repeat(9_000), "annotate");
    assert_eq!(padded.records.row(8_999), Some("1,2"));
    assert!(padded.warnings[0].contains("limit of 1000 fields"));
    assert_eq!(input("start,end,note\n1,2\n", "annotate").records.row(0), Some("1,2,"));

    let reopened = format!("1,2{}\"{}\"\n", ",".repeat(90_000), "\n\",\"".repeat(900));
    assert_eq!(
        graph(header.replace('\n', &(",".repeat(999) + "\n")) + &reopened.repeat(5), "")
            .split(':')
            .next(),
        Some("5")
    );
    refused(format!("start,end{}\n1,2\n", ",x".repeat(100_000)), "", &["limit of 100000 columns"]);
    refused(
        format!("start,end,n\n1,2,\"{}\"\n", "y\n".repeat(1_001)),
        "",
        &["line 2", "1000 lines"],
    );
}
