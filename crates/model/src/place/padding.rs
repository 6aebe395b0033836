//! Records with their pad, as positions that can still be written.

use std::ops::Range;

use tersegraph_values::{DAY, Kind, Result};

use super::ruler::ENDLESS;
use super::{Domain, Rule, Ruler};

/// Adds the pad of a rule to the spans of one input. A pad may be finer than the input's own positions, so the
/// padded spans lie in a domain of their own.
#[derive(Debug)]
pub struct Padding {
    ruler: Ruler,
    domain: Domain,
}

impl Padding {
    /// That of `rule`, whose other lengths are passed over.
    pub fn new(domain: &Domain, rule: &Rule) -> Result<Self> {
        let ruler = Ruler::new(domain.axis(), &Rule { pad: rule.pad.clone(), ..Rule::default() })?;
        let mut padding = Self { ruler, domain: domain.clone() };
        if padding.moves_ends() {
            padding.refine();
        }
        Ok(padding)
    }

    fn refine(&mut self) {
        let (origin, ruler) = (self.origin(), &self.ruler);
        let Domain { axis, periods, .. } = &mut self.domain;
        *periods =
            periods.as_ref().map(|all| all.iter().map(|&period| ruler.length(period)).collect());
        axis.places += ruler.factor.ilog10();
        axis.notation.first_turn = ruler.length(axis.notation.first_turn);
        let ends = &mut axis.ends;
        ends.always = ends.always.map(|_| origin - ENDLESS);
        ends.never = ends.never.map(|_| origin + ENDLESS + ruler.pad + ruler.closing);
        ends.added = if ruler.closing == 1 { 1 } else { ruler.length(ends.added) };
        let is_dated = ends.in_units && axis.kind != Some(Kind::Number);
        let unit = if is_dated { ruler.length(DAY) } else { ends.added.max(1) };
        // Part of a day or of a base has no last whole one, so such ends are written as excluded.
        if ruler.pad % unit != 0 {
            (ends.added, ends.in_units) = (0, false);
            axis.kind =
                axis.kind.map(|kind| if kind == Kind::Date { Kind::DateTime } else { kind });
        }
    }

    /// Where the padded spans lie.
    pub fn domain(&self) -> &Domain {
        &self.domain
    }

    /// Whether there is a pad.
    pub fn moves_ends(&self) -> bool {
        self.ruler.pad != 0
    }

    /// The first position of a circle: 1 in the formats that count from 1.
    pub fn origin(&self) -> i128 {
        self.ruler.length(self.ruler.first)
    }

    /// Whether records include an end that is a point. There is then a gap between one position and the next.
    pub fn has_point_ends(&self) -> bool {
        self.ruler.closing == 1
    }

    /// A span of `group` with its pad. On a circle it is at most one turn long.
    #[inline]
    pub fn apply(&self, group: u32, span: Range<i128>) -> Range<i128> {
        if !self.moves_ends() {
            return span;
        }
        let padded = self.ruler.stretch(&span, self.domain.period(group));
        let Range { start, end } = padded.expect("there is no minimum overlap");
        start + self.origin()..end + self.origin()
    }
}
