//! Intervals in lanes, and arcs in rings.

use tersegraph_dataset::{Dataset, Family, Graph};
use tersegraph_draw::{Error, Picture};

use crate::drawing::{Drawing, assert_near, table};

const SPANS: [(&str, f64, f64); 5] =
    [("a", 30., 90.), ("b", 0., 40.), ("c", 40., 50.), ("d", 90., 100.), ("e", 35., 45.)];

const ROOMS: &str = "name,room,start,end
early,Hall,9:00,10:00
late,Hall,11:00,12:00
side,Annex,9:30,11:30
";

fn spans() -> String {
    let rows: String = SPANS.map(|(name, start, end)| format!("{name},{start},{end}\n")).concat();
    format!("name,start,end\n{rows}")
}

/// `count` records in a row, in as many groups as `groups`.
fn many(count: usize, groups: usize) -> Dataset {
    let rows: String =
        (0..count).map(|i| format!("r{i},g{},{i},{}\n", i % groups, i + 1)).collect();
    table(Dataset::builder().group("g"), &format!("name,g,start,end\n{rows}"))
}

/// Two bars share a stretch of the axis just if their records meet, and then are in different lanes.
fn assert_shows_the_graph(dataset: &Dataset) {
    let drawing = Drawing::of(dataset);
    assert_eq!(drawing.tooltips().len(), dataset.vertices().len());
    for u in dataset.vertices() {
        for v in 0..u {
            let [a, b] = [u, v].map(|record| drawing.shape(&dataset.name(record)));
            let overlap = a.first().0 < b.last().0 && b.first().0 < a.last().0;
            assert_eq!(overlap, dataset.adjacent(u, v), "{a:?} {b:?}");
            assert!(!overlap || a.last().1 < b.first().1 || b.last().1 < a.first().1);
        }
    }
}

#[test]
fn bars_lie_at_their_positions_on_the_axis_in_the_fewest_lanes() {
    let dataset = table(Dataset::builder(), &spans());
    assert_shows_the_graph(&dataset);
    let drawing = Drawing::of(&dataset);
    let [left, right] = ["0", "100"].map(|tick| drawing.text(tick).unwrap().0);
    for (name, start, end) in SPANS {
        let (bar, label) = (drawing.shape(name), drawing.text(name).unwrap());
        assert_eq!(bar.tag, "rect");
        assert_near(bar.first().0, left + (right - left) * start / 100.0, 1.2);
        assert_near(bar.last().0, left + (right - left) * end / 100.0, 1.2);
        assert!(bar.first() < label && label < bar.last() && label.1 < bar.last().1);
    }
    let mut lanes = SPANS.map(|(name, ..)| drawing.shape(name).first().1);
    lanes.sort_by(f64::total_cmp);
    assert_eq!(lanes.chunk_by(|a, b| a == b).count(), 3);
}

#[test]
fn without_a_model_bars_still_meet_as_the_records_do() {
    let proper = "name,start,end\na,5,9\nb,0,4\nc,3,7\nd,9,12\n".to_owned();
    for (family, text) in
        [(Family::Interval, spans()), (Family::KProper, spans()), (Family::ProperInterval, proper)]
    {
        let dataset = Dataset::builder().name("name").family(family).read(text.as_bytes()).unwrap();
        assert!(dataset.model().is_none());
        assert_shows_the_graph(&dataset);
    }
}

#[test]
fn each_group_has_a_panel_under_its_name() {
    let drawing = Drawing::of(&table(Dataset::builder().group("room"), ROOMS));
    let mut from_the_top = [
        (drawing.text("Hall").unwrap().1, "Hall"),
        (drawing.text("Annex").unwrap().1, "Annex"),
        (drawing.shape("early").first().1, "early"),
        (drawing.shape("late").first().1, "late"),
        (drawing.shape("side").first().1, "side"),
    ];
    from_the_top.sort_by(|a, b| a.0.total_cmp(&b.0));
    assert_eq!(from_the_top.map(|(_, name)| name), ["Hall", "early", "late", "Annex", "side"]);
    assert!(drawing.text("11:00").is_some(), "the axis is in the input's notation");
}

#[test]
fn a_range_chooses_groups_and_positions() {
    let dataset = table(Dataset::builder().group("room"), ROOMS);
    for (range, shown) in [
        ("Hall", &["early", "late"][..]),
        ("9:00..9:15", &["early"]),
        ("10:00..10:30", &["side"]),
        ("10:30..11:15", &["late", "side"]),
        ("Hall:10:30..11:15", &["late"]),
    ] {
        assert_eq!(Drawing::new(Picture::of(&dataset).range(range)).tooltips(), shown, "{range}");
    }
}

#[test]
fn a_range_fills_the_width_and_cuts_the_bars() {
    let dataset = table(Dataset::builder(), &spans());
    let drawing = Drawing::new(Picture::of(&dataset).range("60..80"));
    assert_eq!(drawing.tooltips(), ["a"]);
    assert_near(drawing.shape("a").first().0, drawing.text("60").unwrap().0, 1.2);
    assert_near(drawing.shape("a").last().0, drawing.text("80").unwrap().0, 1.2);
}

#[test]
fn a_range_that_is_unreadable_or_empty_is_an_error() {
    let dataset = table(Dataset::builder().group("room"), ROOMS);
    let error = |range| Picture::of(&dataset).range(range).to_svg().unwrap_err();
    for range in ["11:00..10:00", "x..y", "9:00..", "Hall:..10:00"] {
        assert_eq!(error(range), Error::Range(range.into()));
        assert!(error(range).to_string().starts_with(&format!("--range {range} is not")));
    }
    for range in ["Attic", "13:00..14:00", "Annex:9:00..9:15"] {
        assert!(matches!(error(range), Error::Empty { .. }), "{range}");
    }
}

#[test]
fn a_picture_holds_2000_records_in_100_groups() {
    assert_eq!(Drawing::of(&many(2000, 100)).tooltips().len(), 2000);
    let error = |dataset| Picture::of(&dataset).to_svg().unwrap_err();
    assert!(matches!(error(many(2001, 1)), Error::TooMany { count: 2001, most: 2000, .. }));
    assert!(matches!(error(many(101, 101)), Error::TooMany { count: 101, most: 100, .. }));
    let part = Drawing::new(Picture::of(&many(2001, 1)).range("2000..3000"));
    assert_eq!(part.tooltips(), ["r2000"]);
}

const SHIFTS: &str = "name,start,end\nday,6,14\nlate,12,23\nnight,22,7\n";

#[test]
fn arcs_run_clockwise_from_the_top_and_those_that_meet_are_in_different_rings() {
    let dataset = table(Dataset::builder().period("24"), SHIFTS);
    let drawing = Drawing::of(&dataset);
    assert_eq!(drawing.tooltips(), ["day", "late", "night"]);
    let arcs = [("day", 6., 10., 14.), ("late", 12., 17.5, 23.), ("night", 22., 2.5, 7.)];
    let mut rings = arcs.map(|(name, start, middle, end)| {
        // An outline goes out along the outer edge, and back along the inner one.
        let points = &drawing.shape(name).points;
        let (outer, inner) = points.split_at(points.len() / 2);
        let hour = |point| drawing.polar(point).1 * 24.0;
        assert_near(hour(outer[0]), start, 0.05);
        assert_near(hour(inner[0]), end, 0.05);
        assert_near(hour(drawing.text(name).unwrap()), middle, 0.15);
        (drawing.polar(inner[0]).0, drawing.polar(outer[0]).0)
    });
    rings.sort_by(|a, b| a.0.total_cmp(&b.0));
    assert!(rings.iter().all(|ring| ring.0 < ring.1));
    assert!(rings.is_sorted_by(|inside, outside| inside.1 < outside.0), "{rings:?}");
}

#[test]
fn a_range_finds_an_arc_past_the_end_of_the_period() {
    let dataset = table(Dataset::builder().period("24"), SHIFTS);
    assert_eq!(Drawing::new(Picture::of(&dataset).range("1..2")).tooltips(), ["night"]);
}

#[test]
fn without_a_model_arcs_still_meet_as_the_records_do() {
    let text = "name,start,end\na,0,7\nb,6,13\nc,12,19\nd,18,1\ne,8,9\n";
    let dataset = Dataset::builder().name("name").period("24").read(text.as_bytes()).unwrap();
    let drawing = Drawing::of(&dataset);
    let covers_start = |u, v| {
        let [a, b] = [u, v].map(|record| &drawing.shape(&dataset.name(record)).points);
        let past_start = |point| (drawing.polar(point).1 - drawing.polar(a[0]).1).rem_euclid(1.0);
        past_start(b[0]) < past_start(a[a.len() / 2])
    };
    for u in dataset.vertices() {
        for v in 0..u {
            assert_eq!(covers_start(u, v) || covers_start(v, u), dataset.adjacent(u, v), "{u} {v}");
        }
    }
}

#[test]
fn records_share_a_fill_just_if_they_share_a_class() {
    let rows: String = (0..120).map(|i| format!("r{i},{i},{}\n", i + 50)).collect();
    for builder in [Dataset::builder(), Dataset::builder().period("130")] {
        let dataset = table(builder, &format!("name,start,end\n{rows}"));
        let classes = dataset.approximate_coloring();
        let drawing =
            Drawing::new(Picture::of(&dataset).classes(classes.clone()).highlight([0], "one"));
        let fill = |record| &drawing.shape(&dataset.name(record)).fill;
        for (u, v) in dataset.vertices().flat_map(|u| (0..u).map(move |v| (u, v))) {
            assert_eq!(fill(u) == fill(v), classes.class_of(u) == classes.class_of(v));
        }
    }
}
