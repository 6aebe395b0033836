use super::*;
use crate::internal::{Cpu, ones};

/// Checks every operation against its definition.
struct Check;

impl Job for Check {
    type Output = ();

    fn run(self, kernel: impl Kernel) {
        let mut rng = fastrand::Rng::with_seed(3);
        for width in 1..=32 {
            let values: Vec<u32> = (0..3 * BLOCK).map(|_| rng.u32(..) >> (32 - width)).collect();
            let array: BlockPacked = values.iter().copied().collect();
            for (block, values) in values.chunks(BLOCK).enumerate() {
                assert_eq!(kernel.unpack(&array, block), values);
                let sums: Vec<u32> =
                    values.iter().zip(0..).map(|(v, i)| v.wrapping_add(i)).collect();
                let critical = sums.iter().flat_map(|&sum| [sum, sum.wrapping_add(1)]);
                for threshold in
                    critical.chain([0, 255, 256, 0x4000, 0x8000, 0xffff, 0x1_0000, u32::MAX])
                {
                    let right = (0..BLOCK)
                        .filter(|&i| sums[i] >= threshold)
                        .fold(0, |mask, i| mask | 1 << i);
                    assert_eq!(kernel.at_least(&array, block, threshold), right);
                }
            }
        }
        for round in 0..300 {
            let mask = [0, u64::MAX, rng.u64(..), rng.u64(..) | rng.u64(..)][round % 4];
            let base = [0, 4_000_000_000][round % 2];
            let ids: [u32; 32] = std::array::from_fn(|_| base + rng.u32(..100));
            let keys: [u16; 32] = std::array::from_fn(|_| rng.u16(..));
            let threshold = keys[round % GROUP];
            let range = base + rng.u32(..60)..base + rng.u32(..200);
            let (mut out, mut right) = (vec![7], vec![7]);
            kernel.append_ones(mask, base, &mut out);
            right.extend((0..64).filter(|i| mask >> i & 1 == 1).map(|i| base + i));
            let cluster = (mask >> (40 + round % 24)) << (round % 41);
            kernel.append_cluster(cluster, base, &mut out);
            right.extend(ones(cluster).map(|i| base + i as u32));
            kernel.append_range(range.clone(), &mut out);
            right.extend(range.clone());
            let chosen =
                kernel.within(&ids, range.clone()) & kernel.shorts_at_least(&keys, threshold);
            kernel.append_chosen(&ids, chosen, &mut out);
            right.extend(
                (0..GROUP)
                    .filter(|&i| keys[i] >= threshold && range.contains(&ids[i]))
                    .map(|i| ids[i]),
            );
            assert_eq!(out, right);

            let most = [2, 30][round / 2 % 2];
            let values: [u32; BLOCK] = std::array::from_fn(|i| base + i as u32 + rng.u32(..most));
            let highest_before =
                |i: usize| values[..i].iter().fold(base + 5, |max, &value| max.max(value));
            let mut highest = highest_before(0);
            let found = kernel.rises(&values, base, &mut highest);
            assert!(ones(found.places).eq((0..BLOCK).filter(|&i| values[i] > highest_before(i))));
            let is_fixed = |&i: &usize| highest_before(i + 1) == base + i as u32;
            assert!(ones(found.fixed).eq((0..BLOCK).filter(is_fixed)));
            assert_eq!(highest, highest_before(BLOCK));

            let counts: [u32; 16] = std::array::from_fn(|_| rng.u32(..7));
            let start = |i: usize| i + counts[..i].iter().sum::<u32>() as usize;
            let (bits, length) = kernel.unary(&counts);
            assert_eq!(length as usize, start(16));
            assert!(length > 64 || ones(bits).eq((0..16).map(start)));
        }
    }
}

#[test]
fn every_kernel_meets_the_definitions() {
    Cpu::all().for_each(|cpu| cpu.run(Check));
}
