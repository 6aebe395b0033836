//! A full bundle of spans in a few bytes each, which are written and read without a branch.
//!
//! A span is three *fields*: its length, the move of its start from the last one, and its group.
//! Each is held as its excess over the bundle's least, in as many bits as the greatest excess needs.
//! Together they make an *entry* of whole bytes. So the spans 100..150, 103..153 and 110..160 of one
//! group have no bits for the length or the group, and three for the moves 3 and 7: a byte each.
//!
//! All is inlined, so that the caller chooses the instructions.

use super::{BUNDLE, Bundle};

/// An entry is written and read as a word, which runs on into the next entries.
const WORD: usize = 8;

/// The least and the greatest of some values.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub least: i64,
    pub greatest: i64,
}

impl Bounds {
    #[inline(always)]
    fn of(value: impl Fn(usize) -> i64) -> Self {
        let mut bounds = Self { least: i64::MAX, greatest: i64::MIN };
        for at in 0..BUNDLE {
            bounds.least = bounds.least.min(value(at));
            bounds.greatest = bounds.greatest.max(value(at));
        }
        bounds
    }

    #[inline(always)]
    fn bits(self) -> u8 {
        (u64::BITS - self.greatest.abs_diff(self.least).leading_zeros()) as u8
    }
}

/// What a bundle needs to be packed.
pub(super) struct Survey {
    /// The least start and the greatest end.
    pub extent: Bounds,
    lengths: Bounds,
    /// The move of each span. The first is given that of the second, which widens nothing.
    moves: [i64; BUNDLE],
    move_bounds: Bounds,
    groups: Bounds,
}

impl Survey {
    /// `None` if a span ends before it starts, or the positions are too far apart to subtract.
    #[inline(always)]
    pub fn of(bundle: &Bundle) -> Option<Self> {
        let Bundle { groups, starts, ends, .. } = bundle;
        let (first, last) = (Bounds::of(|at| starts[at]), Bounds::of(|at| ends[at]));
        first.greatest.max(last.greatest).checked_sub(first.least.min(last.least))?;
        let mut moves = [starts[1] - starts[0]; BUNDLE];
        for at in 1..BUNDLE {
            moves[at] = starts[at] - starts[at - 1];
        }
        let survey = Self {
            extent: Bounds { least: first.least, greatest: last.greatest },
            lengths: Bounds::of(|at| ends[at] - starts[at]),
            move_bounds: Bounds::of(|at| moves[at]),
            moves,
            groups: Bounds::of(|at| groups[at].into()),
        };
        (survey.lengths.least >= 0).then_some(survey)
    }

    /// Whether the spans are in one group, in order and not empty, as is usual in a sorted file.
    pub fn is_plainly_sorted(&self) -> bool {
        self.groups.bits() == 0 && self.move_bounds.least >= 0 && self.lengths.least > 0
    }
}

/// The layout of a bundle's entries.
#[derive(Clone, Copy, Debug)]
pub(super) struct Packing {
    /// Where the first span moves from. It may have wrapped round.
    origin: i64,
    least_length: i64,
    least_move: i64,
    least_group: u32,
    length_bits: u8,
    move_bits: u8,
    group_bits: u8,
}

impl Packing {
    /// `None` unless an entry is shorter than a word, so that any field can be shifted out.
    #[inline(always)]
    pub fn new(bundle: &Bundle, survey: &Survey) -> Option<Self> {
        let packing = Self {
            origin: bundle.starts[0].wrapping_sub(survey.moves[0]),
            least_length: survey.lengths.least,
            least_move: survey.move_bounds.least,
            least_group: survey.groups.least as u32,
            length_bits: survey.lengths.bits(),
            move_bits: survey.move_bounds.bits(),
            group_bits: survey.groups.bits(),
        };
        (packing.entry_bits() < 64).then_some(packing)
    }

    #[inline(always)]
    fn entry_bits(self) -> u8 {
        self.length_bits + self.move_bits + self.group_bits
    }

    /// The `min` changes nothing, but spares each entry a check of its bounds.
    #[inline(always)]
    fn entry_bytes(self) -> usize {
        usize::from(self.entry_bits().div_ceil(8)).min(WORD)
    }

    /// Appends the entries of the bundle that this was made for.
    #[inline(always)]
    pub fn write(self, bundle: &Bundle, survey: &Survey, bytes: &mut Vec<u8>) {
        let mut entries = [0; BUNDLE];
        for (at, entry) in entries.iter_mut().enumerate() {
            let length = bundle.ends[at] - bundle.starts[at] - self.least_length;
            let moved = survey.moves[at] - self.least_move;
            let group = i64::from(bundle.groups[at] - self.least_group);
            *entry = (group << self.move_bits | moved) << self.length_bits | length;
        }
        let width = self.entry_bytes();
        let mut packed = [0; BUNDLE * WORD];
        for (at, entry) in entries.iter().enumerate() {
            packed[at * width..][..WORD].copy_from_slice(&entry.to_le_bytes());
        }
        bytes.extend_from_slice(&packed[..BUNDLE * width]);
    }

    /// Fills `bundle` with the one that `bytes` begin with.
    #[inline(always)]
    pub fn read(self, bytes: &[u8], bundle: &mut Bundle) {
        let width = self.entry_bytes();
        let mut packed = [0; BUNDLE * WORD];
        packed[..BUNDLE * width].copy_from_slice(&bytes[..BUNDLE * width]);
        let field = |entry: i64, shift: u8, bits: u8| entry >> shift & !(-1 << bits);

        let mut entries = [0; BUNDLE];
        let mut start = self.origin;
        for (at, entry) in entries.iter_mut().enumerate() {
            let word = packed[at * width..].first_chunk().expect("a word for each entry");
            *entry = i64::from_le_bytes(*word);
            start = start
                .wrapping_add(self.least_move + field(*entry, self.length_bits, self.move_bits));
            bundle.starts[at] = start;
        }
        for (at, &entry) in entries.iter().enumerate() {
            let group = field(entry, self.length_bits + self.move_bits, self.group_bits);
            bundle.groups[at] = self.least_group + group as u32;
            bundle.ends[at] =
                bundle.starts[at] + (self.least_length + field(entry, 0, self.length_bits));
        }
        bundle.len = BUNDLE;
    }
}
