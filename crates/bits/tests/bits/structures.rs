//! Every structure against a plain vector, across block boundaries.

use fastrand::Rng;
use tersegraph_bits::internal::Buckets;
use tersegraph_bits::{
    BitVector, Bits, BlockPacked, EliasFano, Endpoints, EndpointsBuilder, Packed, Set,
};

const LENGTHS: [usize; 12] = [0, 1, 63, 64, 65, 255, 256, 257, 2048, 65_535, 65_536, 140_000];

/// Bits at several densities, the last in long runs.
fn patterns() -> impl Iterator<Item = Vec<bool>> {
    let mut rng = Rng::with_seed(4);
    let cases = LENGTHS
        .into_iter()
        .flat_map(|len| [0.0, 0.001, 0.02, 0.1, 0.5, 1.0, -1.0].map(|density| (len, density)));
    cases.map(move |(len, density)| {
        (0..len).map(|i| if density < 0.0 { i % 3000 < 200 } else { rng.f64() < density }).collect()
    })
}

#[test]
fn rank_and_select_count_plainly() {
    for plain in patterns() {
        let bits: BitVector = plain.iter().copied().collect();
        let members: Vec<u32> = (0..plain.len() as u32).filter(|&i| plain[i as usize]).collect();
        let set = Set::new(plain.len(), &members);
        let mut ones = 0;
        for (i, &bit) in plain.iter().enumerate() {
            assert_eq!((bits.get(i), bits.rank1(i), set.rank(i)), (bit, ones, ones));
            assert_eq!(if bit { bits.select1(ones) } else { bits.select0(i - ones) }, i);
            ones += usize::from(bit);
        }
        assert_eq!((bits.rank1(plain.len()), set.rank(plain.len())), (ones, ones));
        assert!(set.iter().eq(members.iter().map(|&member| member as usize)));
        assert!(set.iter().eq(bits.positions(true, 0..plain.len())));
        assert!(8 * set.heap_size() <= plain.len() * 11 / 10 + 1000);
    }
}

#[test]
fn endpoints_select_through_long_runs() {
    let mut rng = Rng::with_seed(5);
    for len in LENGTHS {
        for run in [1, 3, 100, 5000, usize::MAX] {
            let (mut string, mut ends_before, mut starts_before) =
                (Bits::default(), vec![], vec![]);
            while starts_before.len() < len {
                for _ in 0..rng.usize(..=run).min(len - ends_before.len()) {
                    string.push(true);
                    ends_before.push(starts_before.len());
                }
                for _ in 0..rng.usize(..=run).min(ends_before.len() - starts_before.len()) {
                    string.push(false);
                    starts_before.push(ends_before.len());
                }
            }
            assert!(Endpoints::is_balanced(&string));
            let endpoints = Endpoints::new(string.clone()).with_end_index();
            assert!((0..len).map(|k| endpoints.ends_before(k)).eq(ends_before.iter().copied()));
            assert!((0..len).map(|k| endpoints.starts_before(k)).eq(starts_before.iter().copied()));
            assert!(
                endpoints.all_ends_before().eq(ends_before)
                    && endpoints.all_starts_before().eq(starts_before)
            );
            assert_eq!(endpoints.to_bits(), string);
        }
    }
    for string in [&[false, true][..], &[true], &[true, true], &[true, false, false, true]] {
        assert!(!Endpoints::is_balanced(&string.iter().copied().collect()));
    }
}

#[test]
fn packed_integers_come_back() {
    let mut rng = Rng::with_seed(6);
    for len in &LENGTHS[..9] {
        for width in 1..=32 {
            let mut values: Vec<u32> = (0..*len).map(|_| rng.u32(..) >> (32 - width)).collect();
            assert!(Packed::new(&values).iter().eq(values.iter().copied()));
            assert!(
                BlockPacked::from_iter(values.iter().copied()).iter().eq(values.iter().copied())
            );
            values.sort_unstable();
            let rising: Vec<u64> = values.into_iter().map(u64::from).collect();
            let coded = EliasFano::new(&rising);
            assert!((0..coded.len()).map(|i| coded.get(i)).eq(rising));
        }
    }
}

#[test]
fn the_builder_puts_each_end_after_its_reach() {
    let mut rng = Rng::with_seed(7);
    for (len, longest) in [(0, 1), (1, 1), (100, 5), (4096, 50), (9000, 3), (9000, 9000)] {
        let reaches: Vec<u32> = (0..len).map(|i| rng.u32(i..len.min(i + longest))).collect();
        let mut builder = EndpointsBuilder::new(reaches.len());
        reaches.chunks(1000).for_each(|chunk| builder.extend(chunk));
        let mut sorted = reaches;
        sorted.sort_unstable();
        let right = (0..len).map(|start| sorted.partition_point(|&reach| reach < start));
        assert!(builder.finish().all_ends_before().eq(right));
    }
}

#[cfg(feature = "serde")]
#[test]
fn saved_words_are_checked() {
    use serde_json::{from_str, to_string};
    let blocks: BlockPacked = (0..100).collect();
    assert_eq!(from_str::<BlockPacked>(&to_string(&blocks).unwrap()).unwrap(), blocks);
    let refusals = [
        (from_str::<BlockPacked>(r#"{"len":1,"widths":[1],"words":[2]}"#).err(), "past its end"),
        (from_str::<BlockPacked>(r#"{"len":4000000000,"widths":[1],"words":[0]}"#).err(), "fill"),
        (from_str::<Packed>(r#"{"len":4000000000,"width":0,"words":[]}"#).err(), "fill"),
        (from_str::<Bits>(r#"{"len":1,"words":[3]}"#).err(), "fill"),
    ];
    for (error, cause) in refusals {
        let message = error.expect("the words are refused").to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn ranks_among_repeats_and_clusters() {
    let mut rng = Rng::with_seed(9);
    for case in 0..400 {
        let (bits, spread) = (rng.u32(..64), 1 << rng.u32(..12));
        let centres: Vec<_> = (0..rng.usize(1..20)).map(|_| rng.u64(..) >> bits).collect();
        let near = |_| rng.choice(&centres).unwrap().saturating_add(rng.u64(..spread));
        let mut values: Vec<_> = (0..case).map(near).collect();
        let shuffled = Buckets::new(values.clone());
        values.sort_unstable();
        let sorted = Buckets::new(values.clone());
        let coded = EliasFano::new(&values);
        assert!((0..case).map(|i| coded.get(i)).eq(values.iter().copied()));
        let around = values.iter().flat_map(|&v| [v.saturating_sub(1), v, v.saturating_add(1)]);
        for asked in around.chain([0, 1 << 63, u64::MAX]) {
            let right = values.partition_point(|&value| value < asked);
            assert_eq!([coded.rank(asked), shuffled.rank(asked), sorted.rank(asked)], [right; 3]);
        }
    }
}
