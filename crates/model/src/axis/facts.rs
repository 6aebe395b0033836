//! An axis in words, for `explain`.

use jiff::tz::TimeZone;
use tersegraph_values::{Kind, zone};

use super::{Axis, AxisDoubts};

/// An axis in words. It is a trait so that it is no part of the public [`Axis`].
pub trait AxisFacts {
    /// If the positions are instants, their zone: its name, or else an offset such as `+02:00`.
    fn zone_of_instants(&self) -> Option<String>;

    /// What the positions are, their unit, whether ends count and where positions start; each with its key.
    fn facts(&self) -> Vec<(&'static str, String)>;
}

impl AxisFacts for Axis {
    fn zone_of_instants(&self) -> Option<String> {
        let stated = || TimeZone::fixed(self.notation.offset());
        let zone = self.style.zone_of_instants().cloned().unwrap_or_else(stated);
        zone::name_of(&zone).filter(|_| self.kind == Some(Kind::Zoned))
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        let (kind, unit, origin) = match (self.kind, self.ends.first) {
            (None, _) => ("order only", "rank", "0"),
            (_, Some(0)) => ("number", "base", "0"),
            (_, Some(_)) => ("number", "base", "1"),
            _ if self.is_of_points() => ("number", "as written", "0, or 1 beside a sequence"),
            (Some(Kind::Number | Kind::Absent), _) => ("number", "as written", "0"),
            (Some(Kind::Clock), _) => ("clock time", "second", "midnight"),
            _ if self.ends.in_units => ("date", "day", "1970-01-01"),
            (Some(Kind::Zoned), _) => ("instant", "second", "1970-01-01 in UTC"),
            (Some(Kind::Date | Kind::DateTime), _) => ("date-time", "second", "1970-01-01"),
        };
        let ends = if self.includes_ends() { "included" } else { "excluded" };
        let facts = [("kind", kind), ("unit", unit), ("ends", ends), ("origin", origin)];
        let zone = self.style.zone.as_ref().and_then(zone::name_of).map(|name| ("timezone", name));
        facts.into_iter().map(|(key, fact)| (key, fact.into())).chain(zone).collect()
    }
}
