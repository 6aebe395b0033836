//! Pictures of models, as SVG.
//!
//! A text input is drawn in its own coordinates. A saved or recognised graph has none, so [`stored`]
//! draws the model that its structure implies. [`Sheet`] cuts either down to the range asked for and
//! gives each group a panel.

mod chords;
mod lanes;
mod rings;
mod stored;
mod svg;
mod tree;
mod window;

use std::collections::BTreeMap;

use anyhow::{Result, ensure};
use tersegraph::Vertex;
use tersegraph::formats::{Axis, Intervals, Model};

use crate::named::NamedGraph;
use chords::Chord;
use lanes::Bar;
use svg::Svg;
use window::Window;

/// More than this would be a blur, and slow to open.
const MAX_RECORDS: usize = 2_000;
const MAX_PANELS: usize = 100;
const MAX_BAGS: usize = 500;

/// What records are called, and which stand out.
pub struct Captions<'a> {
    graph: &'a NamedGraph,
    /// Ascending.
    highlighted: Vec<u32>,
    legend: Option<String>,
}

impl<'a> Captions<'a> {
    pub fn new(graph: &'a NamedGraph) -> Self {
        Self { graph, highlighted: Vec::new(), legend: None }
    }

    pub fn highlight(&mut self, mut vertices: Vec<Vertex>, legend: String) {
        self.graph.to_sorted_records(&mut vertices);
        (self.highlighted, self.legend) = (vertices, Some(legend));
    }

    fn name(&self, record: u32) -> String {
        self.graph.naming.name(record).into_owned()
    }

    fn is_highlighted(&self, record: u32) -> bool {
        self.highlighted.binary_search(&record).is_ok()
    }
}

pub fn picture(
    model: Option<&Model>,
    range: Option<&str>,
    captions: &Captions<'_>,
) -> Result<String> {
    let axis = match model {
        Some(Model::Intervals(intervals)) => intervals.axis(),
        Some(Model::Arcs(arcs)) => arcs.unrolled().axis(),
        _ => &Axis::integers(),
    };
    let mut sheet = Sheet { svg: Svg::new(), window: Window::parse(range, axis)?, axis, captions };
    match model {
        Some(Model::Intervals(intervals)) => sheet.intervals(intervals, |_| None)?,
        Some(Model::Arcs(arcs)) => sheet.intervals(arcs.unrolled(), |group| arcs.period(group))?,
        Some(Model::Rankings(rankings)) => {
            let chords = rankings.records().iter().zip(0..).map(|(ranked, record)| {
                (
                    ranked.group,
                    Chord { record, upper: ranked.upper, lower: ranked.lower, turns: ranked.turns },
                )
            });
            sheet.chords(chords, rankings.is_circular(), |group| rankings.group_name(group))?;
        }
        Some(Model::Bags(bags)) => {
            let all: Vec<_> = bags.bags().collect();
            sheet.bags(
                all.len(),
                |bag| all[bag as usize].to_vec(),
                bags.edges().iter().copied(),
            )?;
        }
        _ => stored::draw(&mut sheet, captions.graph)?,
    }
    if let Some(legend) = &captions.legend {
        sheet.svg.legend(legend);
    }
    Ok(sheet.svg.finish())
}

struct Sheet<'a> {
    svg: Svg,
    window: Window,
    axis: &'a Axis,
    captions: &'a Captions<'a>,
}

impl Sheet<'_> {
    fn intervals(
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

    fn bars<'n>(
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
                Some(period) => rings::draw(&mut self.svg, bars, period, self.axis, self.captions)?,
                None => {
                    lanes::draw(&mut self.svg, bars, self.window.ends, self.axis, self.captions)?
                }
            }
        }
        Ok(())
    }

    fn chords<'n>(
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

    fn bags(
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

    fn check(&self, what: &str, count: usize, most: usize) -> Result<()> {
        ensure!(
            count <= most,
            "{count} {what} are too many to draw; choose at most {most} with --range [GROUP:]FROM..TO"
        );
        ensure!(
            count > 0 || self.window.is_everything(),
            "--range holds no {what}; it takes FROM..TO, GROUP or GROUP:FROM..TO"
        );
        Ok(())
    }
}
