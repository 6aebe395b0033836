//! The grid against a scan of the plain points.

use tersegraph_grid::Grid;
use tersegraph_grid::internal::GridExt;

#[test]
fn rectangles_and_look_ups() {
    let mut rng = fastrand::Rng::with_seed(13);
    for (len, height) in [(0, 1), (5, 1), (9, 2), (64, 64), (257, 5), (1500, 1500), (300, u32::MAX)]
    {
        let ys: Vec<u32> = (0..len).map(|_| rng.u32(..height)).collect();
        let grid = Grid::new(&ys);
        assert_eq!(grid.to_vec(), ys);
        for (x, &y) in ys.iter().enumerate() {
            assert_eq!(grid.y_for_x(x), y);
            assert_eq!(grid.dominated(x), (y, ys[..x].iter().filter(|&&other| other < y).count()));
            for row in [y, y + 1] {
                assert_eq!(grid.x_for_y(row), ys.iter().position(|&other| other == row));
            }
        }
        for _ in 0..200 {
            let (xs, rows) = (
                rng.usize(..=len / 2)..rng.usize(..=len),
                rng.u32(..=height / 2)..rng.u32(..=height),
            );
            let mut right: Vec<_> =
                xs.clone().map(|x| (x, ys[x])).filter(|(_, y)| rows.contains(y)).collect();
            right.sort_by_key(|&(_, y)| y);
            let report = grid.report(xs.clone(), rows.clone());
            assert_eq!(grid.count(xs, rows), right.len());
            assert_eq!(report.clone().collect::<Vec<_>>(), right);
            for (i, &(x, _)) in right.iter().enumerate() {
                assert_eq!(report.clone().after(x).next(), right.get(i + 1).copied());
            }
        }
    }
}

#[test]
fn rows_pair_up_between_two_grids() {
    let (starts, ends) = (Grid::new(&[0, 1, 0, 1, 2]), Grid::new(&[1, 0, 2, 1, 0]));
    assert_eq!([0, 1, 2, 3, 4].map(|x| starts.mate(&ends, x)), [1, 0, 4, 3, 2]);
    assert!(starts.unmatched(4, &ends, 1).eq([(0, 0), (2, 0), (3, 1)]));
}
