//! An input in batches, for a question that each record answers alone.

use tersegraph_formats::internal::{LeftOut, Parser};
use tersegraph_model::Parsed;

use crate::error::Result;
use crate::internal::{Loader, Located, Source};

impl Loader {
    /// Hands the records of `source` to `visit` in batches, for as long as it returns true. Tables,
    /// GFF and saved graphs come in one, since any of their rows may depend on a later one.
    pub fn stream(&self, source: Source<'_>, mut visit: impl FnMut(Located) -> bool) -> Result<()> {
        if source.is_saved() {
            visit(self.locate(source)?);
            return Ok(());
        }
        let (origin, reading) = (source.name().to_owned(), self.reading_for(Some(&source)));
        let parser = Parser::new(source.bytes, &reading, self.own_reading.as_ref())
            .map_err(|fault| fault.within(&origin))?;
        let left_out = parser.left_out.clone();
        let mut warnings: Vec<_> = left_out.iter().filter_map(LeftOut::warning).collect();
        let (mut before, mut wanted) = (0, Ok(true));
        let mut send = |parsed: Parsed| {
            let count = parsed.records.len() as u64;
            let mut batch = self.located(parsed, &origin, &left_out);
            batch.warnings.append(&mut warnings);
            batch.naming.first += before;
            before += count;
            wanted = self.checked(batch).map(&mut visit);
            matches!(wanted, Ok(true))
        };
        match parser.into_single_model(Some(&mut send)) {
            Ok(last) => _ = send(last),
            Err(fault) if matches!(wanted, Ok(true)) => return Err(fault.within(&origin).into()),
            Err(_) => {}
        }
        wanted.map(drop)
    }
}
