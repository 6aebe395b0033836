//! Arguments at and past the limits, and what `Debug` shows.

use std::ops::Range;

use tersegraph_rmq::{Diagonal, MaxTree, RangeMax, RangeMin, Reaches, Side};

fn reaches(lengths: &[u32]) -> Reaches {
    Reaches::new(lengths.iter().copied().collect())
}

#[test]
#[should_panic(expected = "index out of range")]
fn a_report_stops_at_the_length() {
    let _ = Diagonal::new(&[2, 0, 1]).report(0..4, Side::AtLeast(0));
}

#[test]
#[should_panic(expected = "index out of range")]
fn a_count_stops_at_the_length() {
    Diagonal::new(&[2, 0, 1]).count(0..4, Side::Below(9));
}

#[test]
#[should_panic(expected = "index out of range")]
fn appending_stops_at_the_length() {
    Diagonal::new(&[2, 0, 1]).append(&[(0..4, Side::Below(9))], &mut Vec::new());
}

#[test]
#[should_panic(expected = "is above")]
fn a_diagonal_needs_room_above_its_values() {
    Diagonal::new(&[u32::MAX - 127]);
}

#[test]
#[should_panic(expected = "does not fit in 32 bits")]
fn a_reach_fits_32_bits() {
    reaches(&[0, u32::MAX]);
}

#[test]
#[should_panic(expected = "index out of range")]
fn covering_stops_at_the_length() {
    let _ = reaches(&[9, 0]).covering(0..5, 5);
}

#[test]
#[should_panic(expected = "past the target")]
fn covering_stops_at_the_target() {
    let _ = reaches(&[1; 200]).covering(0..200, 5);
}

#[test]
#[should_panic(expected = "index out of range")]
fn padding_is_not_cleared() {
    MaxTree::new(&[1, 2]).clear(2);
}

#[test]
#[should_panic(expected = "at least one value")]
fn a_block_is_not_empty() {
    RangeMax::new(3, 0, |i| i);
}

#[test]
#[should_panic(expected = "index out of range")]
fn a_maximum_stops_at_the_length() {
    RangeMax::new(3, 2, |i| i).argmax(2..4, |i| i);
}

#[test]
#[should_panic(expected = "index out of range")]
fn an_enumeration_stops_at_the_length() {
    RangeMin::new(3, 8, |i| i).next_below(0..4, &9, None, |i| i);
}

#[test]
#[should_panic(expected = "`after` is not")]
fn an_enumeration_resumes_inside_its_range() {
    RangeMax::new(9, 2, |i| i).next_above(0..4, &1, Some(7), |i| i);
}

#[test]
#[should_panic(expected = "`after` is not")]
fn an_enumeration_resumes_at_a_hit() {
    RangeMax::new(9, 1, |i| i).next_above(0..9, &5, Some(2), |i| i);
}

#[test]
fn the_largest_values_and_thresholds_are_exact() {
    let largest = u32::MAX - 128;
    let array = Diagonal::new(&[largest, 0, largest]);
    assert_eq!(array.to_vec(), [largest, 0, largest]);
    for (threshold, high) in [(0, 3), (largest, 2), (largest + 1, 0), (u32::MAX, 0)] {
        assert_eq!(array.count(0..3, Side::AtLeast(threshold)), high);
        assert_eq!(array.report(0..3, Side::Below(threshold)).count(), 3 - high);
    }
    let reaches = reaches(&[5, u32::MAX - 1]);
    assert!(reaches.covering(0..2, u32::MAX as usize).eq([1]));
}

#[test]
fn a_range_that_starts_after_its_end_is_empty() {
    let mut lengths = [0; 5000];
    lengths[3] = 4500;
    for start in [4001, 4200, usize::MAX / 2 + 1, usize::MAX] {
        let range = Range { start, end: 4000 };
        assert_eq!(reaches(&lengths).covering(range.clone(), 4000).count(), 0);
        let array = Diagonal::new(&lengths);
        assert_eq!(array.count(range.clone(), Side::Below(9)), 0);
        assert_eq!(array.report(range.clone(), Side::AtLeast(0)).count(), 0);
        assert_eq!(RangeMax::new(5000, 4, |i| i).argmax(range, |i| i), None);
    }
}

#[test]
fn a_max_tree_finds_nothing_past_the_end() {
    let mut tree = MaxTree::new(&[0, 7]);
    assert_eq!(tree.next_at_least(2, 0), None);
    let mut taken = Vec::new();
    tree.take_above(0..usize::MAX, 0, &mut taken);
    assert_eq!(taken, [1]);
}

#[test]
fn debug_prints_a_summary() {
    let values = Vec::from_iter(0..5000);
    for text in [
        format!("{:?}", Diagonal::new(&values)),
        format!("{:?}", reaches(&values)),
        format!("{:?}", MaxTree::new(&values)),
        format!("{:?}", RangeMax::new(5000, 1, |i| i)),
        format!("{:?}", RangeMin::new(5000, 1, |i| i)),
    ] {
        assert!(text.len() < 80 && text.contains("5000"), "{text}");
    }
}
