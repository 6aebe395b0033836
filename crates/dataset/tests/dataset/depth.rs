//! `depth`, against a count at each position.

use tersegraph_dataset::{Builder, Dataset, Stretch, Weights};
use tersegraph_testkit::{Rng, for_seeds};

/// A group, a start, an end and a load in tenths.
type Row = (String, i64, i64, i64);

fn rows(stretches: Vec<Stretch>, is_closed: bool) -> Vec<Row> {
    let row = |stretch: Stretch| {
        let [start, end] = stretch.integer_ends().unwrap();
        let tenths = (10.0 * stretch.load()).round();
        assert_eq!(tenths / 10.0, stretch.load());
        (stretch.group().unwrap().into(), start, end + i64::from(is_closed), tenths as i64)
    };
    stretches.into_iter().map(row).collect()
}

/// The runs of the loads at each position. On a circle the last may go on into the first.
fn runs(group: &str, loads: &[i64], is_circle: bool) -> Vec<Row> {
    let mut rows = Vec::new();
    for run in loads.chunk_by(|a, b| a == b) {
        let start = rows.last().map_or(0, |last: &Row| last.2);
        rows.push((group.into(), start, start + run.len() as i64, run[0]));
    }
    if is_circle && rows.len() > 1 && loads.first() == loads.last() {
        let first = rows.remove(0);
        rows.last_mut().unwrap().2 = first.2;
    }
    rows.retain(|row| row.3 > 0);
    rows
}

fn check(seed: u64) {
    let mut rng = Rng::with_seed(seed);
    let (reach, count) =
        if seed.is_multiple_of(50) { (6000, 5000) } else { [(6, 4), (40, 12)][rng.usize(..2)] };
    let period = rng.bool().then_some(reach);
    let (is_closed, pad, is_weighted) = (rng.bool(), rng.i64(0..3), rng.bool());
    let mut text = String::from("group,start,end,weight\n");
    let mut groups: Vec<(String, Vec<i64>)> = Vec::new();
    for _ in 0..rng.usize(1..count) {
        let (group, start, length) =
            (format!("g{}", rng.u8(..2)), rng.i64(0..reach), rng.i64(0..8));
        let tenths = if is_weighted { rng.i64(0..4) } else { 10 };
        text += &format!("{group},{start},{},{}\n", start + length, tenths as f64 / 10.0);
        let size = period.unwrap_or(reach + 12);
        if groups.iter().all(|known| known.0 != group) {
            groups.push((group.clone(), vec![0; size as usize]));
        }
        let loads = &mut groups.iter_mut().find(|known| known.0 == group).unwrap().1;
        let length = size.min(length + pad + i64::from(is_closed));
        (start..start + length).for_each(|at| loads[(at % size) as usize] += tenths);
    }
    let mut builder = Dataset::builder().group("group").weight("weight").closed(is_closed);
    if let Some(period) = period {
        builder = builder.period(&period.to_string());
    }
    let read = builder.pad(&pad.to_string()).keep_positions(true).read(text.as_bytes()).unwrap();
    let saved = Dataset::builder().read(&read.to_bytes()[..]).unwrap();

    let right =
        Vec::from_iter(groups.iter().map(|(name, loads)| runs(name, loads, period.is_some())));
    let peaks = right.iter().filter_map(|rows| rows.iter().rev().max_by_key(|row| row.3).cloned());
    let weights = read.weights().filter(|_| is_weighted);
    for dataset in [&read, &saved] {
        assert_eq!(rows(dataset.depth(weights).unwrap(), is_closed), right.concat(), "{text}");
        assert_eq!(
            rows(dataset.peak_depth(weights).unwrap(), is_closed),
            Vec::from_iter(peaks.clone())
        );
    }
}

#[test]
fn lines_and_circles_agree_with_a_count_at_each_position() {
    for_seeds(600, check);
}

fn shown(builder: Builder, rows: &str, weights: Option<&Weights>) -> String {
    let text = format!("start,end\n{}\n", rows.replace(" / ", "\n"));
    let stretches =
        builder.keep_positions(true).read(text.as_bytes()).unwrap().depth(weights).unwrap();
    let row = |stretch: &Stretch| {
        let [start, end] = stretch.ends();
        format!("{start},{end},{:?}", stretch.load())
    };
    Vec::from_iter(stretches.iter().map(row)).join(" / ").replace(".0", "")
}

#[test]
fn weights_of_any_size_add_exactly() {
    let weights = Weights::new([1e-300, 1e300, 0.1, 0.2, 0.3]).unwrap();
    let found = shown(Dataset::builder(), "0,3 / 1,2 / 5,6 / 5,6 / 6,7", Some(&weights));
    assert_eq!(found, "0,1,1e-300 / 1,2,1e300 / 2,3,1e-300 / 5,7,0.3");
}

#[test]
fn ends_are_written_as_in_the_input_even_with_a_finer_pad() {
    let plain = Dataset::builder;
    for (builder, rows, right) in [
        (plain().pad("0.5"), "1,2 / 2,3", "1,2,1 / 2,2.5,2 / 2.5,3.5,1"),
        (plain().pad("30s"), "9:00,9:30", "9:00,9:30:30,1"),
        (plain().pad("12h"), "2026-03-01,2026-03-02", "2026-03-01,2026-03-02 12:00,1"),
        (plain().closed(true).pad("1d"), "2026-03-01,2026-03-02", "2026-03-01,2026-03-03,1"),
        (plain().closed(true).pad("6h"), "2026-03-01,2026-03-02", "2026-03-01,2026-03-03 06:00,1"),
        (plain().closed(true), "1.5,2.5 / 2.6,3", "1.5,2.5,1 / 2.6,3,1"),
        (
            plain().closed(true),
            "9:00,10:00 / 10:00,11:00",
            "9:00,9:59:59,1 / 10:00,10:00,2 / 10:00:01,11:00,1",
        ),
        (plain().open_ends(true).pad("1"), ",2 / 1,", "-inf,1,1 / 1,3,2 / 3,inf,1"),
        (plain().one_based(true).period("10"), "9,12 / 10,10", "1,2,1 / 9,9,1 / 10,10,2"),
        (plain().period("24h").pad("1h"), "22:00,05:00", "22:00,06:00,1"),
    ] {
        assert_eq!(shown(builder, rows, None), right);
    }
}
