//! The dates and times that programs write, read from fixed places. [`time`] reads these too, slowly.

use jiff::civil::Date;

use crate::digits;
use crate::time::{self, NANOS};
use crate::{Fault, Style, Value};

/// The value of `2025-03-14` or `2025-03-14T09:05:00.25+01:00`; `None` for any other notation.
#[inline]
pub(crate) fn parse(text: &str, style: &Style) -> Option<Result<Value, Fault>> {
    let (&[y1, y2, y3, y4, b'-', m1, m2, b'-', d1, d2], rest) =
        text.as_bytes().split_first_chunk()?
    else {
        return None;
    };
    let year = 100 * i16::from(pair(y1, y2)?) + i16::from(pair(y3, y4)?);
    let midnight = time::midnight(Date::new(year, pair(m1, m2)?, pair(d1, d2)?).ok()?);
    let (nanos, zone) = match rest {
        [] => return Some(Ok(style.day(midnight))),
        [b'T' | b' ', rest @ ..] => clock(rest)?,
        _ => return None,
    };
    let east = match zone {
        [] => None,
        [b'Z'] => Some(0),
        [b'+' | b'-', ..] => Some(time::offset(&text[text.len() - zone.len()..])?),
        _ => return None,
    };
    Some(style.moment(midnight + nanos, east))
}

/// The nanoseconds since midnight that `bytes` begin with, and the bytes after them.
fn clock(bytes: &[u8]) -> Option<(i128, &[u8])> {
    let [h1, h2, b':', m1, m2, ref rest @ ..] = *bytes else { return None };
    let below = |limit, value: Option<i8>| value.filter(|&value| value < limit).map(i128::from);
    let minutes = 60 * below(24, pair(h1, h2))? + below(60, pair(m1, m2))?;
    let [b':', s1, s2, ref rest @ ..] = *rest else { return Some((60 * minutes * NANOS, rest)) };
    let whole = (60 * minutes + below(60, pair(s1, s2))?) * NANOS;
    let Some(after_point) = rest.strip_prefix(b".") else { return Some((whole, rest)) };
    let (fraction, rest) = digits(after_point)?;
    let lacking = 9_u32.checked_sub((after_point.len() - rest.len()) as u32)?;
    Some((whole + i128::from(fraction * 10_u64.pow(lacking)), rest))
}

fn pair(tens: u8, ones: u8) -> Option<i8> {
    (tens.is_ascii_digit() && ones.is_ascii_digit())
        .then(|| (10 * (tens - b'0') + (ones - b'0')) as i8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_general_reader_on_every_text_one_change_away() {
        let zoned = Style { zone: Some(crate::zone::named("+02:00").unwrap()), ..Style::PLAIN };
        for whole in
            ["2024-02-29T23:59:50.250000001-05:30", "0001-12-01 20:00Z", "9999-10-30 04:00:00+01"]
        {
            assert!(parse(whole, &zoned).is_some());
            for (end, at) in (0..=whole.len()).flat_map(|end| (0..end).map(move |at| (end, at))) {
                for other in "0123469-+:., TZa".chars() {
                    let text = format!("{}{other}{}", &whole[..at], &whole[at + 1..end]);
                    for style in [&Style::PLAIN, &zoned] {
                        let quick = parse(&text, style);
                        assert!(
                            quick.is_none_or(|value| value == time::parse(&text, style)),
                            "{text}"
                        );
                    }
                }
            }
        }
    }
}
