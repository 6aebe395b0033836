//! Cuts a model down to the range asked for, and gives each group a panel.

use std::collections::BTreeMap;

use tersegraph_formats::{Axis, Intervals};

use crate::captions::Captions;
use crate::chords::{self, Chord};
use crate::error::{Error, Result};
use crate::lanes::{self, Bar};
use crate::svg::Svg;
use crate::window::Window;
use crate::{rings, tree};

/// More than this would be a blur, and slow to open.
const MAX_RECORDS: usize = 2_000;
const MAX_PANELS: usize = 100;
const MAX_BAGS: usize = 500;

pub struct Sheet<'a> {
    pub svg: Svg,
    pub window: Window,
    pub axis: &'a Axis,
    pub captions: &'a Captions<'a>,
}

impl Sheet<'_> {
    pub fn intervals(
        &mut self,
        intervals: &Intervals,
        period: impl Fn(u32) -> Option<i128>,
    ) -> Result<()> {
        let bars = intervals
            .spans()
            .zip(0..)
            .map(|(span, record)| (span.group, Bar { record, span: span.start..span.end }));
        self.bars(bars, period, |group| intervals.group_name(group))
    }

    pub fn bars<'n>(
        &mut self,
        bars: impl Iterator<Item = (u32, Bar)>,
        period: impl Fn(u32) -> Option<i128>,
        name: impl Fn(u32) -> &'n str,
    ) -> Result<()> {
        let shown = bars.filter(|(group, Bar { span, .. })| {
            let shows = |back: i128| self.window.shows(span.start - back, span.end - back);
            (shows(0) || period(*group).is_some_and(shows)) && self.window.shows_group(name(*group))
        });
        for (group, bars) in self.panels(shown)? {
            self.svg.heading(&name(group).replace('\t', ", "));
            match period(group) {
                Some(period) => rings::draw(&mut self.svg, bars, period, self.axis, self.captions),
                None => {
                    lanes::draw(&mut self.svg, bars, self.window.ends, self.axis, self.captions)
                }
            }
        }
        Ok(())
    }

    pub fn chords<'n>(
        &mut self,
        chords: impl Iterator<Item = (u32, Chord)> + Clone,
        circular: bool,
        name: impl Fn(u32) -> &'n str,
    ) -> Result<()> {
        // A range counts upper ranks from 1 in each group.
        let mut firsts = BTreeMap::new();
        for (group, Chord { upper, .. }) in chords.clone() {
            firsts.entry(group).and_modify(|first| *first = upper.min(*first)).or_insert(upper);
        }
        let shown = chords.filter(|(group, chord)| {
            let rank = i128::from(chord.upper - firsts[group]) + 1;
            self.window.shows(rank, rank) && self.window.shows_group(name(*group))
        });
        let draw = if circular { chords::between_circles } else { chords::between_lines };
        for (group, chords) in self.panels(shown)? {
            self.svg.heading(&name(group).replace('\t', ", "));
            draw(&mut self.svg, &chords, self.captions);
        }
        Ok(())
    }

    pub fn bags(
        &mut self,
        count: usize,
        bag: impl Fn(u32) -> Vec<u32>,
        edges: impl Iterator<Item = (u32, u32)>,
    ) -> Result<()> {
        let shows = |&bag: &u32| {
            self.window.shows((bag + 1).into(), (bag + 1).into()) && self.window.shows_group("")
        };
        let shown: Vec<_> = (0..count as u32).filter(shows).collect();
        self.check("bags", shown.len(), MAX_BAGS)?;
        let place = |bag| shown.binary_search(&bag).ok();
        let edges: Vec<_> = edges.filter_map(|(a, b)| place(a).zip(place(b))).collect();
        let bags: Vec<_> = shown.iter().copied().map(bag).collect();
        tree::draw(&mut self.svg, &bags, &edges, self.captions);
        Ok(())
    }

    /// The items of each group, unless they are too many to draw.
    fn panels<T>(
        &self,
        mut items: impl Iterator<Item = (u32, T)>,
    ) -> Result<BTreeMap<u32, Vec<T>>> {
        let first: Vec<_> = items.by_ref().take(MAX_RECORDS).collect();
        self.check("records", first.len() + items.count(), MAX_RECORDS)?;
        let mut panels = BTreeMap::<_, Vec<_>>::new();
        first.into_iter().for_each(|(group, item)| panels.entry(group).or_default().push(item));
        self.check("groups", panels.len(), MAX_PANELS)?;
        Ok(panels)
    }

    fn check(&self, what: &'static str, count: usize, most: usize) -> Result<()> {
        match count {
            0 if !self.window.is_everything() => Err(Error::Empty { what }),
            _ if count > most => Err(Error::TooMany { what, count, most }),
            _ => Ok(()),
        }
    }
}
