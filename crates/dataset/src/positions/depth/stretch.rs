//! The load along the line, as a dataset gives it.

use std::fmt;
use std::sync::Arc;

use tersegraph_graph::Weights;
use tersegraph_model::place::Domain;
use tersegraph_values::debug_with;

use super::DepthRow;
use crate::dataset::Dataset;
use crate::error::{Error, Result};

/// A maximal part of a line or a circle on which the load is constant and above 0.
#[derive(Clone)]
pub struct Stretch {
    domain: Arc<Domain>,
    row: DepthRow,
}

debug_with!(Stretch, self => group: self.group(), ends: self.ends().map(|end| end.to_string()), load: self.load());

impl Stretch {
    /// The values that make up its group, joined by tabs; `None` if the input has no groups.
    pub fn group(&self) -> Option<&str> {
        self.domain.group_label(self.row.group)
    }

    /// Its start and its end, as the input would write them. An open one is `-inf` or `inf`.
    pub fn ends(&self) -> [impl fmt::Display + '_; 2] {
        self.row.written(&self.domain)
    }

    /// The same as numbers, if the input's positions are integers and these fit.
    pub fn integer_ends(&self) -> Option<[i64; 2]> {
        let [start, end] = self.row.written(&self.domain);
        Some([start.integer()?, end.integer()?])
    }

    /// The number of records over it, or the float nearest to their total weight.
    pub fn load(&self) -> f64 {
        self.row.load.to_float()
    }
}

impl Dataset {
    /// The load along each line or circle, in O(n log n): group by group as they first appear, and by position
    /// within a group.
    ///
    /// A pad counts as part of its record, and a gap or a minimum overlap changes nothing. Any `weights` are added
    /// exactly, each as the shortest decimal that prints as it.
    ///
    /// ```
    /// use tersegraph_dataset::Dataset;
    ///
    /// let text = "start,end\n9:00,11:00\n10:00,12:00\n";
    /// let stays = Dataset::builder().keep_positions(true).read(text.as_bytes())?;
    /// assert!(stays.depth(None)?.iter().map(|stretch| stretch.load()).eq([1.0, 2.0, 1.0]));
    /// assert_eq!(stays.peak_depth(None)?[0].ends().map(|end| end.to_string()), ["10:00", "11:00"]);
    /// # Ok::<(), tersegraph_dataset::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the dataset lacks [positions](crate::Builder::keep_positions).
    ///
    /// # Panics
    /// Unless any `weights` have one weight for each record.
    pub fn depth(&self, weights: Option<&Weights>) -> Result<Vec<Stretch>> {
        self.stretches(weights, false)
    }

    /// Of the stretches of [`depth`](Self::depth), the first with the greatest load in each group.
    ///
    /// # Errors
    /// If the dataset lacks [positions](crate::Builder::keep_positions).
    pub fn peak_depth(&self, weights: Option<&Weights>) -> Result<Vec<Stretch>> {
        self.stretches(weights, true)
    }

    fn stretches(&self, weights: Option<&Weights>, only_peaks: bool) -> Result<Vec<Stretch>> {
        let depth = self.located.depth()?;
        let domain = Arc::new(depth.domain().clone());
        let mut all = Vec::new();
        depth.sweep(weights, only_peaks, |rows| {
            all.extend(rows.drain(..).map(|row| Stretch { domain: domain.clone(), row }));
            Ok::<_, Error>(())
        })?;
        Ok(all)
    }
}
