//! Columns in memory give what a file with the same records gives.

use tersegraph_columns::{Array, Coded, Frame, Keys, Spans, Values};
use tersegraph_dataset::formats::Descending;
use tersegraph_dataset::internal::Loader;
use tersegraph_dataset::{Builder, Columns, Dataset, Family, Graph};
use tersegraph_model::{Options, SpanLog, intervals_of};
use tersegraph_testkit::arbitrary::{Intervals, Model, Rankings};
use tersegraph_testkit::conformance::check_graph;
use tersegraph_testkit::for_models_below;

#[test]
fn intervals_and_rankings_answer_by_record() {
    for_models_below(100, 20, |model: &Intervals| {
        let starts = model.0.iter().map(|x| f64::from(x.start) / 8.0);
        let ends = model.0.iter().map(|x| f64::from(x.end) / 8.0);
        let dataset = Dataset::builder().columns(Columns::intervals(starts, ends)).unwrap();
        check_graph(dataset.graph(), &model.graph());
    });
    for_models_below(100, 20, |model: &Rankings| {
        let upper = model.0.iter().map(|pair| pair.0);
        let lower = model.0.iter().map(|pair| -i64::from(pair.1));
        let builder = Dataset::builder().descending(Descending::Lower);
        check_graph(
            builder.columns(Columns::rankings(upper, lower)).unwrap().graph(),
            &model.graph(),
        );
    });
}

#[test]
fn names_groups_circles_open_ends_and_edges() {
    let shifts = Columns::intervals([22, 5, 5], [6, 9, 9]).named(["night", "dawn", "other"]);
    let shifts =
        Dataset::builder().period("24").columns(shifts.grouped_by(["a", "a", "b"])).unwrap();
    assert_eq!((shifts.degrees(), shifts.record_named("dawn").unwrap()), (vec![1, 1, 0], 1));

    let open = Columns::intervals([f32::NEG_INFINITY, 0.1], [0.1, f32::INFINITY]);
    let open = Dataset::builder().keep_positions(true).columns(open).unwrap();
    assert_eq!((open.edge_count(), open.find("1e9").unwrap()), (0, vec![1]));

    let ring = Columns::circular_rankings([0, 1], [0, 1], [1, 0]);
    assert_eq!(Dataset::builder().columns(ring).unwrap().edge_count(), 1);
    let path = Dataset::builder().columns(Columns::edges(4, [(2, 0), (0, 1)])).unwrap();
    assert_eq!((path.family(), path.degrees()), (Family::ProperInterval, vec![2, 1, 1, 0]));
}

#[test]
fn bad_columns_are_named() {
    let refused = |builder: Builder, columns, part: &str| {
        let message = builder.columns(columns).unwrap_err().to_string();
        assert!(message.contains(part), "{message}");
    };
    let (plain, two) = (Dataset::builder, || Columns::intervals([1, 2], [3, 4]));
    refused(plain(), Columns::intervals([1.0, f64::NAN], [2, 3]), "index 1: the start is NaN");
    refused(plain(), Columns::intervals([1, 5], [2, 3]), "index 1: the end is before");
    refused(plain(), Columns::intervals([1, 2], [2]), "2 records, but a column of 1");
    refused(plain(), Columns::rankings([f32::NAN], [1]), "index 0: the key is NaN");
    refused(plain(), Columns::circular_rankings([1], [1], [2]), "index 0: the turns");
    refused(plain(), Columns::edges(2, [(0, 1), (0, 2)]), "index 1: the edge");
    refused(plain(), two().named(["a", " a"]), "index 1: the name \" a\" is also at index 0");
    refused(plain(), two().grouped_by(["a"]), "a column of 1");
    refused(plain().start("from"), two(), "--start does not apply");
    refused(plain().closed(true), Columns::rankings([1], [1]), "--closed does not apply");
}

/// Long runs of usual spans are packed a bundle at a time, which must not show.
#[test]
fn a_frame_gives_the_model_of_its_text() {
    let mut starts: Vec<i64> = (0..2000).map(|row| 40 * (row % 700) - 900).collect();
    let mut ends: Vec<i64> = starts.iter().map(|start| start + 1 + start.rem_euclid(300)).collect();
    ends[400] = starts[400];
    ends[1000] = i64::MAX;
    starts[1280] = i64::MIN;
    let codes: Vec<u32> = (0..2000).map(|row| u32::from((256..650).contains(&row))).collect();
    let rows = (0..2000).map(|row| format!("{},{},{}\n", starts[row], ends[row], codes[row]));
    let text = format!("start,end,group\n{}", rows.collect::<String>());

    let array = |values| Array { title: None, values, missing: None };
    let [start, end] = [&starts, &ends].map(|column| array(Values::Signed(column)));
    let spans =
        Spans { start, end, is_duration: false, is_point: false, date: None, end_date: None };
    let groups = array(Values::Text(Coded::new(&codes, ["0", "1"])));
    let frame = Frame { keys: Keys::Intervals(spans), groups: vec![groups], names: None };
    for closed in [false, true] {
        let builder = Dataset::builder().closed(closed).keep_model(true);
        let mut reading = Options::default();
        reading.closed = closed;
        let loader = Loader { reading: Some(reading), keep_model: true, ..Loader::default() };
        let of_frame = loader.build(loader.read_frame(frame.clone(), "").unwrap()).unwrap();
        let of_text = builder.group("group").read(text.as_bytes()).unwrap();
        let [ours, theirs] =
            [&of_frame, &of_text].map(|x| intervals_of(x.model().unwrap()).unwrap());
        assert!(ours.spans().eq(theirs.spans()));
        assert_eq!(
            (SpanLog::of(ours).extent(), of_frame.degrees()),
            (SpanLog::of(theirs).extent(), of_text.degrees())
        );
    }
}

#[test]
fn every_family_is_recognised_in_a_path() {
    for &family in Family::ALL {
        let path =
            Dataset::builder().family(family).columns(Columns::edges(3, [(0, 1), (1, 2)])).unwrap();
        assert_eq!((path.family(), path.degrees()), (family, vec![1, 2, 1]));
    }
}
