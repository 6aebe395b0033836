//! Rankings as chords between two lines or two circles.

use tersegraph_dataset::{Builder, Dataset, Family, Graph};
use tersegraph_draw::Picture;

use crate::drawing::{Drawing, Shape, assert_near, table};

const RANKS: &str = "name,up,down,laps\nc,30,5,0\na,10,2,0\nb,20,4,0\ne,50,3,0\nd,40,1,1\n";

fn rankings() -> Builder {
    Dataset::builder().name("name").upper("up").lower("down")
}

/// Checks that there is one chord for each record, and that two `cross` just if their records meet.
fn assert_shows_the_graph(dataset: &Dataset, cross: impl Fn(&Drawing, [&Shape; 2]) -> bool) {
    let drawing = Drawing::of(dataset);
    assert_eq!(drawing.tooltips(), ["a", "b", "c", "d", "e"]);
    for u in dataset.vertices() {
        for v in 0..u {
            let chords = [u, v].map(|record| drawing.shape(&dataset.name(record)));
            assert_eq!(cross(&drawing, chords), dataset.adjacent(u, v), "{u} {v}");
        }
    }
}

#[test]
fn chords_cross_just_if_their_records_meet() {
    let bipartite = "name,up,down\na,1,2\nb,2,4\nc,3,1\nd,4,5\ne,5,3\n";
    for (family, text) in [(Family::Permutation, RANKS), (Family::BipartitePermutation, bipartite)]
    {
        for keep in [true, false] {
            let dataset = rankings().family(family).keep_model(keep).read(text.as_bytes()).unwrap();
            assert_shows_the_graph(&dataset, |_, [a, b]| {
                assert!(a.first().1 == b.first().1 && a.last().1 == b.last().1);
                (a.first().0 < b.first().0) != (a.last().0 < b.last().0)
            });
        }
    }
}

#[test]
fn the_upper_ranking_is_on_top_and_both_run_to_the_right() {
    let drawing = Drawing::of(&table(rankings(), RANKS));
    let upper = ["a", "b", "c", "d", "e"].map(|name| drawing.shape(name).first());
    let lower = ["d", "a", "e", "b", "c"].map(|name| drawing.shape(name).last());
    assert!(upper.is_sorted() && lower.is_sorted() && upper[0].1 < lower[0].1);
    assert_near(drawing.text("c").unwrap().0, upper[2].0, 0.1);
}

#[test]
fn tied_records_share_a_place_and_a_label() {
    let drawing = Drawing::of(&table(rankings(), "name,up,down\na,1,1\nb,1,2\nc,2,3\n"));
    assert_eq!(drawing.shape("a").first(), drawing.shape("b").first());
    assert_ne!(drawing.shape("a").last(), drawing.shape("b").last());
    assert!(drawing.text("a, b").is_some());
}

#[test]
fn a_range_counts_places_in_the_upper_ranking_from_1() {
    let dataset = table(rankings(), RANKS);
    assert_eq!(Drawing::new(Picture::of(&dataset).range("2..4")).tooltips(), ["b", "c", "d"]);
}

#[test]
fn spirals_join_two_circles_and_cross_just_if_their_records_meet() {
    for keep in [true, false] {
        let dataset = rankings().wrap("laps").keep_model(keep).read(RANKS.as_bytes()).unwrap();
        assert_shows_the_graph(&dataset, |drawing, spirals| {
            let [a, b] = spirals.map(|spiral| {
                assert_near(drawing.polar(spiral.first()).0, drawing.circles[0].1, 0.2);
                assert_near(drawing.polar(spiral.last()).0, drawing.circles[1].1, 0.2);
                let turns: Vec<_> = spiral.points.iter().map(|&at| drawing.polar(at).1).collect();
                let steps = turns.windows(2).map(|pair| pair[1] - pair[0]);
                (turns[0], turns[0] + steps.map(|step| step - step.round()).sum::<f64>())
            });
            // They cross where one is a whole number of turns ahead of the other.
            (a.0 - b.0).floor() != (a.1 - b.1).floor()
        });
    }
}
