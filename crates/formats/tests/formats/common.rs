//! Reads text and lists its edges by the definitions.

use std::io::Write;

use tersegraph_formats::{Input, Model, Options, read};
use tersegraph_model::options::Setting;

/// Options from words such as `name=talk closed`.
pub fn options(words: &str) -> Options {
    let mut options = Options::default();
    for word in words.split_whitespace() {
        let (key, value) = word.split_once('=').unwrap_or((word, ""));
        let (key, value) = match (key, value) {
            ("file", _) => {
                options.file_name = Some(value.into());
                continue;
            }
            ("comma" | "point", _) => ("decimal", key),
            ("dmy" | "mdy" | "ymd", _) => ("date-order", key),
            (_, "" | "yes") => (key, "true"),
            (_, "no") => (key, "false"),
            other => other,
        };
        Setting::named(key).unwrap().set(&mut options, value).unwrap();
    }
    options
}

#[track_caller]
pub fn input(bytes: impl AsRef<[u8]>, words: &str) -> Input {
    read(bytes.as_ref(), &options(words)).unwrap()
}

#[track_caller]
pub fn names(bytes: impl AsRef<[u8]>, words: &str) -> Vec<String> {
    let names = input(bytes, words).records.take_names().unwrap();
    (0..names.len() as u32).map(|record| names.get(record).to_owned()).collect()
}

/// Asserts that reading fails with a message that holds all of `parts`.
#[track_caller]
pub fn refused(bytes: impl AsRef<[u8]>, words: &str, parts: &[&str]) {
    let message = read(bytes.as_ref(), &options(words)).unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}

/// Asserts that reading gives one warning, which holds all of `parts`.
#[track_caller]
pub fn warned(bytes: impl AsRef<[u8]>, words: &str, parts: &[&str]) {
    let warnings = input(bytes, words).warnings;
    assert!(
        warnings.len() == 1 && parts.iter().all(|part| warnings[0].contains(part)),
        "{warnings:?}"
    );
}

/// The [`graph`] of an input that must give no warning.
#[track_caller]
pub fn quiet(bytes: impl AsRef<[u8]>, words: &str) -> String {
    assert_eq!(
        input(&bytes, words).warnings,
        [""; 0],
        "{}",
        String::from_utf8_lossy(bytes.as_ref())
    );
    graph(bytes, words)
}

/// The start and end of each interval.
#[track_caller]
pub fn spans(bytes: impl AsRef<[u8]>, words: &str) -> Vec<(i128, i128)> {
    let Model::Intervals(intervals) = input(bytes, words).model else { panic!("no intervals") };
    intervals.spans().map(|span| (span.start, span.end)).collect()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    packed(flate2::GzBuilder::new(), bytes)
}

/// One member of a bgzip file. An empty one marks the end.
pub fn bgzip(bytes: &[u8]) -> Vec<u8> {
    packed(flate2::GzBuilder::new().extra(*b"BC\x02\0\0\0"), bytes)
}

fn packed(builder: flate2::GzBuilder, bytes: &[u8]) -> Vec<u8> {
    let mut encoder = builder.write(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// The number of records and the edges between them, from 1, as in `3: 1-2 2-3`.
#[track_caller]
pub fn graph(bytes: impl AsRef<[u8]>, words: &str) -> String {
    let input = input(bytes, words);
    let n = input.records.len();
    let pairs = (0..n).flat_map(|u| (u + 1..n).map(move |v| (u, v)));
    let edges = pairs.filter(|&(u, v)| meet(&input.model, u, v));
    edges.fold(format!("{n}:"), |text, (u, v)| format!("{text} {}-{}", u + 1, v + 1))
}

fn meet(model: &Model, u: usize, v: usize) -> bool {
    match model {
        Model::Intervals(intervals) => {
            let ranges: Vec<_> = intervals.ranges().collect();
            ranges[u].start < ranges[v].end && ranges[v].start < ranges[u].end
        }
        Model::Arcs(arcs) => {
            let spans: Vec<_> = arcs.unrolled().spans().collect();
            let (a, b, period) = (spans[u], spans[v], arcs.period(spans[u].group).unwrap_or(0));
            let shifted = |by: i128| a.start + by < b.end && b.start < a.end + by;
            a.group == b.group && [-period, 0, period].into_iter().any(shifted)
        }
        Model::Rankings(rankings) => {
            let (a, b) = (rankings.records()[u], rankings.records()[v]);
            (a.upper < b.upper && a.lower > b.lower) || (a.upper > b.upper && a.lower < b.lower)
        }
        Model::Bags(bags) => {
            bags.bags().any(|bag| [u, v].iter().all(|&x| bag.contains(&(x as u32))))
        }
        Model::Graph(graph) => graph.edges().contains(&(u as u32, v as u32)),
        _ => unreachable!(),
    }
}
