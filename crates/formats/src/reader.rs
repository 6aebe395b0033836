//! The public face of the parser.

use std::io::Read;

use crate::internal::Parser;
use crate::{Error, Format, Input, Options};

/// Reads an input that holds one model.
///
/// # Errors
///
/// If the source fails, its text is malformed, ambiguous or past the [`limits`](crate::limits), an
/// option does not fit it, or it does not hold exactly one graph.
pub fn read(source: impl Read, options: &Options) -> Result<Input, Error> {
    Ok(Parser::new(source, options, None)?.into_single_model(None)?.into())
}

/// Iterates over the models of an input: one a line for graph6 and sparse6, one in all for other
/// formats. It ends after the first error.
pub struct Reader<'a>(Parser<'a>);

impl<'a> Reader<'a> {
    /// Reads as much of `source` as settles its encoding and format.
    ///
    /// # Errors
    ///
    /// If the source fails or is not text, or an option does not fit the format.
    pub fn new(source: impl Read + 'a, options: &'a Options) -> Result<Self, Error> {
        Ok(Self(Parser::new(source, options, None)?))
    }

    /// The format, as given or guessed.
    pub fn format(&self) -> Format {
        self.0.format
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Input, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.0.next()?.map(Input::from).map_err(Error::from))
    }
}

tersegraph_values::debug_with!(Reader<'_>, self => format: self.format());
