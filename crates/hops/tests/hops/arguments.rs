//! Arguments at and past the limits, and what `Debug` shows.

use tersegraph_hops::{Hops, MonotoneMap, Staircase, Stairs};

fn staircase(f: &[u32]) -> Staircase {
    Staircase::new(&f.iter().copied().collect())
}

fn hops(f: &[u32], budget: f64) -> Hops {
    Hops::new(&f.iter().copied().collect(), Some(budget))
}

#[test]
#[should_panic(expected = "the value 2 is out of range")]
fn values_lie_below_the_length() {
    Stairs::from_iter([2, 1]);
}

#[test]
#[should_panic(expected = "falls below its index")]
fn the_map_keeps_up_in_the_middle() {
    Stairs::from_iter([0, 0, 2]);
}

#[test]
#[should_panic(expected = "falls below its index")]
fn the_map_keeps_up_at_the_end() {
    Stairs::from_iter([1, 1, 1]);
}

#[test]
#[should_panic(expected = "element out of range")]
fn forward_needs_an_element() {
    staircase(&[1, 1]).forward(2);
}

#[test]
#[should_panic(expected = "element out of range")]
fn backward_needs_an_element() {
    staircase(&[1, 1]).backward(2);
}

#[test]
#[should_panic(expected = "element out of range")]
fn a_source_needs_an_element() {
    staircase(&[1, 1]).source(2);
}

#[test]
#[should_panic(expected = "stops short")]
fn a_walk_does_not_circle_at_a_root() {
    staircase(&[0, 1]).walk(0, 1);
}

#[test]
#[should_panic(expected = "element out of range")]
fn the_only_tree_has_an_end() {
    hops(&[1, 1], 1.0).connected(2, 0);
}

#[test]
#[should_panic(expected = "element out of range")]
fn steps_need_a_target_in_range() {
    hops(&[1, 1], 1.0).steps(&staircase(&[1, 1]), 0, 9);
}

#[test]
fn any_budget_gives_the_same_steps() {
    let f = [1, 2, 3, 3];
    for budget in [-1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(hops(&f, budget).steps(&staircase(&f), 0, 3), Some(3));
    }
}

#[test]
fn debug_prints_a_summary() {
    let f = Vec::from_iter(0..5000);
    for text in [
        format!("{:?}", Stairs::from_iter(0..5000)),
        format!("{:?}", staircase(&f)),
        format!("{:?}", hops(&f, 1.0)),
    ] {
        assert!(text.len() < 80 && text.contains("5000"), "{text}");
    }
}
