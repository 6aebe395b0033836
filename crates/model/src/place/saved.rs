//! The saved form of a model of intervals or arcs.

use serde::{Deserialize, Serialize};
use tersegraph_bits::internal::{Buffer, Image, ImageReader};
use tersegraph_values::{DateOrder, Digits, Kind, MAX_SCALED, Notation, Strings, Style, zone};

use super::Domain;
use crate::axis::{EndConvention, Hint};
use crate::records::NameTable;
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

/// A model as plain fields, not yet checked, without the spans that [`SpanLog::save`] gives.
#[derive(Debug, Serialize, Deserialize)]
pub struct SavedModel {
    axis: SavedAxis,
    groups: Vec<String>,
    periods: Option<Vec<Option<i128>>>,
}

/// What a [`SavedModel`] starts with.
#[derive(Debug, Serialize, Deserialize)]
pub struct SavedAxis {
    kind: u8,
    places: u32,
    comma: bool,
    order: u8,
    short_years: bool,
    zone: Option<String>,
    wall_clock: bool,
    ends: EndConvention,
    notation: Notation,
}

fn code<T: PartialEq>(all: &[T], value: &T) -> u8 {
    all.iter().position(|known| known == value).unwrap_or(0) as u8
}

impl SavedModel {
    /// The form of `model`, if that is of intervals or arcs.
    pub fn of(model: &Model) -> Option<Self> {
        let Intervals { groups, axis, .. } = intervals_of(model)?;
        let periods = (0..groups.len() as u32).map(|group| period_of(model, group));
        Some(Self {
            axis: SavedAxis::of(axis),
            groups: groups.iter().map(String::from).collect(),
            periods: matches!(model, Model::Arcs(_)).then(|| periods.collect()),
        })
    }

    /// The model with these `spans`, unless a field is impossible.
    pub fn into_model(self, spans: Buffer<u8>) -> Option<Model> {
        let groups = Strings::from_iter(self.groups.iter().map(String::as_str));
        let is_tidy = |name: &str| !name.contains(|c: char| c.is_control() && c != '\t');
        NameTable::of_distinct(groups.clone()).filter(|names| names.iter().all(is_tidy))?;

        let axis = self.axis.decode()?;
        let EndConvention { added, in_units, always, never, .. } = axis.ends;
        let fits = |span: crate::Span| {
            (span.group as usize) < groups.len()
                && (span.start < span.end || added == 0 || in_units)
                && always.is_none_or(|always| always <= span.start && always < span.end)
                && never.is_none_or(|never| span.start < never && span.end <= never)
        };
        let log = SpanLog::of_saved(spans, fits)?;
        let hint = axis.saved_hint(&log, self.periods.is_some());
        let intervals =
            Intervals { axis: Axis { largest: log.largest(), hint, ..axis }, log, groups };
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
}

impl SavedAxis {
    fn of(axis: &Axis) -> Self {
        Self {
            kind: code(&KINDS, &axis.kind),
            places: axis.places,
            comma: axis.style.comma,
            order: code(&ORDERS, &axis.style.order),
            short_years: axis.style.short_years,
            zone: axis.style.zone.as_ref().and_then(zone::name_of),
            wall_clock: axis.style.wall_clock,
            ends: axis.ends.clone(),
            notation: axis.notation.clone(),
        }
    }

    /// The axis as yet without records, unless a field is impossible.
    fn decode(self) -> Option<Axis> {
        let Self { places, ends, notation, .. } = self;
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
        let valid = places <= u32::from(i16::MAX.unsigned_abs()) + 64
            && ends.is_possible()
            && notation.is_possible();
        valid.then(|| Axis { kind, places, style, ends, notation, ..Axis::unlabelled() })
    }
}

impl Axis {
    /// The hint that a saved model has, which cannot tell how its digits were written.
    fn saved_hint(&self, log: &SpanLog, is_of_arcs: bool) -> Option<Hint> {
        let of_digits = (!is_of_arcs).then(|| self.hint_of_digits(log, false, false));
        of_digits.flatten().or_else(|| self.hint_of(log))
    }
}

impl Domain {
    /// Adds to `image` all that a [`SavedAxis`] lacks of this domain, which is that of `intervals`.
    pub fn write<'a>(&'a self, intervals: &Intervals, image: &mut Image<'a>) {
        let periods = self.periods.as_deref().unwrap_or_default().iter().copied();
        let largest = intervals.log.largest().map(|largest| periods.fold(largest, i128::max));
        image.push_copy(&(largest, self.axis.saved_hint(&intervals.log, self.periods.is_some())));
        image.push(&self.groups);
        image.push_array(self.by_name());
        image.push(&self.periods);
    }

    /// The domain of `axis` and of what comes next in `image`.
    pub fn read(axis: SavedAxis, image: &mut ImageReader) -> Option<Self> {
        let axis = Axis { largest: image.read()?, hint: image.read()?, ..axis.decode()? };
        let (groups, by_name) = (image.read()?, image.read::<Buffer<u32>>()?.into());
        Some(Self { axis, groups, by_name, periods: image.read()? })
    }
}
