//! From exact decimals to integers on one scale.
//!
//! Every value is multiplied by the power of ten that makes the finest of them whole: 1.5 and 2.25
//! become 150 and 225. The axis keeps that power, and what was done to closed and open ends.

use tersegraph_values::{Column, DAY, Decimal, Kind, Length, Result, Value};

use super::{Endpoints, ModelBuilder};
use crate::options::is_closed;
use crate::{Axis, Options, ranks};

impl Endpoints {
    /// An empty builder with the axis, and the position of each start and end in turn.
    pub(super) fn scale(
        self,
        period: Option<Length>,
        options: &Options,
    ) -> Result<(ModelBuilder, Vec<i128>)> {
        let Column { values, kind, style, has_doubtful_scale } = &self.column;
        let period = match period {
            Some(period) if values.is_empty() => Some(period.amount),
            period => period.map(|period| period.among(*kind, "period")).transpose()?,
        };
        let amounts = values.iter().map(|value| value.amount);
        let places = amounts.clone().chain(period).map(Decimal::places).max().unwrap_or(0);
        let period = period
            .map(|period| period.scaled(places).ok_or_else(Length::too_many_digits))
            .transpose()?;
        let (mut axis, mut positions) =
            match amounts.map(|amount| amount.scaled(places)).collect::<Option<Vec<_>>>() {
                Some(positions) => {
                    let axis = Axis::new(*kind, places, style.clone());
                    (
                        Axis {
                            notation: self.notation.clone(),
                            has_doubtful_scale: *has_doubtful_scale,
                            ..axis
                        },
                        positions,
                    )
                }
                None if period.is_some() => return Err(Length::too_many_digits()),
                // Too wide for one scale, as 1e-30 beside 1e30: only the order can be kept.
                None => (
                    Axis::unlabelled(),
                    ranks(self.column.sort_keys()).into_iter().map(i128::from).collect(),
                ),
            };

        let step = axis.step(period);
        if is_closed(options) && matches!(axis.kind, Some(Kind::DateTime | Kind::Zoned)) {
            include_last_days(values, &mut positions, places)?;
        }
        let is_dated = kind.name() == Kind::Date.name();
        axis.set_ends(options, period, is_dated && self.are_all_dates());
        if values.iter().any(Value::is_absent) {
            let [before, after] = place_open_ends(values, &mut positions, step);
            axis.ends.always = Some(before);
            axis.ends.never = Some(after + axis.ends.added);
        }
        if let (Some(period), Some(first), true) = (period, positions.iter().min(), is_dated) {
            axis.notation.first_turn = first - first.rem_euclid(period);
        }
        Ok((ModelBuilder::new(axis, period, options.either_order), positions))
    }
}

impl Axis {
    /// Notes what the options say of the ends, and whether the values are dates alone.
    pub(super) fn set_ends(&mut self, options: &Options, period: Option<i128>, are_dates: bool) {
        let are_whole = self.kind == Some(Kind::Number) && self.places == 0;
        self.ends.added = if is_closed(options) { self.step(period) } else { 0 };
        self.ends.first = options.one_based.then_some(1);
        self.ends.in_units =
            are_dates || (are_whole && (options.one_based || options.point.is_some()));
    }

    /// What makes a closed end a half-open one: a day if all positions are whole days, and else 1.
    fn step(&self, period: Option<i128>) -> i128 {
        let are_days = self.kind == Some(Kind::Date) && self.places == 0;
        if are_days && period.is_none_or(|period| period % DAY == 0) { DAY } else { 1 }
    }
}

/// Among times, moves each end that is a date alone to the last position of that day.
fn include_last_days(values: &[Value], positions: &mut [i128], places: u32) -> Result<()> {
    let ends = values.iter().zip(positions).skip(1).step_by(2);
    for (value, position) in ends.filter(|(value, _)| value.day_length > 0) {
        let length = Decimal::new(value.day_length.into(), 0).scaled(places);
        *position += length.ok_or_else(Length::too_many_digits)? - 1;
    }
    Ok(())
}

/// Puts each absent start a `step` before every other position, and each absent end a step after
/// them. Returns those two positions.
fn place_open_ends(values: &[Value], positions: &mut [i128], step: i128) -> [i128; 2] {
    let given = values.iter().zip(&*positions).filter(|(value, _)| !value.is_absent());
    let given = given.map(|(_, &position)| position);
    let limits = [given.clone().min().unwrap_or(0) - step, given.max().unwrap_or(0) + step];
    for (index, _) in values.iter().enumerate().filter(|(_, value)| value.is_absent()) {
        positions[index] = limits[index % 2];
    }
    limits
}
