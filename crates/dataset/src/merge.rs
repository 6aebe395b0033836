//! Where each component begins and ends.
//!
//! One sweep by start finds them: a record joins the cluster before it if it starts before that
//! cluster's last stretched end. On a circle, the last cluster may then run on into the first ones.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use tersegraph_formats::Span;
use tersegraph_formats::place::{Frame, Ruler};
use tersegraph_graph::sorting;

use crate::dataset::Dataset;
use crate::error::{Error, Result};

/// The extent of one connected component of intervals or arcs.
#[derive(Clone, Debug)]
pub struct Extent {
    frame: Arc<Frame>,
    span: Range<i128>,
    group: u32,
    records: u32,
}

impl Extent {
    /// The values that make up its group, joined by tabs; `None` if the input has no groups.
    pub fn group(&self) -> Option<&str> {
        let name = self.frame.group_name(self.group);
        (self.frame.group_count() > 1 || !name.is_empty()).then_some(name)
    }

    /// Its start and its end, as the input would write them. An open one is `-inf` or `inf`.
    pub fn ends(&self) -> [impl fmt::Display + '_; 2] {
        self.frame.axis().written(self.span.start, self.span.end, self.frame.period(self.group))
    }

    /// The number of its records.
    pub fn record_count(&self) -> usize {
        self.records as usize
    }

    /// Takes in `other`, which lies `shift` positions further on.
    fn absorb(&mut self, other: &Range<i128>, records: u32, shift: i128) {
        self.span.end = self.span.end.max(other.end + shift);
        self.records += records;
    }
}

impl Dataset {
    /// The extent of each component, without any pad or gap: group by group as they first appear,
    /// and by position within a group.
    ///
    /// ```
    /// use tersegraph_dataset::Dataset;
    ///
    /// let text = "start,end\n9:00,10:00\n13:00,14:00\n10:15,11:30\n";
    /// let busy = Dataset::builder().gap("15m").keep_positions(true).read(text.as_bytes())?.merge()?;
    /// assert_eq!(busy[0].ends().map(|end| end.to_string()), ["9:00", "11:30"]);
    /// assert_eq!((busy[0].record_count(), busy.len()), (2, 2));
    /// # Ok::<(), tersegraph_dataset::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the dataset lacks [positions](crate::Builder::keep_positions).
    pub fn merge(&self) -> Result<Vec<Extent>> {
        let model = self.placed_model()?;
        let (Some(frame), Some(intervals)) = (Frame::of(&model), model.intervals()) else {
            return Err(Error::no_intervals().within(&self.origin));
        };
        let ruler = Ruler::new(frame.axis(), &self.rule);
        let ruler = ruler.map_err(|error| Error::input(error).within(&self.origin))?;
        let mut sweep =
            Sweep { frame: Arc::new(frame), ruler, clusters: Vec::new(), done: Vec::new() };
        if intervals.is_sorted() {
            intervals.spans().for_each(|span| sweep.add(span));
        } else {
            let key = |span: &Span| (span.group, span.start, span.end);
            let mut spans: Vec<_> = intervals.spans().collect();
            sorting::sort_by(&mut spans, |a, b| key(a).cmp(&key(b)));
            spans.into_iter().for_each(|span| sweep.add(span));
        }
        sweep.close_group();
        // Records that are too short to meet any were done before the clusters around them.
        sweep.done.sort_by_key(|extent| (extent.group, extent.span.start, extent.span.end));
        Ok(sweep.done)
    }
}

/// Records that are connected along the line.
struct Cluster {
    extent: Extent,
    /// From its first start to its last stretched end, in the ruler's unit.
    stretched: Range<i128>,
}

struct Sweep {
    frame: Arc<Frame>,
    ruler: Ruler,
    /// Those of the current group, by start.
    clusters: Vec<Cluster>,
    done: Vec<Extent>,
}

impl Sweep {
    fn period(&self, group: u32) -> Option<i128> {
        self.frame.period(group).map(|period| self.ruler.length(period))
    }

    #[inline]
    fn add(&mut self, Span { group, start, end, .. }: Span) {
        if self.clusters.last().is_some_and(|last| last.extent.group != group) {
            self.close_group();
        }
        let span = start..end;
        let period = self.period(group);
        let alone = || Extent { frame: self.frame.clone(), span: span.clone(), group, records: 1 };
        let Some(mut stretched) = self.ruler.stretch(&span, period) else {
            return self.done.push(alone());
        };
        // A whole circle also meets an empty arc at its own start.
        stretched.end += i128::from(period == Some(stretched.end - stretched.start));
        match self.clusters.last_mut() {
            Some(last) if stretched.start < last.stretched.end => {
                last.extent.absorb(&span, 1, 0);
                last.stretched.end = last.stretched.end.max(stretched.end);
            }
            _ => self.clusters.push(Cluster { extent: alone(), stretched }),
        }
    }

    fn close_group(&mut self) {
        let Some(mut last) = self.clusters.pop() else { return };
        let periods = self.frame.period(last.extent.group).zip(self.period(last.extent.group));
        let mut earlier = self.clusters.drain(..).peekable();
        if let Some((turn, measured_turn)) = periods {
            while let Some(next) =
                earlier.next_if(|next| next.stretched.start + measured_turn < last.stretched.end)
            {
                last.extent.absorb(&next.extent.span, next.extent.records, turn);
            }
            last.extent.span.end = last.extent.span.end.min(last.extent.span.start + turn);
        }
        self.done.extend(earlier.chain([last]).map(|cluster| cluster.extent));
    }
}
