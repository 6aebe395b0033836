//! Eccentricities and sums of distances, in O(n).
//!
//! The vertices within some distance of `v` cover a stretch of the line, and those that are farther
//! than one more step lie wholly on its right or on its left. Each end of the stretch moves on
//! without regard to the other, so what lies beyond an end is tabulated once for all vertices.
//!
//! On a path of four, with the reaches 1 2 3 3, the right end for vertex 0 stands at 1 and then at
//! 2, with two vertices and then one beyond it. Its distances add up to 3 others + 2 + 1.

use std::ops::RangeInclusive;

use super::Line;

/// The eccentricity of each vertex.
pub fn eccentricities(line: &impl Line) -> Vec<u32> {
    let farthest = |left: u32, right: u32, others| u32::from(others > 0) + left.max(right);
    fold_outwards(line, |steps, _| steps + 1, farthest)
}

/// The sum of each vertex's distances.
pub fn distance_sums(line: &impl Line) -> Vec<u64> {
    let total = |left: u64, right: u64, others| left + right + others as u64;
    fold_outwards(line, |sum, beyond| sum + beyond as u64, total)
}

/// A vertex that reaches farther than all before it. Each step of an end is along a leader.
struct Leader<T> {
    vertex: u32,
    reach: u32,
    /// The fold on its left.
    left: T,
}

/// For each vertex and each side, folds by `add` the number of vertices beyond each place where the
/// end stands, while there are any. `join` is given both sides, and how many others the component has.
fn fold_outwards<T: Copy + Default>(
    line: &impl Line,
    add: impl Fn(T, usize) -> T,
    join: impl Fn(T, T, usize) -> T,
) -> Vec<T> {
    // The fold to the right of each place, which the answers replace from the left.
    let mut folds = vec![T::default(); line.vertex_count()];
    let mut ahead = line.reaches().enumerate();
    let mut behind = line.reaches().zip(line.common().endpoints.all_ends_before());
    let mut leaders = Vec::new();
    while let Some(component) = next_component(&mut ahead, &mut leaders) {
        let (first, last) = component.into_inner();
        let mut led_until = last;
        for leader in leaders.iter().rev() {
            for v in (leader.vertex as usize..led_until).rev() {
                folds[v] = add(folds[leader.reach as usize], last - v);
            }
            led_until = leader.vertex as usize;
        }

        // The first leader that reaches `v`, and the last that is not after it.
        let mut holder = 0;
        let mut latest = 0;
        for (v, (reach, ended)) in (first..last + 1).zip(&mut behind) {
            holder += usize::from((leaders[holder].reach as usize) < v);
            let left =
                if ended > first { add(leaders[holder].left, ended - first) } else { T::default() };
            latest += usize::from(reach > leaders[latest].reach as usize);
            if leaders[latest].vertex as usize == v {
                leaders[latest].left = left;
            }
            folds[v] = join(left, folds[reach], last - first);
        }
    }
    folds
}

/// Takes one component off the vertices with their `reaches`, and lists its leaders.
fn next_component<T: Default>(
    reaches: &mut impl Iterator<Item = (usize, usize)>,
    leaders: &mut Vec<Leader<T>>,
) -> Option<RangeInclusive<usize>> {
    leaders.clear();
    let mut unreached = 0;
    for (v, reach) in reaches {
        if reach >= unreached {
            unreached = reach + 1;
            leaders.push(Leader { vertex: v as u32, reach: reach as u32, left: T::default() });
        }
        if v + 1 == unreached {
            return Some(leaders[0].vertex as usize..=v);
        }
    }
    None
}
