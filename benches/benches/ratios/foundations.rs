//! Why our own structures stand in for those of vers-vecs, and block scans for a Fischer-Heun
//! index over single vertices.

use tersegraph::bits::{BitVector, EliasFano, Set};
use tersegraph::grid::Grid;
use tersegraph::rmq::internal::Minima;
use tersegraph::rmq::{MaxTree, RangeMax};
use tersegraph::{IntervalOrder, Workload};
use tersegraph_testkit::models::workload_permutation;
use vers_vecs::{BitVec, EliasFanoVec, RsVec, WaveletMatrix};

use super::{MILLION, interval_graph, intervals};
use tersegraph_benches::harness::{Cost, Entrant, Target, race, report};
use tersegraph_benches::queries::{self, COUNT};

/// Races two answers to the same random numbers below `bound`.
fn duel(what: &str, bound: usize, ours: impl Fn(usize) -> usize, peer: impl Fn(usize) -> usize) {
    let numbers = queries::vertices(bound, COUNT / 4);
    let [ours, peer] = race([
        Entrant::each("ours", &numbers, |x| ours(x as usize) as u64),
        Entrant::each("vers-vecs", &numbers, |x| peer(x as usize) as u64),
    ]);
    report(what, ours, peer, Target::None);
}

/// Why `EliasFano` is not that of vers-vecs.
fn positions(rng: &mut fastrand::Rng) {
    let bound = 100 * MILLION;
    let mut values = Vec::from_iter((0..MILLION).map(|_| rng.u64(..bound as u64)));
    values.sort_unstable();
    let (ours, peer) = (EliasFano::new(&values), EliasFanoVec::from_slice(&values));
    duel("Elias-Fano read", MILLION, |i| ours.get(i) as usize, |i| peer.get_unchecked(i) as usize);
    duel("Elias-Fano rank", bound, |x| ours.rank(x as u64), |x| peer.rank(x as u64) as usize);
}

/// Why chordal graphs keep their blocks' minima in `Minima`, and not in a `MaxTree`.
fn block_minima(rng: &mut fastrand::Rng) {
    let nodes: Vec<u32> = (0..MILLION).map(|_| rng.u32(..MILLION as u32)).collect();
    let packed = Cost::space("packed", Minima::new(&nodes, 1).heap_size(), MILLION);
    let plain = Cost::space("`MaxTree`", MaxTree::new(&nodes).heap_size(), MILLION);
    report("space of a tree of minima", packed, plain, Target::None);
}

pub(super) fn run() {
    let (mut rng, len) = (fastrand::Rng::with_seed(4), 2 * MILLION);
    let plain: Vec<bool> = (0..len).map(|_| rng.bool()).collect();
    let (ours, peer) = (
        BitVector::from_iter(plain.iter().copied()),
        RsVec::from_bit_vec(BitVec::from_bools(&plain)),
    );
    duel("rank", len, |x| ours.rank1(x), |x| peer.rank1(x));
    duel("select", ours.count_ones(), |k| ours.select1(k), |k| peer.select1(k));

    let members: Vec<u32> = (0..len as u32).filter(|_| rng.u32(..60) == 0).collect();
    let (ours, peer) = (
        Set::new(len, &members),
        EliasFanoVec::from_slice(&Vec::from_iter(members.iter().map(|&x| u64::from(x)))),
    );
    duel("rank in a sparse set", len, |x| ours.rank(x), |x| peer.rank(x as u64) as usize);
    positions(&mut rng);
    block_minima(&mut rng);

    let ys = workload_permutation(Workload::Shuffled, MILLION);
    let (ours, peer) = (
        Grid::new(&ys),
        WaveletMatrix::from_slice(&Vec::from_iter(ys.iter().map(|&y| u64::from(y))), 20),
    );
    duel(
        "wavelet access",
        MILLION,
        |x| ours.y_for_x(x) as usize,
        |x| peer.get_u64_unchecked(x) as usize,
    );

    for workload in [Workload::Reads, Workload::Nested] {
        let (graph, vertices) =
            (interval_graph(&intervals(workload, MILLION)), queries::vertices(MILLION, COUNT / 40));
        let reach = |v: usize| graph.reach(v as u32);
        let index = RangeMax::new(MILLION, 16, reach);
        let tree = Entrant::lists("Fischer-Heun", &vertices, 0, |v, out| {
            let next = |after| index.next_above(0..v as usize, &v, after, reach);
            out.extend(std::iter::successors(next(None), |&u| next(Some(u))).map(|u| u as u32));
            out.extend(v + 1..graph.reach(v) + 1);
        });
        let [scan, tree] = race([queries::neighbors("block scan", &graph, &vertices), tree]);
        report(&format!("neighbours, `{}`", workload.name()), scan, tree, Target::None);
    }
}
