//! Tables whose late rows bear on the early ones, which by then may have lost their text.

use tersegraph_formats::Model;

use crate::common::{input, refused, spans, warned};

/// More than are kept as a sample.
const ROWS: i128 = 300;
const DAY: i128 = 86_400;

/// A table with `row` for each number below [`ROWS`], and then `last`.
fn table(row: impl Fn(i128) -> String, last: &str) -> String {
    let rows: String = (0..ROWS).map(|index| row(index) + "\n").collect();
    format!("start\tend\n{rows}{last}")
}

fn whole(last: &str) -> String {
    table(|index| format!("{index}\t{}", index + 2), last)
}

/// The spans of `span` for each number below [`ROWS`], and then `last`.
fn right(span: impl Fn(i128) -> (i128, i128), last: &[(i128, i128)]) -> Vec<(i128, i128)> {
    (0..ROWS).map(span).chain(last.iter().copied()).collect()
}

#[test]
fn a_late_row_may_change_the_scale() {
    let scaled = |unit, added| move |index| (unit * index, unit * (index + 2) + added);
    assert_eq!(spans(whole(""), ""), right(scaled(1, 0), &[]));
    assert_eq!(
        spans(whole("-0.5\t1.25\n7\t8"), ""),
        right(scaled(100, 0), &[(-50, 125), (700, 800)])
    );
    assert_eq!(spans(whole("0,5\t1,5"), "closed"), right(scaled(10, 1), &[(5, 16)]));
    assert_eq!(spans(whole("9\t4"), "either-order"), right(scaled(1, 0), &[(4, 9)]));
    assert_eq!(
        spans(whole("5\tNA\n1\t1.5"), "open-ends"),
        right(scaled(10, 0), &[(50, 3011), (10, 15)])
    );
    // Only the order fits, and one value lies between 0 and 1.
    let ranked = |index| (index + i128::from(index > 0), index + 3);
    assert_eq!(spans(whole("1e-30\t1e30"), ""), right(ranked, &[(1, ROWS + 3)]));
}

#[test]
fn a_late_row_may_settle_the_style() {
    let thousands = |last| table(|index| format!("1,{index:03}\t2,{index:03}"), last);
    let early = |index| (1000 + index, 2000 + index);
    assert_eq!(spans(thousands("1,5\t2,5"), ""), right(early, &[(1500, 2500)]));
    assert_eq!(spans(thousands("1\t1,000,000"), ""), right(early, &[(1, 1_000_000)]));
    refused(thousands("1\t2"), "", &["line 2:", "\"1,000\"", "--decimal"]);
    refused(whole("1,500\t1,600"), "", &["line 302:", "\"1,500\"", "--decimal"]);

    let dates = |last| table(|_| "01/02/1970\t02/02/1970".into(), last);
    let day_first = right(|_| (31 * DAY, 32 * DAY), &[(12 * DAY, 13 * DAY)]);
    assert_eq!(spans(dates("13/01/1970\t14/01/1970"), ""), day_first);
    let month_first = right(|_| (DAY, 32 * DAY), &[(12 * DAY, 13 * DAY)]);
    assert_eq!(spans(dates("01/13/1970\t01/14/1970"), ""), month_first);
    refused(dates(""), "", &["line 2:", "--date-order"]);
}

#[test]
fn a_style_stays_ruled_out_when_its_row_is_forgotten() {
    let text = whole("0,5\t1,5\n1,500\tNA");
    assert_eq!(spans(text, "open-ends")[ROWS as usize + 1].0, 15);
    refused(whole("0,5\t1,5\n0.5\t1.5"), "", &["line 303:", "\"0.5\"", "another decimal mark"]);
}

#[test]
fn a_late_time_makes_date_times_of_dates() {
    let dates = |last| table(|_| "1970-01-02\t1970-01-03".into(), last);
    let days = |_| (DAY, 3 * DAY);
    assert_eq!(spans(dates(""), "closed"), right(days, &[]));
    assert_eq!(spans(dates("1970-01-01\t1970-01-01 00:01"), "closed"), right(days, &[(0, 61)]));
    warned(dates("1970-01-05\t1970-01-05"), "", &["line 302 ", "same day"]);
}

#[test]
fn a_late_fault_is_quoted_with_its_line() {
    refused(whole("0020\t+10"), "", &["line 302:", "\"+10\"", "before its start \"0020\""]);
    refused(whole("1\tsoon"), "", &["line 302:", "\"soon\"", "not a number"]);
    refused(whole("9:00\t9:30"), "", &["line 302:", "\"9:00\"", "before it are numbers"]);
}

#[test]
fn each_group_has_one_number_however_it_is_written() {
    // These share their first four bytes, their last four, or both.
    let names = ["", "a", "aa", "aaaa", "aaaaa", "aaaaaaaa", "aaaaaaaaa", "aaaab", "baaaa"];
    let many = (0..3000).map(|number| format!("chr{number}"));
    let names: Vec<_> = names.map(String::from).into_iter().chain(many).collect();
    let rows = |row: fn(&String) -> String, from| names[from..].iter().map(row).collect::<String>();
    let table = rows(|name| format!("{name},1,2\n"), 0).repeat(3)
        + &rows(|name| format!("\" {name}\",1,2\n"), 0);
    let bed = rows(|name| format!("{name}\t1\t2\n"), 1).repeat(3)
        + &rows(|name| format!("\"{name}\" 1 2\n"), 1);
    for (text, words, count) in [
        (format!("g,start,end\n{table}"), "group=g", names.len()),
        (bed, "format=bed", names.len() - 1),
    ] {
        let Model::Intervals(intervals) = input(text, words).model else { panic!("no intervals") };
        let groups = intervals.spans().map(|span| span.group as usize);
        assert!(groups.eq((0..4 * count).map(|record| record % count)), "{words}");
    }
}

#[test]
fn groups_past_the_first_many_are_numbered_as_they_appear_too() {
    const GROUPS: u32 = 70_000;
    // Each new group is followed by one that has been seen, which is at times the same.
    let repeating = (0..GROUPS).flat_map(|group| [group, group - group % 5]).chain(0..GROUPS);
    for groups in [Vec::from_iter(0..GROUPS), repeating.collect()] {
        let rows: String = groups.iter().map(|group| format!("g{group}\t1\t2\n")).collect();
        let Model::Intervals(intervals) = input(&rows, "format=bed").model else { panic!() };
        assert!(intervals.spans().map(|span| span.group).eq(groups.iter().copied()));
        assert!((0..GROUPS).all(|group| intervals.group_name(group) == format!("g{group}")));
        assert_eq!(intervals.is_sorted(), groups.is_sorted());

        let ranked = input(&rows, "group=1 upper=2 lower=3");
        let Model::Rankings(rankings) = ranked.model else { panic!() };
        let ranks = rankings.records().iter().map(|record| (record.group, record.upper));
        assert!(ranks.eq(groups.iter().map(|&group| (group, group))));
    }
}

#[test]
fn a_late_row_of_any_form_is_read_as_an_early_one_is() {
    let rows = |count| "a,1,2,x\n".repeat(count);
    for row in [
        "b,3,4,y",
        "\"b, c\",3,4,\"y\"",
        "\"b\"\"\",3,4,",
        "b ,3,4,y,",
        "b,3,4",
        "b,3 ,4,\"y\nz\"",
        "b,3,4,é",
        "b,3,4,y,z",
        "b,3,4x,y",
        "b,4,3,y",
        "b,3,40000000000000000000,y",
        "b\t,3,4,\ty",
        "b,3,4,\"y",
        ",3,4,y",
        "Total,3,4,y",
        "\"sum\",3,4,y",
        "#b,3,4,y",
        "# b,3,4,y",
        "```,3,4,y",
        "b,3,4,y\r",
    ] {
        let outcome = |before: usize| {
            let text = format!("g,start,end,note\n{}{row}\n{}", rows(before), rows(300 - before));
            let anywhere = |message: &str| message.replace(&format!("line {}", before + 2), "line");
            let input =
                tersegraph_formats::read(text.as_bytes(), &crate::common::options("group=g"));
            let input = input.map_err(|error| anywhere(&error.to_string()))?;
            let Model::Intervals(intervals) = input.model else { panic!("no intervals") };
            let span = intervals.spans().nth(before).unwrap();
            let warnings = anywhere(&input.warnings.concat());
            Ok::<_, String>((span, intervals.group_name(span.group).to_owned(), warnings))
        };
        assert_eq!(outcome(250), outcome(50), "{row}");
    }
}
