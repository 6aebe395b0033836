//! Reads any bytes as text, and checks what a model promises.

use tersegraph::formats::{
    DateOrder, DecimalMark, Descending, DurationUnit, EdgeList, Format, GraphFormat, Input,
    Intervals, Model, Names, Options, Reader, write_graph,
};

/// A first line that starts with `!` picks options, a letter for each, so that ordinary files serve
/// as seeds.
pub fn read(format: Option<Format>, data: &[u8]) {
    let mut options = Options::default();
    options.format = format;
    let mut text = data;
    if let Some(end) = data.iter().position(|&byte| byte == b'\n').filter(|_| data[0] == b'!') {
        data[..end].iter().take(8).for_each(|&letter| pick(&mut options, letter));
        text = &data[end + 1..];
    }
    for input in Reader::new(text, &options).into_iter().flatten().flatten() {
        check(input);
    }
}

fn pick(options: &mut Options, letter: u8) {
    let text = |value: &str| Some(value.to_owned());
    match letter {
        b'1' => options.one_based = true,
        b'.' => options.point = text("2"),
        b'a' => options.annotate = true,
        b'b' => options.either_order = true,
        b'c' => options.closed = true,
        b'd' => options.date_order = Some(DateOrder::Ymd),
        b'D' => options.date = text("date"),
        b'E' => options.end_date = text("4"),
        b'e' => options.encoding = text("shift_jis"),
        b'g' => options.group.push("4".into()),
        b'h' => options.header = Some(true),
        b'H' => options.header = Some(false),
        b'i' => options.name = text("ID"),
        b'k' => options.text_keys = true,
        b'l' => options.duration = text("3"),
        b'm' => options.decimal = Some(DecimalMark::Comma),
        b'n' => options.name = text("name"),
        b'o' => options.open_ends = true,
        b'p' => options.period = text("360"),
        b'P' => options.period = text("24h"),
        b'r' => (options.upper, options.lower) = (text("2"), text("3")),
        b's' => (options.start, options.end) = (text("2"), text("3")),
        b't' => options.hhmm = true,
        b'u' => options.duration_unit = Some(DurationUnit::Minutes),
        b'v' => options.descending = Some(Descending::Lower),
        b'W' => options.conditions.push("strand!=-".into()),
        b'w' => options.wrap = text("4"),
        b'z' => options.timezone = text("Europe/Paris"),
        b'#' => options.comments = Some(false),
        b';' | b' ' => options.delimiter = Some(letter),
        _ => {}
    }
}

fn check(mut input: Input) {
    let count = input.records.len();
    let names = input.records.take_names();
    assert!(names.as_ref().is_none_or(|names| names.len() == count));
    match &input.model {
        Model::Intervals(intervals) => check_intervals(intervals, count),
        Model::Arcs(arcs) => {
            check_intervals(arcs.unrolled(), count);
            for (group, ends) in arcs.ends() {
                if let (Some(period), Some((start, end))) = (arcs.period(group), ends) {
                    assert!((0..period).contains(&start) && (0..period).contains(&end));
                }
            }
        }
        Model::Rankings(rankings) => assert_eq!(rankings.records().len(), count),
        Model::Bags(bags) => {
            assert!(bags.bags().flatten().all(|&v| (v as usize) < count));
            assert!(bags.edges().iter().all(|&(a, b)| (a.max(b) as usize) < bags.bags().len()));
        }
        Model::Graph(graph) => {
            assert!(graph.edges().iter().all(|&(u, v)| u < v && (v as usize) < count));
            if let Some(names) = &names {
                check_reads_back(graph, names);
            }
        }
        _ => unreachable!("a new model needs its checks"),
    }
}

fn check_reads_back(graph: &EdgeList, names: &Names) {
    let edges = graph.edges();
    if edges.is_empty() {
        return;
    }
    let mut text = Vec::new();
    let later =
        |u, list: &mut Vec<u32>| list.extend(edges.iter().filter(|e| e.0 == u).map(|e| e.1));
    write_graph(&mut text, GraphFormat::Tsv, names.len(), edges.len() as u64, Some(names), later)
        .unwrap();
    let mut back = tersegraph::formats::read(&text[..], &Options::default()).unwrap();
    let found = back.records.take_names().unwrap();
    let Model::Graph(back) = back.model else { panic!("edges are read as another model") };
    assert_eq!(back.edges().len(), edges.len());
    for &(u, v) in edges {
        let [u, v] = [u, v].map(|end| found.find(names.get(end)).unwrap());
        assert!(back.edges().contains(&(u.min(v), u.max(v))));
    }
}

fn check_intervals(intervals: &Intervals, count: usize) {
    assert_eq!(intervals.ranges().len(), count);
    assert!(intervals.ranges().all(|range| range.start <= range.end));
    let sorted = intervals.ranges().is_sorted_by_key(|range| (range.start, !range.is_empty()));
    assert_eq!(intervals.is_sorted(), sorted);
    for span in intervals.spans().take(3) {
        assert!(intervals.axis().ticks(span.start..=span.end, 10).len() <= 10);
    }
}
