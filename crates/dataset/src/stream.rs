//! The two inputs of `overlap`: one is indexed, and the other is held against it in batches.

use tersegraph_formats::{Input, LeftOut, Model, Reader};

use crate::builder::Builder;
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::naming::Naming;
use crate::overlaps::Overlaps;
use crate::source::Source;

/// Some consecutive records of an input.
#[derive(Debug)]
pub struct Batch {
    origin: String,
    model: Model,
    naming: Naming,
    /// As [`Dataset::left_out`].
    left_out: Option<Vec<LeftOut>>,
    warnings: Vec<String>,
}

impl Batch {
    /// What its records, which count from 0, are called in the whole input.
    pub fn naming(&self) -> &Naming {
        &self.naming
    }

    /// What was guessed or dropped. The last batch has all that is known only at the end.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// As [`Dataset::overlaps`]. It is an error too if an option fits neither input.
    pub fn overlaps<'a>(&self, other: &'a Dataset) -> Result<Overlaps<'a>> {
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
        Overlaps::between(&self.model, &self.origin, other)
    }
}

/// The warnings for options that an input might have been expected to take.
pub(crate) fn warnings(left_out: &[LeftOut]) -> impl Iterator<Item = String> {
    let surprising = left_out.iter().filter(|left| !left.is_evident);
    surprising.map(|LeftOut { option, cause, .. }| {
        format!("{option} is left to the other input: {cause}")
    })
}

impl Builder {
    /// Hands the records of `source` to `visit` for as long as it returns true, building no graph.
    /// Tables, GFF and saved graphs come in one batch, since any row may depend on a later one.
    #[doc(hidden)]
    pub fn stream(&self, source: Source<'_>, mut visit: impl FnMut(Batch) -> bool) -> Result<()> {
        if source.is_saved() {
            let whole = self.clone().keep_positions(true).keep_model(true).load(source)?;
            let Dataset { origin, model, naming, left_out, warnings, .. } = whole;
            let model = model.expect("the positions were required");
            visit(Batch { origin, model, naming, left_out, warnings });
            return Ok(());
        }
        let origin = source.name().to_owned();
        let malformed = |error| Error::input(error).within(&origin);
        let reading = self.reading_for(&source);
        let reader = Reader::sharing_options(source.bytes, &reading).map_err(malformed)?;
        let left_out = reader.left_out().to_vec();
        let mut pending: Vec<_> = warnings(&left_out).collect();
        let mut first = 0;
        let mut wanted = true;
        let mut pass_on = |Input { model, records, warnings, .. }: Input| {
            let count = records.len() as u64;
            let naming = Naming::new(records).counting_from(first);
            let warnings = pending.drain(..).chain(warnings).collect();
            first += count;
            wanted = visit(Batch {
                origin: origin.clone(),
                model,
                naming,
                left_out: Some(left_out.clone()),
                warnings,
            });
            wanted
        };
        match reader.into_only(Some(&mut pass_on)) {
            Ok(last) => _ = pass_on(last),
            Err(error) if wanted => return Err(malformed(error)),
            Err(_) => {}
        }
        Ok(())
    }
}
