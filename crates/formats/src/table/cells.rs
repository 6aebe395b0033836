//! The cells of a table that the model is made from.

use tersegraph_model::{
    Groups, Model, Options, Output, Ranker, Records, Role, SpanCells, SpanReader, StreamingColumn,
    Ungrouped, rankings_model,
};
use tersegraph_values::{
    Cell, Fault, Kind, Message, Place, Result, Strings, flag, phrase, quote, stopwatch_warning,
};

use super::unused::UnusedDays;

/// The parsed columns, with the groups and the records.
pub(super) struct Cells {
    /// The starts and the ends or durations, or the two rankings.
    pub keys: StreamingColumn,
    /// With `--date`, the day of each start and then of its end.
    pub days: Strings,
    /// For the column of each [`Role`], its title and what messages call it.
    pub titles: [(String, String); 4],
    pub turns: Vec<i8>,
    pub groups: Groups,
    pub records: Records,
    pub semicolons: bool,
    pub unused_days: Option<UnusedDays>,
}

impl Cells {
    pub fn new(options: &Options) -> Self {
        Self {
            keys: StreamingColumn::new(options),
            days: Strings::default(),
            titles: Default::default(),
            turns: Vec::new(),
            groups: Groups::default(),
            records: Records::default(),
            semicolons: false,
            unused_days: None,
        }
    }

    pub fn into_intervals(
        mut self,
        options: &Options,
        output: &mut Output<'_>,
    ) -> Result<(Model, Records)> {
        let (parsed, groups) = (self.keys.take_parsed(), std::mem::take(&mut self.groups));
        let reader = SpanReader::new(&self, options, self.semicolons)?;
        let builder = reader.read(parsed, |row| Ok(self.keys.group(row)), output)?;
        let model = reader.finish(builder, groups, output)?;
        // The partner may be of another day.
        let days = self.unused_days.as_ref().filter(|days| days.vary || output.has_partner);
        output.warnings.extend(days.map(|days| days.kind.warning(&days.name)));
        output.warnings.extend(stopwatch_warning(self.keys.texts()));
        Ok((model, self.records))
    }

    pub fn into_rankings(
        mut self,
        options: &Options,
        warnings: &mut Vec<Message>,
    ) -> Result<(Model, Records)> {
        warnings.extend(stopwatch_warning(self.keys.texts()));
        let groups = std::mem::take(&mut self.groups).renumber(&mut self.keys.kept_groups);
        let group_of = &self.keys.kept_groups;
        let mut rank = |ranker: Ranker<'_>, role| {
            let text = |row| self.cell(row, role).text();
            let blame = |row, fault| self.blame(row, role, fault);
            if let Some(row) = (0..self.rows()).find(|&row| text(row).is_empty()) {
                return Err(blame(row, Fault::Unreadable.explain("")));
            }
            let warn = |_, doubt: Message| {
                warnings.push(doubt.said_of(self.titles[role as usize].1.clone()))
            };
            ranker.by_text(text, self.semicolons, &blame, warn)
        };
        let [upper, lower] = Ranker::both(group_of, options);
        let ranks = [rank(upper, Role::Start)?, rank(lower, Role::End)?];
        let turns = options.wrap.is_some().then_some(&self.turns[..]);
        Ok((rankings_model(group_of, ranks, turns, groups), self.records))
    }
}

impl SpanCells for Cells {
    fn rows(&self) -> usize {
        self.records.len()
    }

    #[inline]
    fn cell(&self, row: usize, role: Role) -> Cell<'_> {
        Cell::Text(match role {
            Role::Start => self.keys.text(row, 0),
            Role::End => self.keys.text(row, 1),
            Role::StartDay => self.days.get(2 * row),
            Role::EndDay => self.days.get(2 * row + 1),
        })
    }

    fn title(&self, role: Role) -> &str {
        &self.titles[role as usize].0
    }

    fn place(&self, row: usize) -> Place {
        Place::Line(self.records.line(row as u32).unwrap_or_default())
    }

    fn blame(&self, row: usize, role: Role, fault: Message) -> Message {
        let title = &self.titles[role as usize].1;
        let subject = match self.cell(row, role).text() {
            "" => title.clone(),
            text => format!("{} in {title}", quote(text)),
        };
        fault.said_of(subject).placed(self.place(row), None)
    }

    fn backwards(&self, row: usize, kind: Kind, may_wrap: bool) -> Message {
        let remedy = match self.unused_days.as_ref().filter(|days| days.kind == Ungrouped::Dates) {
            _ if let Some(warning) = stopwatch_warning(self.keys.texts()) => warning.to_phrase(),
            Some(dates) => phrase!("if it runs past midnight, add {}", flag("date", &dates.name)),
            None if kind == Kind::Clock => {
                "if it runs past midnight every day, add {--period 24h}".into()
            }
            None if kind == Kind::Number && may_wrap => {
                "if positions lie on a circle, give its length with {--period}; if either may come \
                 first, add {--either-order}"
                    .into()
            }
            None => "if either may come first, add {--either-order}".into(),
        };
        let cause = format!("is an end before its start {}", quote(self.keys.text(row, 0)));
        self.blame(row, Role::End, Message::new(cause).remedy(remedy))
    }
}
