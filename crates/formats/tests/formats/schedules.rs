//! Schedules as people keep them: days beside times, durations, open ends and zones.

use crate::common::{graph, quiet, refused, spans, warned};

const HOUR: i128 = 3600;

/// A table with this header, from rows set apart by `|`.
fn table(header: &str, rows: &str) -> String {
    format!("{header}\n{}\n", rows.replace('|', "\n")).replace('~', "\t")
}

fn lengths(text: &str, words: &str) -> Vec<i128> {
    spans(text, words).into_iter().map(|(start, end)| end - start).collect()
}

#[test]
fn a_date_column_puts_clock_times_on_their_day() {
    for days in [["2026-05-12", "2026-05-13"], ["5/12/2026", "5/13/2026"], ["20260512", "20260513"]]
    {
        let [first, second] = days;
        let rows =
            format!("{first}~21:00~5:00|{second}~4:00~9:00|{first}~4:00~9:00|{first}~32:00~33:00");
        let text = table("day~start~end", &rows);
        assert_eq!(quiet(&text, "date=day"), "4: 1-2 2-4");
        refused(&text, "", &["line 2", "--date \"day\""]);
        warned(&text, "period=24h", &["--date \"day\""]);
    }
    let two = table("on~start~off~end", "2026-05-12~21:00~2026-05-14~22:00");
    assert_eq!(lengths(&two, "date=on end-date=off"), [49 * HOUR]);
    refused(&two, "end-date=off", &["--date"]);
    refused(&two, "date=start", &["\"21:00\"", "not a date"]);
    refused(&two, "date=on start=on end=off", &["not a clock time"]);
    let short_night = table("day~start~end", "2026-03-28~22:00~6:00");
    assert_eq!(lengths(&short_night, "date=day timezone=Europe/Paris"), [7 * HOUR]);
}

#[test]
fn an_unused_date_column_is_pointed_out_if_it_matters() {
    let text = table("day~start~end", "2026-05-12~9:00~10:00|2026-05-13~9:00~10:00");
    warned(&text, "", &["--date \"day\""]);
    assert_eq!(quiet(&text, "group=day"), "2:");
    assert_eq!(quiet(text.replace("-13", "-12"), ""), "2: 1-2");
}

#[test]
fn a_duration_stands_for_an_end() {
    for length in ["5400", "1:30", "90m", "1.5h", "1h 30min", "PT1H30M", "0 days 01:30:00"] {
        for start in ["9:00", "2026-05-12 09:00"] {
            let text = table("start~took", &format!("{start}~{length}|{start}~60"));
            assert_eq!(lengths(&text, "duration=took"), [5400, 60], "{text}");
        }
    }
    let days = table("start~took", "2026-03-28~2|2026-03-30~P1W");
    assert_eq!(lengths(&days, "duration=took timezone=Europe/Paris"), [48 * HOUR, 168 * HOUR]);
    assert_eq!(graph(table("start~took", "1~0,5|1.5~1|1.4~0"), "duration=took"), "3: 1-3");
    assert_eq!(
        lengths(&table("d~start~took", "2026-05-12~23:00~2h"), "date=d duration=took"),
        [2 * HOUR]
    );
    for (row, cause) in [
        ("9:00~-5", "not a duration"),
        ("9:00~P1M", "not a duration"),
        ("9~2h", "plain number"),
        ("9:00~", "--open-ends"),
    ] {
        refused(table("start~took", row), "duration=took", &["line 2", cause]);
    }
    refused(&days, "duration=took end=took", &["in place of"]);
}

#[test]
fn an_open_end_never_comes() {
    for open in ["", "NA", "NaT", "NULL", "\\N"] {
        let text =
            table("id~start~end", &format!("a~5~{open}|b~9~9|c~{open}~2|d~1~1|e~{open}~{open}"));
        assert_eq!(quiet(&text, "open-ends"), "5: 1-2 1-5 2-5 3-4 3-5 4-5");
        refused(&text, "", &["line 2", "--open-ends"]);
    }
    let text = table("day~start~end", "2026-05-12~9:00~|2027-01-01~1:00~2:00");
    assert_eq!(graph(&text, "date=day open-ends"), "2: 1-2");
    assert_eq!(graph(&text, "date=day duration=end open-ends"), "2: 1-2");
    refused(&text, "open-ends period=24h", &["no end"]);
}

#[test]
fn the_advice_for_an_end_before_its_start_fits_the_cause() {
    let hits = table("start~end", "100~200|260~150|9000~9100");
    assert_eq!(graph(&hits, "either-order"), "3: 1-2");
    let error =
        tersegraph_formats::read(hits.as_bytes(), &Default::default()).unwrap_err().to_string();
    assert!(error.contains("--either-order") && !error.contains("--period"), "{error}");
    refused(table("start~end", "10~40|350~20"), "", &["--period"]);
}

#[test]
fn dates_come_in_more_spellings() {
    let noon = spans(table("start~end", "2026-05-12 12:00Z~2026-05-13 00:00Z"), "");
    for row in [
        "20260512T120000Z~20260513T0000Z",
        "20260512T140000+0200~2026-05-12T240000Z",
        "Tue, 12 May 2026 12:00:00 GMT~Wednesday, May 13, 2026",
        // The day of the week settles the order.
        "Tue 05/12/2026 12:00~Tue 05/12/2026 24:00",
    ] {
        assert_eq!(spans(table("start~end", row), "timezone=UTC"), noon, "{row}");
    }
    refused(table("start~end", "Mon 2026-05-12~2026-05-13"), "", &["day of the week"]);
    let never = table("start~end", "0001-01-01~9999-12-31 23:59:59|2026-05-12~9999-12-31");
    for zone in ["UTC", "-08:00", "Europe/Paris"] {
        assert_eq!(graph(&never, &format!("timezone={zone} closed")), "2: 1-2");
    }
}

#[test]
fn a_closed_date_lasts_all_day() {
    let rows =
        "2026-03-29~2026-03-29|2026-03-29 23:30~2026-03-29 23:45|2026-03-30 00:00~2026-03-30 01:00";
    let text = table("start~end", rows);
    assert_eq!(quiet(&text, "closed"), "3: 1-2");
    assert_eq!(quiet(&text, "closed timezone=Europe/Paris"), "3: 1-2");
    warned(&text, "", &["line 2", "--closed"]);
}

#[test]
fn a_period_follows_the_local_clock() {
    let rows = "2026-01-09 08:00~2026-01-09 08:30|2026-08-09 08:00~2026-08-09 08:30|2026-08-01 06:00Z~2026-08-01 06:10Z";
    assert_eq!(
        graph(table("start~end", rows), "period=24h timezone=Europe/Paris"),
        "3: 1-2 1-3 2-3"
    );
}
