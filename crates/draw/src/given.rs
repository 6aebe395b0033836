//! The model that a text input gave, in its own coordinates.

use tersegraph_formats::{Bags, Rankings};

use crate::chords::Chord;
use crate::error::Result;
use crate::sheet::Sheet;

pub fn rankings(sheet: &mut Sheet<'_>, rankings: &Rankings) -> Result<()> {
    let chords = rankings.records().iter().zip(0..).map(|(ranked, record)| {
        let chord = Chord { record, upper: ranked.upper, lower: ranked.lower, turns: ranked.turns };
        (ranked.group, chord)
    });
    sheet.chords(chords, rankings.is_circular(), |group| rankings.group_name(group))
}

pub fn bags(sheet: &mut Sheet<'_>, bags: &Bags) -> Result<()> {
    let all: Vec<_> = bags.bags().collect();
    sheet.bags(all.len(), |bag| all[bag as usize].to_vec(), bags.edges().iter().copied())
}
