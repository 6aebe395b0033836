//! Data frames as inputs, whose rows count from 0.

use tersegraph_formats::{Columns, Input};

use crate::builder::Builder;
use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::located::Located;
use crate::recognition::Recognition;

impl Builder {
    /// Has messages and pictures number the records that have no names from 0.
    #[doc(hidden)]
    pub fn numbering_from_0(mut self) -> Self {
        self.numbers_from_0 = true;
        self
    }

    /// As [`columns`](Self::columns), which messages are to call `origin`.
    #[doc(hidden)]
    pub fn frame(&self, columns: Columns<'_>, origin: &str) -> Result<Dataset> {
        self.build(self.read_frame(columns, origin)?, origin)
    }

    /// As [`locate`](Self::locate), for columns.
    #[doc(hidden)]
    pub fn locate_frame(&self, columns: Columns<'_>, origin: &str) -> Result<Located> {
        Ok(self.located(self.read_frame(columns, origin)?, origin, Vec::new(), 0))
    }

    /// As [`recognize`](Self::recognize), for columns.
    #[doc(hidden)]
    pub fn recognize_frame(&self, columns: Columns<'_>, origin: &str) -> Result<Recognition> {
        Recognition::of_input(self.read_frame(columns, origin)?, origin, self)
    }

    fn read_frame(&self, columns: Columns<'_>, origin: &str) -> Result<Input> {
        let mut reading = self.reading.clone().unwrap_or_default();
        reading.annotate = self.keep_rows;
        columns.into_input(&reading).map_err(|error| Error::input(error).within(origin))
    }
}
