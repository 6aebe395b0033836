//! Tree decompositions as boxes joined by lines.

use tersegraph_dataset::{Dataset, Graph};
use tersegraph_draw::{Error, Picture};

use crate::drawing::{Drawing, Point, assert_near};

const TREE: &str = "s td 4 3 6\nb 1 1 2 3\nb 2 1 2 4\nb 3 3 5\nb 4 5 6\n1 2\n1 3\n3 4\n";

fn read(text: &str) -> Dataset {
    Dataset::builder().keep_model(true).read(text.as_bytes()).unwrap()
}

/// The bags at the two ends of each line, sorted. A line runs from a right side to a left side.
fn edges(drawing: &Drawing) -> Vec<[&str; 2]> {
    let bag_at = |(x, y): Point, corner: usize| {
        let mut bags = drawing.tooltips().into_iter();
        let touches = |bag: &&str| {
            let corners = &drawing.shape(bag).points;
            (corners[corner].0 - x).abs() < 0.2 && corners[0].1 < y && y < corners[1].1
        };
        bags.find(touches).expect("a line ends at a bag")
    };
    let lines = drawing.shapes.iter().filter(|shape| shape.tag == "polyline");
    let mut edges: Vec<_> = lines.map(|l| [bag_at(l.first(), 1), bag_at(l.last(), 0)]).collect();
    edges.sort_unstable();
    edges
}

#[test]
fn each_bag_is_a_box_that_is_joined_to_its_parent() {
    let drawing = Drawing::of(&read(TREE));
    let bags = ["1, 2, 3", "1, 2, 4", "3, 5", "5, 6"];
    assert_eq!(drawing.tooltips(), bags);
    assert_eq!(edges(&drawing), [[bags[0], bags[1]], [bags[0], bags[2]], [bags[2], bags[3]]]);
    let [root, first, second, _] = bags.map(|bag| drawing.shape(bag));
    assert!(root.last().0 < first.first().0 && first.last().1 < second.first().1);
    assert_near(root.first().1, (first.first().1 + second.first().1) / 2.0, 0.1);
    assert!(bags.iter().all(|bag| drawing.text(bag).is_some()));
}

#[test]
fn without_a_model_the_bags_still_make_the_graph() {
    let dataset = Dataset::builder().read(TREE.as_bytes()).unwrap();
    let drawing = Drawing::of(&dataset);
    let bags = drawing.tooltips();
    assert_eq!(edges(&drawing).len(), bags.len() - 1);
    for u in dataset.vertices() {
        for v in 0..u {
            let holds_both = |bag: &&str| [u, v].iter().all(|&w| bag.contains(&*dataset.name(w)));
            assert_eq!(bags.iter().any(holds_both), dataset.adjacent(u, v), "{u} {v}");
        }
    }
}

#[test]
fn a_range_counts_bags_from_1_and_keeps_the_lines_between_them() {
    let drawing = Drawing::new(Picture::of(&read(TREE)).range("2..4"));
    assert_eq!(drawing.tooltips(), ["1, 2, 4", "3, 5", "5, 6"]);
    assert_eq!(edges(&drawing), [["3, 5", "5, 6"]]);
    assert!(matches!(Picture::of(&read(TREE)).range("5..9").to_svg(), Err(Error::Empty { .. })));
}

#[test]
fn a_large_bag_is_cut_short_but_its_tooltip_is_whole() {
    let vertices: Vec<_> = (1..=15).map(|v| v.to_string()).collect();
    let drawing = Drawing::of(&read(&format!("s td 1 15 15\nb 1 {}\n", vertices.join(" "))));
    assert_eq!(drawing.tooltips(), [vertices.join(", ")]);
    assert!(drawing.text(&format!("{} and 3 more", vertices[..12].join(", "))).is_some());
}

#[test]
fn a_picture_holds_500_bags() {
    let bags: String = (1..=501).map(|bag| format!("b {bag} {bag}\n")).collect();
    let star: String = (2..=501).map(|bag| format!("1 {bag}\n")).collect();
    let dataset = read(&format!("s td 501 1 501\n{bags}{star}"));
    let error = Picture::of(&dataset).to_svg().unwrap_err();
    assert!(matches!(error, Error::TooMany { count: 501, most: 500, .. }));
    assert_eq!(Drawing::new(Picture::of(&dataset).range("1..500")).tooltips().len(), 500);
}

#[test]
fn the_bags_that_hold_a_highlighted_vertex_stand_out() {
    let drawing = Drawing::new(Picture::of(&read(TREE)).highlight([4], "chosen"));
    let [a, b, c, d] = ["1, 2, 3", "1, 2, 4", "3, 5", "5, 6"].map(|bag| &drawing.shape(bag).stroke);
    assert!(a == b && b != c && c == d);
}
