//! Arguments at and past the limits, and what `Debug` shows.

use std::ops::Range;

use tersegraph_grid::Grid;

#[test]
#[should_panic(expected = "column out of range")]
fn a_look_up_needs_a_column() {
    Grid::new(&[1, 0]).y_for_x(2);
}

#[test]
#[should_panic(expected = "column out of range")]
fn a_dominance_count_needs_a_column() {
    Grid::new(&[1, 0]).dominated(2);
}

#[test]
#[should_panic(expected = "column out of range")]
fn a_count_stops_at_the_last_column() {
    Grid::new(&[1, 0]).count(0..3, 0..9);
}

#[test]
#[should_panic(expected = "column out of range")]
fn a_report_stops_at_the_last_column() {
    Grid::new(&[1, 0]).report(0..3, 0..9);
}

#[test]
#[should_panic(expected = "column out of range")]
fn a_report_resumes_at_a_column() {
    let _ = Grid::new(&[1, 0]).report(0..2, 0..9).after(2);
}

#[test]
fn a_range_that_starts_after_its_end_is_empty() {
    let grid = Grid::new(&[1, 0, 2]);
    for start in [3, 4, usize::MAX / 2 + 1] {
        let xs = Range { start, end: 2 };
        assert_eq!((grid.count(xs.clone(), 0..3), grid.report(xs, 0..3).count()), (0, 0));
    }
    let ys = Range { start: 2, end: 1 };
    assert_eq!((grid.count(0..3, ys.clone()), grid.report(0..3, ys).count()), (0, 0));
}

#[test]
fn skipping_less_does_not_bring_points_back() {
    let grid = Grid::new(&[1, 1, 1, 1]);
    assert!(grid.report(0..4, 0..2).after(2).after(0).eq([(3, 1)]));
}

#[test]
fn debug_prints_a_summary() {
    let grid = Grid::new(&Vec::from_iter(0..5000));
    for text in [format!("{grid:?}"), format!("{:?}", grid.report(0..9, 0..5000))] {
        assert!(text.len() < 80 && text.contains("5000"), "{text}");
    }
}
