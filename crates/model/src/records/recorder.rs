//! The options that ask something of each row, whatever its format: `--where`, `--group`, `--name`,
//! `--weight` and `--annotate`.

use std::borrow::Cow;

use tersegraph_values::{Message, Part, Result, Strings, phrase, quote, tidy};

use super::fields::{Condition, Filter, NamedColumn, conditions};
use super::{Fields, Groups, RecordList, Records, Slot, weights};
use crate::{Options, Output, Skip};

/// The text of each record's weight, which is read once all of it is known.
#[derive(Debug)]
struct WeightCells {
    column: NamedColumn,
    cells: Strings,
    options: Options,
    semicolons: bool,
}

/// Chooses the rows that become records, and keeps their groups, names, weights and text.
#[derive(Debug)]
pub struct Recorder {
    filters: Vec<Filter>,
    grouped: Vec<NamedColumn>,
    name: Option<NamedColumn>,
    weights: Option<WeightCells>,
    annotate: bool,
    /// Whether a row that is just its line will be read again, and need not be kept.
    rereads: bool,
    /// Whether a batch of records has been taken out.
    any_taken: bool,
    /// Whether names are only printed, and so may repeat or be missing.
    has_partner: bool,
    /// The first record that lacks such a name.
    nameless_line: Option<u64>,
    /// The rows that `--where` has left out.
    filtered: u64,
    /// The groups so far.
    pub groups: Groups,
    /// The records so far.
    pub records: RecordList,
}

impl Recorder {
    /// The columns that [`new`](Self::new) will ask to be found, each after its option.
    pub fn columns(options: &Options) -> Result<Vec<(&'static str, &str)>> {
        let groups = options.group.iter().map(|name| ("group", name));
        let single = [("name", &options.name), ("weight", &options.weight)];
        let single = single.into_iter().filter_map(|(option, name)| Some((option, name.as_ref()?)));
        let named = groups.chain(single).map(|(option, name)| Ok((option, name.as_str())));
        named.chain(conditions(options).map(|condition| Ok(("where", condition?.column)))).collect()
    }

    /// `find` locates the column that an option names.
    pub fn new(
        options: &Options,
        output: &Output<'_>,
        find: impl Fn(&str) -> Result<Slot>,
    ) -> Result<Self> {
        let choose = |option, name: &str| -> Result<NamedColumn> {
            Ok(NamedColumn {
                option,
                name: name.into(),
                slot: find(name)?,
                seen: false,
                first_list: None,
            })
        };
        let mut filters: Vec<Filter> = Vec::new();
        for condition in conditions(options) {
            let Condition { column, value, equal } = condition?;
            let column = choose("where", column)?;
            let is_same = |filter: &Filter| match column.slot {
                Slot::Attribute => filter.column.name == column.name,
                slot => filter.column.slot == slot,
            };
            let index = filters.iter().position(is_same).unwrap_or(filters.len());
            if index == filters.len() {
                filters.push(Filter { column, wanted: Vec::new(), unwanted: Vec::new() });
            }
            let Filter { wanted, unwanted, .. } = &mut filters[index];
            (if equal { wanted } else { unwanted }).push(tidy(value).into_owned());
        }
        let weights = |column| WeightCells {
            column,
            cells: Strings::default(),
            options: options.clone(),
            semicolons: false,
        };
        let weight = options.weight.as_deref().map(|name| choose("weight", name)).transpose()?;
        Ok(Self {
            filters,
            grouped: options
                .group
                .iter()
                .map(|name| choose("group", name))
                .collect::<Result<_>>()?,
            name: options.name.as_deref().map(|name| choose("name", name)).transpose()?,
            weights: weight.map(weights),
            annotate: options.annotate,
            rereads: output.rereads,
            any_taken: false,
            has_partner: output.has_partner,
            nameless_line: None,
            filtered: 0,
            groups: Groups::default(),
            records: RecordList::default(),
        })
    }

    /// Whether no option looks at a row, so that a record is its line and its sequence.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.grouped.is_empty() && self.only_groups()
    }

    /// Whether no option but `--group` looks at a row.
    #[inline]
    pub fn only_groups(&self) -> bool {
        self.filters.is_empty()
            && self.name.is_none()
            && self.weights.is_none()
            && (self.rereads || !self.annotate)
    }

    /// Whether `--group` or `--where` names the field at this index.
    pub fn groups_or_filters_by(&self, index: usize) -> bool {
        let filtered = self.filters.iter().map(|filter| &filter.column);
        filtered.chain(&self.grouped).any(|column| column.slot == Slot::Field(index))
    }

    /// Makes a record of the row and returns its group, unless `--where` leaves it out.
    pub fn add(
        &mut self,
        line: u64,
        sequence: Option<&str>,
        row: &impl Fields,
    ) -> Result<Option<u32>> {
        let mut passes = true;
        for filter in &mut self.filters {
            passes &= filter.passes(line, row)?;
        }
        if !passes {
            self.filtered += 1;
            return Ok(None);
        }
        self.records.push(line)?;
        match &mut self.name {
            Some(column) if self.has_partner => {
                let name = column.value(line, row)?.filter(|name| !name.trim().is_empty());
                if name.is_none() {
                    self.nameless_line.get_or_insert(line);
                }
                self.records.push_label(name.as_deref().unwrap_or("."));
            }
            Some(column) => self.records.push_name(line, &column.required(line, row)?)?,
            None => {}
        }
        if let Some(WeightCells { column, cells, semicolons, .. }) = &mut self.weights {
            cells.push(column.required(line, row)?.trim());
            *semicolons = row.own_text().1 == ';';
        }
        if self.annotate {
            let (text, delimiter) = row.own_text();
            let is_kept = !(self.rereads && row.is_whole_line());
            self.records.push_row(is_kept.then_some(text), delimiter);
        }
        self.group(line, sequence, row).map(Some)
    }

    #[inline]
    fn group(&mut self, line: u64, sequence: Option<&str>, row: &impl Fields) -> Result<u32> {
        match (sequence, &mut self.grouped[..]) {
            (_, []) => return Ok(self.groups.number_of(sequence.unwrap_or_default().as_bytes())),
            (_, [column]) => {
                let value = column.value(line, row)?.unwrap_or_default();
                return Ok(match sequence {
                    Some(sequence) => self.groups.number_of_pair(sequence, &value),
                    None => self.groups.number_of(value.as_bytes()),
                });
            }
            _ => {}
        }
        let mut fault = Ok(());
        let values = self.grouped.iter_mut().map(|column| {
            let value = column.value(line, row).map_err(|error| fault = Err(error));
            value.ok().flatten().unwrap_or_default()
        });
        let group = self.groups.number(sequence.map(Cow::from).into_iter().chain(values));
        fault.map(|()| group)
    }

    /// Takes out the records so far. The group `current` goes on as number 0.
    pub fn take(&mut self, current: u32) -> (Groups, Records) {
        self.any_taken = true;
        let groups = std::mem::take(&mut self.groups);
        self.groups.number(groups.name(current).split('\t'));
        (groups, std::mem::take(&mut self.records).0)
    }

    /// The groups and the records, with their weights. It is an error if no row had a named attribute.
    pub fn finish(mut self, output: &mut Output<'_>) -> Result<(Groups, Records)> {
        output.findings.skip(Skip::Filtered, self.filtered);
        let warnings = &mut output.warnings;
        warnings.extend(
            self.nameless_line
                .map(|line| Message::about(line, "has no {--name}, and is shown as a dot")),
        );
        if let Some(WeightCells { cells, options, semicolons, .. }) = &self.weights {
            self.records.0.weights =
                Some(weights::read(cells, &self.records, options, *semicolons, warnings)?);
        }
        let any_kept = self.any_taken || !self.records.is_empty();
        let filtered = self.filters.iter().map(|filter| &filter.column);
        let filtered = filtered.filter(|_| any_kept || self.filtered > 0);
        let grouped = self.grouped.iter().filter(|_| any_kept);
        if let Some(NamedColumn { name, option, .. }) = filtered.chain(grouped).find(|c| !c.seen) {
            let option = Part::Flag(option, None);
            return Err(Message::new(phrase!(
                "no record has a column or attribute {} for {}",
                quote(name),
                option
            )));
        }
        for (line, list) in self.grouped.iter().filter_map(|column| column.first_list.as_ref()) {
            let doubt = phrase!(
                "lists several values, {}, which {--group} takes for one group of their own",
                quote(list)
            );
            warnings.push(
                Message::about(*line, doubt)
                    .remedy("{--where} keeps the records that list a given one"),
            );
        }
        if self.filtered > 0 && !any_kept {
            warnings.push(
                Message::new("{--where} leaves out every row")
                    .remedy("letter case counts in its values"),
            );
        }
        Ok((self.groups, self.records.0))
    }
}
