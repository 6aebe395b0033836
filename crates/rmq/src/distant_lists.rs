//! For each page of targets, a list of the few distant intervals that reach it.

use std::ops::Range;

use tersegraph_bits::BlockPacked;
use tersegraph_bits::internal::{BLOCK, Buffer, Cpu, GROUP, Kernel, ones, span_mask};

use crate::scan::AtLeast;

/// Targets that share a list. Larger pages repeat a long interval less often, but lengthen the
/// list that each query filters.
const PAGE: usize = 2048;
/// The longest list, which bounds a query's wasted work.
const LONGEST: usize = 256;
/// The choices, best first: blocks scanned behind the target's own, and values for each entry
/// that the lists may hold. An entry takes 48 bits, so the last choice costs up to 0.75 bits a value.
const CHOICES: [(usize, usize); 4] = [(1, 512), (2, 512), (3, 512), (4, 64)];

/// For each page of targets, the distant intervals that reach it.
///
/// A query scans the *window*: the target's block and a few before it. An interval that begins
/// before the window is *distant*, and is found by filtering the page's list.
#[derive(Clone)]
pub(crate) struct DistantLists {
    /// The blocks of the window, not counting the target's own.
    window: usize,
    /// Where each page's entries begin.
    firsts: Buffer<u32>,
    /// Ascending within a page, and followed by a group of padding.
    ids: Buffer<u32>,
    /// Each entry's reach from the start of its page, capped.
    keys: Buffer<u16>,
}

tersegraph_bits::mappable!(DistantLists { window, firsts, ids, keys });

impl DistantLists {
    /// Lists for targets up to `last`, unless distant intervals are too many for any window.
    pub(crate) fn new(lengths: &BlockPacked, maxima: &[u32], last: usize) -> Option<Self> {
        CHOICES.into_iter().find_map(|(window, share)| {
            Self::with_window(lengths, maxima, last, window, lengths.len() / share)
        })
    }

    fn with_window(
        lengths: &BlockPacked,
        maxima: &[u32],
        last: usize,
        window: usize,
        most: usize,
    ) -> Option<Self> {
        let cpu = Cpu::detect();
        let mut entries = Vec::new();
        for (block, &max) in maxima.iter().enumerate() {
            let beyond = (block + window + 1) * BLOCK;
            if (max as usize) < beyond {
                continue;
            }
            let distant = cpu.run(AtLeast(lengths, block, ((window + 1) * BLOCK) as u32));
            for id in ones(distant & span_mask(block * BLOCK, 0..lengths.len()))
                .map(|i| block * BLOCK + i)
            {
                let reach = id + lengths.get(id) as usize;
                let key = |page: usize| (reach - page * PAGE).min(u16::MAX.into()) as u16;
                entries.extend(
                    (beyond / PAGE..=reach / PAGE).map(|page| (page as u32, id as u32, key(page))),
                );
                if entries.len() > most {
                    return None;
                }
            }
        }
        let mut firsts = vec![0_u32; last / PAGE + 3];
        entries.iter().for_each(|&(page, ..)| firsts[page as usize + 2] += 1);
        if firsts.iter().any(|&count| count as usize > LONGEST) {
            return None;
        }
        (1..firsts.len()).for_each(|page| firsts[page] += firsts[page - 1]);
        let (mut ids, mut keys) = (vec![0; entries.len() + GROUP], vec![0; entries.len() + GROUP]);
        for (page, id, key) in entries {
            let at = &mut firsts[page as usize + 1];
            (ids[*at as usize], keys[*at as usize]) = (id, key);
            *at += 1;
        }
        Some(Self { window, firsts: firsts.into(), ids: ids.into(), keys: keys.into() })
    }

    /// The first index that a query for `target` must scan; the lists cover those before it.
    #[inline(always)]
    pub(crate) fn window_start(&self, target: usize) -> usize {
        (target / BLOCK).saturating_sub(self.window) * BLOCK
    }

    #[inline(always)]
    fn page(&self, range: &Range<usize>, target: usize) -> (Range<usize>, Range<u32>, u16) {
        let entries = self.firsts[target / PAGE] as usize..self.firsts[target / PAGE + 1] as usize;
        (
            entries,
            range.start as u32..range.end.min(self.window_start(target)) as u32,
            (target % PAGE) as u16,
        )
    }

    /// The indices in `range`, before the window, that reach `target`.
    #[inline]
    pub(crate) fn matches(
        &self,
        range: &Range<usize>,
        target: usize,
    ) -> impl Iterator<Item = u32> + Clone + use<'_> {
        let (entries, range, threshold) = self.page(range, target);
        let entries = self.ids[entries.clone()].iter().zip(&self.keys[entries]);
        entries.filter(move |&(id, &key)| key >= threshold && range.contains(id)).map(|(&id, _)| id)
    }

    /// Appends the [`matches`](Self::matches).
    #[inline(always)]
    pub(crate) fn append(
        &self,
        kernel: impl Kernel,
        range: &Range<usize>,
        target: usize,
        out: &mut Vec<u32>,
    ) {
        let (mut entries, range, threshold) = self.page(range, target);
        // The first group is filtered even when empty, which is cheaper than a mispredicted test.
        while let (Some(ids), Some(keys)) =
            (self.ids[entries.start..].first_chunk(), self.keys[entries.start..].first_chunk())
        {
            let matches =
                kernel.within(ids, range.clone()) & kernel.shorts_at_least(keys, threshold);
            kernel.append_chosen(ids, matches & span_mask(0, 0..entries.len()) as u32, out);
            entries.start += GROUP;
            if entries.is_empty() {
                break;
            }
        }
    }

    pub(crate) fn heap_size(&self) -> usize {
        size_of_val(&*self.firsts) + size_of_val(&*self.ids) + size_of_val(&*self.keys)
    }
}
