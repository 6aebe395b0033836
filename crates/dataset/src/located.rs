//! An input that is asked only where its records lie, and so needs no graph.

use std::fmt;
use std::sync::OnceLock;

use tersegraph_any::AnyGraph;
use tersegraph_formats::{Input, LeftOut, Reader};
use tersegraph_graph::{ByRecord, Vertex};

use crate::builder::Builder;
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::load::Text;
use crate::merge::Extent;
use crate::naming::Naming;
use crate::overlaps::Overlaps;
use crate::positions::{Counter, Placed, Positions};
use crate::source::Source;

/// The records of an input, or some consecutive ones, for one run of `overlap`, `find` or `merge`.
/// Its methods are those of [`Dataset`].
pub struct Located {
    origin: String,
    naming: Naming,
    /// With the model.
    positions: Positions,
    /// A saved graph, which its index leans on.
    graph: Option<ByRecord<AnyGraph>>,
    counter: OnceLock<Counter>,
    left_out: Option<Vec<LeftOut>>,
    warnings: Vec<String>,
}

#[allow(missing_docs, reason = "they are those of `Dataset`")]
impl Located {
    fn placed(&self) -> Placed<'_> {
        Placed {
            origin: &self.origin,
            was_saved: self.left_out.is_none(),
            positions: &self.positions,
            graph: self.graph.as_ref(),
            counter: Some(&self.counter),
        }
    }

    pub fn origin(&self) -> &str {
        &self.origin
    }

    pub fn naming(&self) -> &Naming {
        &self.naming
    }

    /// The last batch of an input has all that is known only at its end.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub fn find_any(&self, ranges: &[String]) -> Result<(Vec<Vertex>, Vec<String>)> {
        self.placed().find_any(ranges)
    }

    /// For each record here, those of `dataset` that it meets.
    pub fn overlaps_in<'a>(&self, dataset: &'a Dataset) -> Result<Overlaps<'a>> {
        Overlaps::between(self.placed(), dataset.placed())
    }

    /// Hands the extents to `visit` in order, some at a time, until it fails.
    pub fn merge<E: From<Error>>(
        &self,
        mut visit: impl FnMut(&[Extent]) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        self.placed().merge(|extents| visit(extents))
    }

    /// It is an error too if an option fits neither input.
    pub fn overlaps<'a>(&self, other: &'a Self) -> Result<Overlaps<'a>> {
        let unused = match (&self.left_out, &other.left_out) {
            (Some(here), Some(there)) => here
                .iter()
                .find(|left| there.iter().any(|also| also.option == left.option))
                .map(|left| (left, &self.origin)),
            (Some(here), None) => here.first().map(|left| (left, &self.origin)),
            (None, Some(there)) => there.first().map(|left| (left, &other.origin)),
            (None, None) => None,
        };
        if let Some((LeftOut { option, cause, .. }, origin)) = unused {
            return Err(Error::input(format!("{option} fits neither input: {origin}: {cause}")));
        }
        Overlaps::between(self.placed(), other.placed())
    }
}

impl fmt::Debug for Located {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Located").field("origin", &self.origin).finish_non_exhaustive()
    }
}

impl Builder {
    /// As [`load`](Self::load), but it builds no graph unless one of a certain family is asked for.
    #[doc(hidden)]
    pub fn locate(&self, source: Source<'_>) -> Result<Located> {
        if source.is_saved() || self.family.is_some() {
            let whole = self.clone().keep_positions(true).keep_model(true).load(source)?;
            let Dataset { origin, graph, naming, positions, left_out, warnings, .. } = whole;
            let counter = OnceLock::new();
            return Ok(Located {
                origin,
                naming,
                positions,
                graph: Some(graph),
                counter,
                left_out,
                warnings,
            });
        }
        let origin = source.name().to_owned();
        let Text { input, left_out, rest_of_rows } = self.read_text(source)?;
        let mut located = self.located(input, &origin, left_out, 0);
        located.naming.rest_of_rows = rest_of_rows;
        Ok(located)
    }

    /// Hands the records of `source` to `visit` in batches, for as long as it returns true. Tables,
    /// GFF and saved graphs come in one, since any of their rows may depend on a later one.
    #[doc(hidden)]
    pub fn stream(&self, source: Source<'_>, mut visit: impl FnMut(Located) -> bool) -> Result<()> {
        if source.is_saved() {
            visit(self.locate(source)?);
            return Ok(());
        }
        let origin = source.name().to_owned();
        let malformed = |error| Error::input(error).within(&origin);
        let reading = self.reading_for(&source);
        let reader = Reader::sharing_options(source.bytes, &reading).map_err(malformed)?;
        let left_out = reader.left_out().to_vec();
        let mut untold: Vec<_> = left_out.iter().filter_map(LeftOut::warning).collect();
        let mut before = 0;
        let mut wanted = true;
        let mut pass_on = |mut input: Input| {
            let count = input.records.len() as u64;
            input.warnings.append(&mut untold);
            wanted = visit(self.located(input, &origin, left_out.clone(), before));
            before += count;
            wanted
        };
        match reader.into_only(Some(&mut pass_on)) {
            Ok(last) => _ = pass_on(last),
            Err(error) if wanted => return Err(malformed(error)),
            Err(_) => {}
        }
        Ok(())
    }

    /// `before` is the number of the input's records that come before these.
    pub(crate) fn located(
        &self,
        input: Input,
        origin: &str,
        left_out: Vec<LeftOut>,
        before: u64,
    ) -> Located {
        Located {
            origin: origin.to_owned(),
            naming: Naming::new(input.records).counting_from(self.first_number() + before),
            positions: Positions::of(input.model, self.rule.clone()),
            graph: None,
            counter: OnceLock::new(),
            left_out: Some(left_out),
            warnings: input.warnings,
        }
    }
}
