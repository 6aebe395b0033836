//! The saved form of a model of intervals or arcs.

use serde::{Deserialize, Serialize};

use tersegraph_values::{DateOrder, Digits, Interner, Kind, MAX_SCALED, Notation, Style, zone};

use crate::axis::EndConvention;
use crate::{Arcs, Axis, Intervals, Model, SpanLog, intervals_of, period_of};

/// A kind or an order is saved as its index here.
const KINDS: [Option<Kind>; 6] = [
    None,
    Some(Kind::Number),
    Some(Kind::Clock),
    Some(Kind::Date),
    Some(Kind::DateTime),
    Some(Kind::Zoned),
];
const ORDERS: [DateOrder; 3] = [DateOrder::Dmy, DateOrder::Mdy, DateOrder::Ymd];

/// A model as plain fields, not yet checked.
#[derive(Debug, Serialize, Deserialize)]
pub struct SavedModel {
    kind: u8,
    places: u32,
    comma: bool,
    order: u8,
    short_years: bool,
    zone: Option<String>,
    wall_clock: bool,
    ends: EndConvention,
    notation: Notation,
    groups: Vec<String>,
    periods: Option<Vec<Option<i128>>>,
    spans: Vec<u8>,
}

fn code<T: PartialEq>(all: &[T], value: &T) -> u8 {
    all.iter().position(|known| known == value).unwrap_or(0) as u8
}

impl SavedModel {
    /// The form of `model`, if that is of intervals or arcs.
    pub fn of(model: &Model) -> Option<Self> {
        let Intervals { log, groups, axis } = intervals_of(model)?;
        let periods = (0..groups.len() as u32).map(|group| period_of(model, group));
        Some(Self {
            kind: code(&KINDS, &axis.kind),
            places: axis.places,
            comma: axis.style.comma,
            order: code(&ORDERS, &axis.style.order),
            short_years: axis.style.short_years,
            zone: axis.style.zone.as_ref().and_then(zone::name_of),
            wall_clock: axis.style.wall_clock,
            ends: axis.ends.clone(),
            notation: axis.notation.clone(),
            groups: groups.iter().map(String::from).collect(),
            periods: matches!(model, Model::Arcs(_)).then(|| periods.collect()),
            spans: log.to_bytes(),
        })
    }

    /// The model, unless a field is impossible.
    pub fn into_model(self) -> Option<Model> {
        let mut groups = Interner::default();
        let is_tidy = |name: &str| !name.contains(|c: char| c.is_control() && c != '\t');
        if !self.groups.iter().all(|name| is_tidy(name) && groups.intern(name).1) {
            return None;
        }
        let log = SpanLog::from_bytes(&self.spans, self.groups.len())?;
        let axis = self.axis(&log)?;
        let intervals = Intervals { log, groups: groups.into_strings(), axis };
        let Some(periods) = self.periods else { return Some(Model::Intervals(intervals)) };

        let is_length = |period: i128| (1..MAX_SCALED as i128).contains(&period);
        let is_wound = |span: crate::Span| {
            periods[span.group as usize].is_none_or(|period| {
                (0..period).contains(&span.start) && span.end - span.start <= period
            })
        };
        let valid = periods.len() == self.groups.len()
            && periods.iter().flatten().copied().all(is_length)
            && intervals.spans().all(is_wound);
        valid.then(|| Model::Arcs(Arcs::wind(intervals, periods)))
    }

    fn axis(&self, log: &SpanLog) -> Option<Axis> {
        let kind = *KINDS.get(usize::from(self.kind))?;
        let order = *ORDERS.get(usize::from(self.order))?;
        let has_compact_dates = order == DateOrder::Ymd && kind != Some(Kind::Number);
        let style = Style {
            comma: self.comma,
            order,
            short_years: self.short_years,
            // A machine that lacks the zone still opens the file, and shows its times in UTC.
            zone: self.zone.as_deref().and_then(|name| zone::named(name).ok()),
            wall_clock: self.wall_clock,
            digits: if has_compact_dates { Digits::Date } else { Digits::Number },
        };
        let ends = self.ends.clone();
        let (always, never) = (ends.always, ends.never);
        let fits = |span: crate::Span| {
            (span.start < span.end || ends.added == 0 || ends.in_units)
                && always.is_none_or(|always| always <= span.start && always < span.end)
                && never.is_none_or(|never| span.start < never && span.end <= never)
        };
        let valid = self.places <= u32::from(i16::MAX.unsigned_abs()) + 64
            && ends.is_possible()
            && self.notation.is_possible()
            && log.iter().all(fits);
        let axis = valid.then_some(Axis {
            kind,
            places: self.places,
            style,
            ends,
            notation: self.notation.clone(),
            largest: log.largest(),
            has_doubtful_scale: false,
            hint: None,
        })?;
        let of_digits =
            self.periods.is_none().then(|| axis.hint_of_digits(log, false, false)).flatten();
        Some(Axis { hint: of_digits.or_else(|| axis.hint_of(log)), ..axis })
    }
}
