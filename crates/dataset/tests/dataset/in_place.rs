//! Saved datasets with an index, and those without one that are decoded late.

use std::panic::{self, AssertUnwindSafe};

use tersegraph_dataset::{Builder, Dataset, Family, Graph};
use tersegraph_testkit::conformance::check_answers;
use tersegraph_testkit::{Explicit, Rng};

/// Rows with names on three sequences. Their positions are multiples of `unit`.
fn table(len: usize, is_sorted: bool, unit: i128) -> String {
    let mut rng = Rng::with_seed(len as u64);
    let row = |_| (rng.u8(..3), rng.i128(-50..9 * len as i128), rng.i128(..60).rem_euclid(60));
    let mut rows = Vec::from_iter((0..len).map(row));
    rows.sort_by_key(|&row| is_sorted.then_some(row));
    let line = |((group, start, length), n)| {
        format!("é{n},c{group},{},{}\n", start * unit, (start + length) * unit)
    };
    ["name,on,start,end\n".into()].into_iter().chain(rows.into_iter().zip(0..).map(line)).collect()
}

fn indexed() -> Builder {
    Dataset::builder().name("name").group("on").keep_positions(true).keep_index(true)
}

/// All that the positions say.
fn positions(dataset: &Dataset) -> String {
    let ranges = ["c0", "c1:100..300", "0..70", "c2:55"].map(|range| dataset.find(range).unwrap());
    let ends = |extent: &tersegraph_dataset::Extent| extent.ends().map(|end| end.to_string());
    let extents = Vec::from_iter(dataset.merge().unwrap().iter().map(ends));
    format!("{ranges:?} {extents:?} {:?}", dataset.overlaps(dataset).unwrap().counts())
}

/// `bytes` with a checksum that fits them.
fn sealed(mut bytes: Vec<u8>) -> Vec<u8> {
    let sum = crc32fast::hash(&bytes[24..]);
    bytes[20..24].copy_from_slice(&sum.to_le_bytes());
    bytes
}

/// Where the contents of the section with this name start.
fn section(bytes: &[u8], name: &[u8]) -> usize {
    bytes.windows(4).position(|window| window == name).unwrap() + 12
}

#[test]
fn every_kind_of_positions_answers_in_place_as_it_did() {
    let kinds = [
        (indexed(), 1),
        (indexed().pad("5"), 1),
        (indexed().period("400"), 1),
        (indexed().family(Family::Chordal), 1),
        (indexed(), 1 << 70),
    ];
    for (builder, unit) in kinds {
        for (len, is_sorted) in [(0, true), (200, true), (200, false)] {
            let built = builder.read(table(len, is_sorted, unit).as_bytes()).unwrap();
            let bytes = built.to_bytes();
            let opened = Dataset::builder().keep_index(true).open_bytes(bytes.clone()).unwrap();
            check_answers(&opened, &Explicit::new(len, |u, v| built.adjacent(u as u32, v as u32)));
            assert!(opened.vertices().all(|v| opened.record_named(&built.name(v)).unwrap() == v));
            assert!(opened.record_named("é200").is_err() && opened.warnings().is_empty());
            let rebuilt = Dataset::builder().read(&bytes[..]).unwrap();
            for other in [&built, &rebuilt] {
                assert_eq!(positions(&opened), positions(other));
                assert_eq!(opened.heap_size(), other.heap_size());
            }
            assert_eq!(opened.explain().to_string(), rebuilt.explain().to_string());
            opened.verify().unwrap();
            assert_eq!(opened.to_bytes(), bytes);
        }
    }
}

#[test]
fn another_rule_rebuilds_the_graph_from_the_saved_positions() {
    let text = table(200, false, 1);
    let saved = indexed().read(text.as_bytes()).unwrap().to_bytes();
    let padded = Dataset::builder().pad("9").keep_index(true).open_bytes(saved).unwrap();
    assert_eq!(padded.to_bytes(), indexed().pad("9").read(text.as_bytes()).unwrap().to_bytes());
}

#[test]
fn bytes_at_any_address_open() {
    struct Odd(Vec<u8>);
    impl AsRef<[u8]> for Odd {
        fn as_ref(&self) -> &[u8] {
            &self.0[1..]
        }
    }
    let built = indexed().read(table(200, false, 1).as_bytes()).unwrap();
    let opened = Dataset::builder().open_bytes(Odd([vec![0], built.to_bytes()].concat())).unwrap();
    assert_eq!(positions(&opened), positions(&built));
}

#[test]
fn an_index_of_another_layout_is_ignored() {
    let built = indexed().read(table(200, false, 1).as_bytes()).unwrap();
    let mut bytes = built.to_bytes();
    let (index, end) = (section(&bytes, b"INDX"), bytes.len() - 16);
    bytes[index..end].fill(0xee);
    let opened = Dataset::builder().strict(true).open_bytes(sealed(bytes)).unwrap();
    assert!(opened.warnings()[0].contains("rebuilt"));
    assert_eq!((opened.degrees(), positions(&opened)), (built.degrees(), positions(&built)));
}

#[test]
fn verify_refuses_any_change_and_no_query_outlives_one() {
    let bytes = indexed().read(table(90, false, 1).as_bytes()).unwrap().to_bytes();
    let right = positions(&Dataset::builder().open_bytes(bytes.clone()).unwrap());
    let mut wrong_answers = 0;
    for at in (section(&bytes, b"INDX") + 8..bytes.len() - 16).step_by(3) {
        let mut changed = bytes.clone();
        changed[at] ^= 1 << (at % 8);
        let verified = |bytes| Dataset::builder().open_bytes(bytes)?.verify();
        assert!(verified(changed.clone()).unwrap_err().to_string().contains("checksum"));
        let Ok(forged) = Dataset::builder().open_bytes(sealed(changed)) else { continue };
        let answers = panic::catch_unwind(AssertUnwindSafe(|| positions(&forged)));
        if answers.ok().as_ref() != Some(&right) {
            wrong_answers += 1;
            assert!(forged.verify().unwrap_err().to_string().contains("not that of the model"));
        }
    }
    assert!(wrong_answers > 20);
}

#[test]
fn positions_without_an_index_are_checked_at_their_first_question() {
    for rule in [Dataset::builder(), Dataset::builder().pad("1")] {
        let built = rule.keep_positions(true).read("chr1\t0\t9\nchr1\t5\t20\n".as_bytes()).unwrap();
        let mut bytes = built.to_bytes();
        // The first interval now ends at 2.
        *bytes.iter_mut().nth_back(2).unwrap() = 2;
        let forged = Dataset::builder().read(&sealed(bytes.clone())[..]).unwrap();
        assert_eq!(forged.distance(0, 1), Some(1));
        let at_once = Dataset::builder().keep_positions(true).read(&sealed(bytes)[..]);
        for error in [forged.find("chr1").err(), forged.verify().err(), at_once.err()] {
            assert_eq!(
                error.unwrap().to_string(),
                "the input: the contents are not valid: the positions do not fit the graph"
            );
        }
    }
}
