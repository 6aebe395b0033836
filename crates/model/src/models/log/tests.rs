use fastrand::Rng;

use super::*;

fn log_of(spans: &[Span]) -> SpanLog {
    let mut log = SpanLog::default();
    spans.iter().for_each(|span| log.push(span.group, span.start, span.end));
    log
}

fn key(span: &Span) -> (u32, i128, bool) {
    (span.group, span.start, span.start < span.end)
}

fn assert_holds(spans: &[Span]) {
    let log = log_of(spans);
    assert_log_holds(&log, spans);
    #[cfg(feature = "serde")]
    {
        let mut saved = Vec::new();
        log.save(|piece| std::io::Write::write_all(&mut saved, piece)).unwrap();
        assert_log_holds(&SpanLog::of_saved(saved.into(), |_| true).unwrap(), spans);
    }
}

fn assert_log_holds(log: &SpanLog, spans: &[Span]) {
    let mut stepped = log.iter();
    for (at, &span) in spans.iter().enumerate() {
        assert_eq!((stepped.len(), stepped.next()), (spans.len() - at, Some(span)));
    }
    assert_eq!((stepped.next(), stepped.len()), (None, 0));
    for (number, spans) in spans.chunks(BUNDLE).enumerate() {
        let low = |at: i128| i128::from(at as i64);
        let cut =
            spans.iter().map(|&span| Span { start: low(span.start), end: low(span.end), ..span });
        assert!(log.bundle(number).spans().eq(cut));
    }

    let least = spans.iter().map(|span| span.start).min().unwrap_or(0);
    let greatest = spans.iter().map(|span| span.end).max().unwrap_or(0);
    assert_eq!(log.outline().extent, least..greatest);
    assert_eq!(log.outline().is_unsorted, !spans.is_sorted_by_key(key));
}

#[test]
fn spans_of_every_size_come_back() {
    let mut random = Rng::with_seed(1);
    let origins = [0, -5, i64::MIN.into(), i128::from(i64::MAX) - 900, 1 << 100];
    for _ in 0..1500 {
        let count = random.choice([0, 1, BUNDLE - 1, BUNDLE, BUNDLE + 1, 3 * BUNDLE + 7]).unwrap();
        let origin = random.choice(origins).unwrap();
        let (spread, longest) = (1 << random.u32(0..66), 1 << random.u32(0..66));
        let groups = random.choice([0, 0, 2, u32::MAX]).unwrap();
        let mut spans = Vec::from_iter((0..count).map(|_| {
            let start = origin + random.i128(0..spread);
            Span { group: random.u32(..=groups), start, end: start + random.i128(0..longest) }
        }));
        if random.u8(..4) > 0 {
            spans.sort_by_key(key);
        }
        assert_holds(&spans);
    }
}

#[test]
fn one_span_out_of_turn_is_seen_anywhere() {
    let sorted = (0..2 * BUNDLE as i128 + 3).map(|at| Span { group: 1, start: at, end: at + 2 });
    for (at, span) in sorted.clone().enumerate() {
        let early = span.start - 1;
        for odd in [
            Span { start: early - 1, ..span },
            Span { start: early, end: early, ..span },
            Span { group: 0, ..span },
        ] {
            let mut spans = Vec::from_iter(sorted.clone());
            spans[at] = odd;
            assert_holds(&spans);
        }
    }
}

#[test]
fn an_entry_takes_the_bytes_that_its_bundle_needs() {
    let bytes_each = |span: &dyn Fn(i128) -> Range<i128>| {
        let spans = (0..4 * BUNDLE as i128).map(span);
        let spans = Vec::from_iter(spans.map(|Range { start, end }| Span { group: 3, start, end }));
        log_of(&spans).bytes.len() / spans.len()
    };
    assert_eq!(bytes_each(&|at| 1_000 * at..1_000 * at + 50), 0);
    assert_eq!(bytes_each(&|at| 5 * at + at % 2 * 2..5 * at + at % 2 * 2 + 50), 1);
    assert_eq!(bytes_each(&|at| 300 * at + at % 3 * 99..300 * at + 2_000 + at % 7 * 999), 3);
    assert!(size_of::<Header>() <= 3 * BUNDLE / 8);
}
