//! Names, headings, legends and highlights, in each kind of picture of a table.

use tersegraph_dataset::Dataset;
use tersegraph_draw::Picture;

use crate::drawing::{Drawing, table};

/// Lanes, rings, chords and spirals of three records with these names, in one group.
fn each_kind([a, b, c]: [&str; 3], group: &str) -> [Dataset; 4] {
    let rows = format!("{a},{group},0,9,0\n{b},{group},4,12,0\n{c},{group},6,11,0\n");
    let intervals = || Dataset::builder().start("x").end("y");
    let rankings = || Dataset::builder().upper("x").lower("y");
    [intervals(), intervals().period("24"), rankings(), rankings().wrap("laps")]
        .map(|builder| table(builder.group("g"), &format!("name,g,x,y,laps\n{rows}")))
}

#[test]
fn markup_in_the_input_stays_text() {
    let names = ["&amp;", "</svg>", "a]]>"];
    for dataset in each_kind(names, "<g>&") {
        let drawing = Drawing::new(Picture::of(&dataset).highlight([0], "<b> & c"));
        assert_eq!(drawing.tooltips(), names);
        for text in names.into_iter().chain(["<g>&", "<b> & c"]) {
            assert!(drawing.text(text).is_some(), "{text}");
        }
    }
}

#[test]
fn characters_that_xml_forbids_are_replaced() {
    let [dataset, ..] = each_kind(["a", "b", "c"], "g");
    let drawing = Drawing::new(Picture::of(&dataset).highlight([], "\0\u{1b}\u{ffff}é"));
    assert!(drawing.text("\u{fffd}\u{fffd}\u{fffd}é").is_some());
}

#[test]
fn a_long_name_is_cut_short_but_its_tooltip_is_whole() {
    let long = "x".repeat(200);
    for dataset in each_kind(["a", "b", &long], "g") {
        let drawing = Drawing::of(&dataset);
        assert_eq!(drawing.tooltips(), ["a", "b", &long]);
        assert!(drawing.text(&long).is_none());
        assert!(drawing.texts.iter().any(|(text, _)| text.ends_with("xxx…")));
    }
}

#[test]
fn highlighted_records_have_the_colour_of_the_legend() {
    for dataset in each_kind(["a", "b", "c"], "g") {
        let plain = Drawing::of(&dataset);
        let drawing = Drawing::new(Picture::of(&dataset).highlight([2, 0], "chosen"));
        let key = drawing.shapes.last().unwrap();
        assert!(key.tooltip.is_none() && key.last().0 < drawing.text("chosen").unwrap().0);
        for (name, chosen) in [("a", true), ("b", false), ("c", true)] {
            assert_eq!(drawing.shape(name).stroke == key.stroke, chosen);
            assert_ne!(plain.shape(name).stroke, key.stroke);
            assert_eq!(drawing.shape(name).points, plain.shape(name).points);
        }
    }
}
