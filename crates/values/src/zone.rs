//! Time zones: from a local time to an instant.
//!
//! A local time is held in nanoseconds from the start of 1970, as if no clock ever changed.

use jiff::tz::{AmbiguousOffset, Offset, TimeZone};
use jiff::{SignedDuration, Timestamp};

use crate::time::{self, DAY, EPOCH, NANOS};
use crate::{Fault, Kind, Message, Result, Style, Value, flag, quote};

/// The zone that `--timezone` names.
pub fn named(name: &str) -> Result<TimeZone> {
    let fixed = time::offset(name).and_then(|seconds| Offset::from_seconds(seconds).ok());
    fixed.map(TimeZone::fixed).or_else(|| TimeZone::get(name).ok()).ok_or_else(|| {
        Message::new("is unknown")
            .said_of(flag("timezone", quote(name)))
            .remedy("try UTC, +02:00 or Europe/Paris")
    })
}

/// A name that [`named`] takes.
pub fn name_of(zone: &TimeZone) -> Option<String> {
    let fixed = || zone.to_fixed_offset().ok().map(|offset| offset.to_string());
    zone.iana_name().map(String::from).or_else(fixed)
}

/// The zone's offset at a local time. This works up to the last day of 9999, which often stands for
/// "never" and which a `Timestamp` cannot hold.
fn offset_at(zone: &TimeZone, local: i128) -> AmbiguousOffset {
    let seconds = SignedDuration::from_secs(local.div_euclid(NANOS) as i64);
    zone.to_ambiguous_timestamp(EPOCH.saturating_add(seconds)).offset()
}

impl Style {
    /// The zone, if positions are instants and not local times.
    pub fn zone_of_instants(&self) -> Option<&TimeZone> {
        self.zone.as_ref().filter(|_| !self.wall_clock)
    }

    /// The value of a local time, which may state its offset in seconds `east` of Greenwich.
    #[inline]
    pub fn moment(&self, local: i128, east: Option<i32>) -> std::result::Result<Value, Fault> {
        let less = |seconds: i32| local - i128::from(seconds) * NANOS;
        match (east, &self.zone) {
            (Some(east), Some(zone)) if self.wall_clock => {
                let own = east_at(zone, less(east).div_euclid(NANOS));
                Ok(Value::time(Kind::DateTime, less(east - own)))
            }
            (Some(east), _) => Ok(Value::time(Kind::Zoned, less(east))),
            (None, _) => match self.zone_of_instants().map(|zone| offset_at(zone, local)) {
                None => Ok(Value::time(Kind::DateTime, local)),
                Some(AmbiguousOffset::Unambiguous { offset }) => {
                    Ok(Value::time(Kind::Zoned, less(offset.seconds())))
                }
                Some(_) => Err(Fault::ClockChange),
            },
        }
    }

    /// The value of the date that starts at this local time.
    pub(crate) fn day(&self, midnight: i128) -> Value {
        let Some(zone) = self.zone_of_instants() else {
            return Value { day_length: DAY as u32, ..Value::time(Kind::Date, midnight) };
        };
        // A day starts even where the clock skips or repeats its midnight.
        let first_instant = |local| {
            let (AmbiguousOffset::Unambiguous { offset }
            | AmbiguousOffset::Gap { before: offset, .. }
            | AmbiguousOffset::Fold { before: offset, .. }) = offset_at(zone, local);
            local - i128::from(offset.seconds()) * NANOS
        };
        let start = first_instant(midnight);
        let length = (first_instant(midnight + DAY * NANOS) - start) / NANOS;
        Value { day_length: length as u32, ..Value::time(Kind::Zoned, start) }
    }
}

/// The seconds by which the clock of `zone` is ahead of UTC at an instant, in seconds from 1970.
pub fn east_at(zone: &TimeZone, seconds: i128) -> i32 {
    let limit = if seconds < 0 { Timestamp::MIN } else { Timestamp::MAX };
    let instant = i64::try_from(seconds).ok().and_then(|at| Timestamp::from_second(at).ok());
    zone.to_offset(instant.unwrap_or(limit)).seconds()
}

/// Whether a time in seconds from 1970 is a midnight: by the clock of `zone`, if it is an instant.
#[inline]
pub fn is_midnight(zone: Option<&TimeZone>, seconds: i128) -> bool {
    // Division is many times faster in 64 bits, and they hold every such time.
    (seconds + zone.map_or(0, |zone| east_at(zone, seconds).into())) as i64 % DAY as i64 == 0
}
