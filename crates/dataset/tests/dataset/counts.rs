//! Counts over many bundles of records, however large their positions are.

use tersegraph_dataset::{Builder, Columns, Dataset};
use tersegraph_testkit::{Rng, for_seeds};

type Record = (u8, i64, i64);

fn dataset(builder: Builder, records: &[Record]) -> Dataset {
    let columns = Columns::intervals(records.iter().map(|r| r.1), records.iter().map(|r| r.2));
    let groups = records.iter().map(|record| record.0.to_string());
    builder.keep_model(true).columns(columns.grouped_by(groups)).unwrap()
}

#[test]
fn counts_follow_the_definition() {
    for_seeds(60, |seed| {
        let mut random = Rng::with_seed(seed);
        // The largest need ranks, or leave no room to move a position in 64 bits.
        let unit = random.choice([1, 1, 1 << 30, 1 << 52]).unwrap();
        let [asking, indexed] = [0..3, 1..4].map(|groups| {
            let origin = random.i64(-1900..900);
            let mut records = Vec::from_iter((0..random.usize(250..420)).map(|_| {
                let start = origin + random.i64(0..1000);
                (random.u8(groups.clone()), start * unit, (start + random.i64(0..40)) * unit)
            }));
            if random.bool() {
                records.sort_unstable();
            }
            records
        });
        let closed = random.bool();
        let pad = random.choice([0, 3 * unit]).unwrap();
        let slack = pad + i64::from(closed);
        let meet = |a: &Record, b: &Record| a.0 == b.0 && a.1 < b.2 + slack && b.1 < a.2 + slack;
        let count = |a| indexed.iter().filter(|b| meet(a, b)).count() as u32;

        let builder = Dataset::builder().closed(closed);
        let padded = dataset(builder.clone().pad(&pad.to_string()), &indexed);
        let counts = dataset(builder, &asking).overlaps(&padded).unwrap().counts();
        assert_eq!(counts, Vec::from_iter(asking.iter().map(count)));
    });
}
