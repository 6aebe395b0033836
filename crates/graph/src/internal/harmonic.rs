//! Sums of `gain / distance` along the chains of a forest, for all its nodes at once.
//!
//! Such a sum has no recurrence, since a step changes every distance. But with `t = exp(j / 3)`, the sum of
//! `(t / 3) exp(-t d)` over all whole j is `1 / d` to a relative error of 4e-12, and only about 130 terms
//! matter. For each of them, with `z = exp(-t)`, there is one: `S(node) = gain(node) + z S(next(node))`.
//! Nothing is subtracted.

/// Terms that go through the forest together.
const LANES: usize = 4;
/// The last term that matters at a distance of 1.
const LAST_TERM: i32 = 10;
/// Chains up to this long are summed one by one, which is then faster.
const SHORT: u32 = 32;

/// A node of a forest in which a parent precedes its children. A root is its own parent, and gains nothing.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    /// The number of its parent.
    pub next: u32,
    /// The vertices that the step from here finds.
    pub gain: u32,
}

/// For each node, its gain over `first`, plus its parent's over `first + 1`, and so on.
pub fn along_chains(links: &[Link], first: u32) -> Vec<f64> {
    let mut depths = vec![0; links.len()];
    for (node, link) in links.iter().enumerate() {
        depths[node] = depths[link.next as usize] + 1;
    }
    match depths.into_iter().max().unwrap_or(0) {
        deepest @ ..=SHORT => {
            (0..links.len()).map(|node| walk(links, node, first, deepest)).collect()
        }
        deepest => by_terms(links, first.into(), f64::from(first) + f64::from(deepest)),
    }
}

fn walk(links: &[Link], mut node: usize, first: u32, steps: u32) -> f64 {
    (first..first + steps).fold(0.0, |sum, distance| {
        let Link { next, gain } = links[node];
        node = next as usize;
        sum + f64::from(gain) / f64::from(distance)
    })
}

fn by_terms(links: &[Link], first: f64, farthest: f64) -> Vec<f64> {
    let mut totals = vec![0.0; links.len()];
    let mut sums = vec![[0.0; LANES]; links.len()];
    for term in ((3.0 * (1e-12 / farthest).ln()).floor() as i32..=LAST_TERM).step_by(LANES) {
        let rates: [f64; LANES] =
            std::array::from_fn(|lane| (f64::from(term + lane as i32) / 3.0).exp());
        let decays = rates.map(|rate| (-rate).exp());
        let weights = rates.map(|rate| rate / 3.0 * (-rate * first).exp());
        for (node, (link, total)) in links.iter().zip(&mut totals).enumerate() {
            let above = sums[link.next as usize];
            sums[node] =
                std::array::from_fn(|lane| f64::from(link.gain) + decays[lane] * above[lane]);
            *total += (0..LANES).map(|lane| weights[lane] * sums[node][lane]).sum::<f64>();
        }
    }
    totals
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_terms_agree_with_the_plain_sum() {
        let link =
            |node: u32| Link { next: node.saturating_sub(1 + node % 2), gain: node * node % 7 };
        let links = Vec::from_iter((0..3000).map(link));
        for first in [1, 2, 3, 100_000] {
            for (node, sum) in along_chains(&links, first).into_iter().enumerate().step_by(13) {
                let right = walk(&links, node, first, 3000);
                assert!((sum - right).abs() <= 5e-12 * right, "{sum} is not {right}");
            }
        }
    }
}
