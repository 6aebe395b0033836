//! Times with offsets on a circle, where the clock may change between two of them.

use tersegraph_values::{Cell, Kind, Message, Style, Value, stated_offset};

use super::{Endpoints, Role, SpanCells, SpanReader, row_and_role};

impl<C: SpanCells> SpanReader<'_, C> {
    /// Gives its true length to each record during which the local clock was put back past its start.
    ///
    /// 02:50+02:00 to 02:10+01:00 lasts 20 minutes, and becomes 02:50 to 03:10. By its two clock times
    /// alone it would wrap round nearly the whole day.
    pub(super) fn undo_clock_changes(&self, ends: &mut Endpoints) {
        let as_instants = Style { zone: None, ..ends.column.style.clone() };
        for (row, pair) in ends.column.values.chunks_exact_mut(2).enumerate() {
            let instant = |role| {
                self.endpoint((row, role))
                    .value(&as_instants)
                    .ok()
                    .filter(|value| value.kind == Kind::Zoned)
            };
            let length =
                || instant(Role::End)?.amount.plus(instant(Role::Start)?.amount.times(-1)?);
            if pair[1].amount.sort_key() <= pair[0].amount.sort_key()
                && let Some(length) = length().filter(|length| length.is_positive())
                && let Some(end) = pair[0].amount.plus(length)
            {
                pair[1] = Value::new(Kind::DateTime, end);
            }
        }
    }

    /// A warning if the times state several offsets, so that UTC's clock is not theirs.
    pub(super) fn offsets_warning(&self) -> Option<Message> {
        let offset = |index| match self.endpoint(row_and_role(index)) {
            Cell::Text(text) => Some((index / 2, stated_offset(text)?)),
            _ => None,
        };
        let mut offsets = (0..2 * self.cells.rows()).filter_map(offset);
        let (_, first) = offsets.next()?;
        let (row, _) = offsets.find(|&(_, offset)| offset != first)?;
        let doubt =
            "has another offset than the first time, and {--period} wraps by the clock of UTC";
        Some(
            Message::about(self.cells.place(row), doubt)
                .remedy("{--timezone} names the clock to wrap by"),
        )
    }
}
