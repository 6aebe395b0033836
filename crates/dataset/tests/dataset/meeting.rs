//! The rules for meeting, `overlaps`, `find` and `merge`, against their definitions.

use tersegraph_dataset::internal::DatasetExt;
use tersegraph_dataset::{Builder, Dataset, Family, Graph};
use tersegraph_testkit::{Rng, for_seeds, models};

/// A record in whole units. One on a circle may run past the period.
#[derive(Clone, Copy, Debug)]
struct Record {
    group: u8,
    start: i64,
    end: i64,
}

#[derive(Clone, Copy, Debug)]
enum Test {
    Overlap,
    Gap(i64),
    Least(i64),
}

#[derive(Clone, Copy, Debug)]
struct Setting {
    period: Option<i64>,
    closed: bool,
    pad: i64,
    test: Test,
}

/// A unit is written as a tenth, so that the files of a pair often differ in their decimal places.
fn tenths(units: i64) -> String {
    (units as f64 / 10.0).to_string()
}

impl Setting {
    fn builder(self) -> Builder {
        let mut builder =
            Dataset::builder().group("group").closed(self.closed).keep_positions(true);
        if let Some(period) = self.period {
            builder = builder.period(&tenths(period));
        }
        if self.pad > 0 {
            builder = builder.pad(&tenths(self.pad));
        }
        match self.test {
            Test::Overlap => builder,
            Test::Gap(gap) => builder.gap(&tenths(gap)),
            Test::Least(least) => builder.min_overlap(&tenths(least)),
        }
    }

    fn read(self, name: &str, records: &[Record]) -> Dataset {
        let row = |r: &Record| format!("g{},{},{}\n", r.group, tenths(r.start), tenths(r.end));
        let mut text = format!("group,start,end\n{}", records.iter().map(row).collect::<String>());
        if self.closed {
            // A position between the units keeps them points: whole numbers would stand for units.
            text += &format!("{name},0.01,0.01\n");
        }
        self.builder().read(text.as_bytes()).unwrap()
    }

    /// `b` on every turn that matters.
    fn copies(self, b: Record) -> impl Iterator<Item = (i64, i64)> {
        let turns = if self.period.is_some() { -9..=9 } else { 0..=0 };
        turns
            .map(move |turn| turn * self.period.unwrap_or(0))
            .map(move |by| (b.start + by, b.end + by))
    }

    fn meet(self, a: Record, b: Record) -> bool {
        let [a, b] = [a, b].map(|record| Record { end: record.end + self.pad, ..record });
        let period = self.period.unwrap_or(i64::MAX);
        let lengths = [a, b].map(|record| (record.end - record.start).min(period));
        let on_line = |(start, end): (i64, i64)| match self.test {
            Test::Overlap if self.closed => a.start <= end && start <= a.end,
            Test::Overlap => a.start < end && start < a.end,
            Test::Gap(gap) => a.start.max(start) - a.end.min(end) <= gap,
            Test::Least(least) => a.end.min(end) - a.start.max(start) >= least,
        };
        let too_short =
            matches!(self.test, Test::Least(least) if lengths.iter().any(|&l| l < least));
        a.group == b.group
            && !too_short
            && (lengths.contains(&period) || self.copies(b).any(on_line))
    }

    /// Whether half of `a` lies in `b`.
    fn half_in(self, a: Record, b: Record) -> bool {
        let units = a.start..a.end.min(a.start.saturating_add(self.period.unwrap_or(i64::MAX / 2)));
        let in_b = |unit: &i64| self.copies(b).any(|(start, end)| (start..end).contains(unit));
        2 * units.clone().filter(in_b).count() >= units.count()
    }

    fn check(self, first: &[Record], second: &[Record]) {
        let (a, b) = (self.read("a", first), self.read("b", second));
        let context = format!("{self:?} on {first:?} and {second:?}");
        let pairs = |left: &[Record], keep: &dyn Fn(Record, Record) -> bool| -> Vec<(u32, u32)> {
            let all = (0..left.len()).flat_map(|u| (0..second.len()).map(move |v| (u, v)));
            let kept =
                all.filter(|&(u, v)| self.meet(left[u], second[v]) && keep(left[u], second[v]));
            kept.map(|(u, v)| (u as u32, v as u32)).collect()
        };

        let mut edges: Vec<_> = b.edges().collect();
        edges.sort_unstable();
        assert!(
            pairs(second, &|_, _| true).into_iter().filter(|(u, v)| u < v).eq(edges),
            "{context}"
        );

        let right = pairs(first, &|_, _| true);
        let reopened = Dataset::builder().read(&b.to_bytes()[..]).unwrap();
        let with_model = Dataset::builder().keep_model(true).read(&b.to_bytes()[..]).unwrap();
        for indexed in [&b, &reopened, &with_model] {
            let overlaps = a.overlaps(indexed).unwrap();
            assert_eq!(overlaps.pairs().collect::<Vec<_>>(), right, "{context}");
            let count = |u| right.iter().filter(|pair| pair.0 == u).count() as u32;
            assert!(a.vertices().map(count).eq(overlaps.counts()), "{context}");
        }
        for reciprocal in [false, true] {
            let shares = |a, b| self.half_in(a, b) && (!reciprocal || self.half_in(b, a));
            let overlaps = a.overlaps(&b).unwrap().sharing(0.5, reciprocal).unwrap();
            assert_eq!(overlaps.pairs().collect::<Vec<_>>(), pairs(first, &shares), "{context}");
        }
        self.check_merge(&b, second, &context);
    }

    /// Each component has an extent that holds its records, and begins and ends with one of them.
    fn check_merge(self, dataset: &Dataset, records: &[Record], context: &str) {
        let mut extents = dataset.merge().unwrap();
        assert_eq!(extents.len(), dataset.component_count(), "{context}");
        for class in dataset.components().classes() {
            let members: Vec<_> =
                class.iter().filter_map(|&v| records.get(v as usize).copied()).collect();
            let Some(member) = members.first() else { continue };
            let fits = |extent: &tersegraph_dataset::Extent| {
                let [start, mut end] = extent
                    .ends()
                    .map(|at| (10.0 * at.to_string().parse::<f64>().unwrap()).round() as i64);
                let period = self.period.unwrap_or(0);
                end += if end < start { period } else { 0 };
                let inside = |record: &Record| {
                    self.copies(*record).find(|&(from, to)| start <= from && to <= end)
                };
                let held: Vec<_> = members.iter().filter_map(inside).collect();
                let is_tight = held.len() == members.len()
                    && held.iter().any(|span| span.0 == start)
                    && held.iter().any(|span| span.1 == end);
                extent.group() == Some(&format!("g{}", member.group))
                    && extent.record_count() == members.len()
                    && (is_tight || (period > 0 && end - start == period))
            };
            let found = extents.iter().position(fits);
            extents.remove(found.unwrap_or_else(|| panic!("no extent for {members:?}: {context}")));
        }
    }
}

#[test]
fn every_small_pair_under_every_rule() {
    let spans = (0..4).flat_map(|start| (start..=start + 4).map(move |end| (start, end)));
    let all: Vec<_> = spans.map(|(start, end)| Record { group: 0, start, end }).collect();
    let tests = [Test::Overlap, Test::Gap(0), Test::Gap(1), Test::Least(1), Test::Least(3)];
    for test in tests {
        for (period, closed, pad) in [
            (None, false, 0),
            (None, true, 1),
            (Some(4), false, 0),
            (Some(4), true, 0),
            (Some(5), false, 1),
        ] {
            let setting = Setting { period, closed, pad, test };
            setting.check(&all, &all);
            for pair in models::sequences(&all, 2).filter(|pair| pair[0].start <= pair[1].start) {
                setting.check_merge(&setting.read("b", &pair), &pair, &format!("{setting:?}"));
            }
        }
    }
}

#[test]
fn random_inputs_in_different_units() {
    for_seeds(300, |seed| {
        let mut rng = Rng::with_seed(seed);
        let tests =
            [Test::Overlap, Test::Overlap, Test::Gap(rng.i64(0..12)), Test::Least(rng.i64(1..25))];
        let setting = Setting {
            period: rng.bool().then(|| 10 * rng.i64(8..30)),
            closed: rng.u8(..4) == 0,
            pad: rng.i64(0..2) * rng.i64(0..15),
            test: rng.choice(tests).unwrap(),
        };
        let mut records = || {
            let (unit, longest) =
                (rng.choice([1, 10]).unwrap(), rng.choice([10, 30, 120]).unwrap());
            let record = |_| {
                let start = rng.i64(-50..200) / unit * unit;
                Record { group: rng.u8(..3), start, end: start + rng.i64(0..longest) / unit * unit }
            };
            (0..seed % 90).map(record).collect::<Vec<_>>()
        };
        setting.check(&records(), &records());
    });
}

const ROWS: &str = "start,end\n0,10\n5,12\n12,20\n30,31\n";

#[test]
fn every_family_of_intervals_keeps_positions() {
    let families =
        [Family::ProperInterval, Family::KImproper, Family::CircularArc, Family::Chordal];
    for family in families {
        let built = Dataset::builder().family(family).keep_positions(true).read(ROWS.as_bytes());
        let saved = built.unwrap().to_bytes();
        let reopened = Dataset::builder().read(&saved[..]).unwrap();
        assert_eq!((reopened.family(), reopened.find("9..13").unwrap()), (family, vec![0, 1, 2]));
        let touching = Dataset::builder().gap("0").read(&saved[..]).unwrap();
        assert_eq!((touching.family(), touching.degrees()), (family, vec![1, 2, 1, 0]));
    }
}

#[test]
fn a_kept_model_is_indexed_when_asked_and_not_saved() {
    let dataset = Dataset::builder().keep_model(true).read(ROWS.as_bytes()).unwrap();
    assert_eq!(dataset.located().heap_size(), 0);
    assert_eq!(dataset.find("30").unwrap(), [3]);
    assert!(dataset.located().heap_size() > 0);
    let reopened = Dataset::builder().read(&dataset.to_bytes()[..]).unwrap();
    assert!(reopened.find("30").unwrap_err().to_string().contains("--keep-positions"));
    let bare = Dataset::builder().read(ROWS.as_bytes()).unwrap();
    assert!(bare.merge().unwrap_err().to_string().contains("keep_positions"));
}
