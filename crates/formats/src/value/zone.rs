//! From a reading of the local clock to a position in time. A reading is in nanoseconds from the
//! start of 1970, as if no clock ever changed.

use jiff::tz::{AmbiguousOffset, Offset, TimeZone};
use jiff::{SignedDuration, Timestamp};

use super::time::{self, DAY, EPOCH, NANOS};
use super::{Fault, Kind, Style, Value};
use crate::error::{Error, Result, quote};

/// The zone that `--timezone` names.
pub(crate) fn named(name: &str) -> Result<TimeZone> {
    let fixed = time::offset(name).and_then(|seconds| Offset::from_seconds(seconds).ok());
    fixed.map(TimeZone::fixed).or_else(|| TimeZone::get(name).ok()).ok_or_else(|| {
        Error::new(format!(
            "--timezone {} is unknown; try UTC, +02:00 or Europe/Paris",
            quote(name)
        ))
    })
}

/// A name that [`named`] takes.
#[cfg(feature = "serde")]
pub(crate) fn name_of(zone: &TimeZone) -> Option<String> {
    let fixed = || zone.to_fixed_offset().ok().map(|offset| offset.to_string());
    zone.iana_name().map(String::from).or_else(fixed)
}

/// Unlike an instant, an offset is known up to the last day of 9999, which often stands for never.
fn offset_at(zone: &TimeZone, reading: i128) -> AmbiguousOffset {
    let seconds = SignedDuration::from_secs(reading.div_euclid(NANOS) as i64);
    zone.to_ambiguous_timestamp(EPOCH.saturating_add(seconds)).offset()
}

impl Style {
    /// The zone, if positions are instants and not readings of its clock.
    pub(super) fn zone_of_instants(&self) -> Option<&TimeZone> {
        self.zone.as_ref().filter(|_| !self.wall_clock)
    }

    /// The value of a reading, which may state its seconds east of Greenwich.
    pub(super) fn moment(
        &self,
        reading: i128,
        east: Option<i32>,
    ) -> std::result::Result<Value, Fault> {
        let less = |seconds: i32| reading - i128::from(seconds) * NANOS;
        match (east, &self.zone) {
            (Some(east), Some(zone)) if self.wall_clock => {
                let limit = if reading < 0 { Timestamp::MIN } else { Timestamp::MAX };
                let instant = Timestamp::from_second(less(east).div_euclid(NANOS) as i64);
                let local = zone.to_offset(instant.unwrap_or(limit)).seconds();
                Ok(Value::time(Kind::DateTime, less(east - local)))
            }
            (Some(east), _) => Ok(Value::time(Kind::Zoned, less(east))),
            (None, _) => match self.zone_of_instants().map(|zone| offset_at(zone, reading)) {
                None => Ok(Value::time(Kind::DateTime, reading)),
                Some(AmbiguousOffset::Unambiguous { offset }) => {
                    Ok(Value::time(Kind::Zoned, less(offset.seconds())))
                }
                Some(_) => Err(Fault::ClockChange),
            },
        }
    }

    /// The value of the date whose midnight has this reading.
    pub(super) fn day(&self, midnight: i128) -> Value {
        let Some(zone) = self.zone_of_instants() else {
            return Value { day_length: DAY as u32, ..Value::time(Kind::Date, midnight) };
        };
        // A day starts even where the clock skips or repeats its midnight.
        let first_instant = |reading| {
            let (AmbiguousOffset::Unambiguous { offset }
            | AmbiguousOffset::Gap { before: offset, .. }
            | AmbiguousOffset::Fold { before: offset, .. }) = offset_at(zone, reading);
            reading - i128::from(offset.seconds()) * NANOS
        };
        let start = first_instant(midnight);
        let length = (first_instant(midnight + DAY * NANOS) - start) / NANOS;
        Value { day_length: length as u32, ..Value::time(Kind::Zoned, start) }
    }
}
