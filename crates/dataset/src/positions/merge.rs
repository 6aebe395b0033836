//! Where each component begins and ends.
//!
//! One sweep by start finds them: a record joins the cluster before it if it starts before that
//! cluster's last stretched end. On a circle, the last cluster may then run on into the first ones.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use tersegraph_model::place::{Domain, GroupLayout, Ruler};
use tersegraph_model::{Written, intervals_of};

use super::Located;
use crate::build::ByStart;
use crate::dataset::Dataset;
use crate::error::{Error, Result};

/// Extents that are handed over at once: few enough to stay in the cache.
pub(super) const AT_A_TIME: usize = 2048;

/// The extent of one connected component of intervals or arcs.
#[derive(Clone, Debug)]
pub struct Extent {
    domain: Arc<Domain>,
    span: Range<i128>,
    group: u32,
    records: u32,
}

impl Extent {
    /// The values that make up its group, joined by tabs; `None` if the input has no groups.
    pub fn group(&self) -> Option<&str> {
        self.domain.group_label(self.group)
    }

    /// Its start and its end, as the input would write them. An open one is `-inf` or `inf`.
    pub fn ends(&self) -> [impl fmt::Display + '_; 2] {
        written(self)
    }

    /// The same as numbers, if the input's positions are integers and these fit.
    #[inline]
    pub fn integer_ends(&self) -> Option<[i64; 2]> {
        let [start, end] = written(self);
        Some([start.integer()?, end.integer()?])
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

/// The start and the end of an extent, as text or as typed values.
#[inline]
pub fn written(extent: &Extent) -> [Written<'_>; 2] {
    extent.domain.written(extent.group, &extent.span)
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
        let mut all = Vec::new();
        self.located.merge(|extents| {
            all.append(extents);
            Ok::<_, Error>(())
        })?;
        Ok(all)
    }
}

impl Located {
    /// Hands the extents to `visit` in order, some at a time, until it fails.
    pub fn merge<E: From<Error>>(
        &self,
        mut visit: impl FnMut(&mut Vec<Extent>) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let domain = Arc::new(self.domain()?.clone());
        let model = self.spans()?;
        let intervals =
            intervals_of(&model).expect("a model with a domain is of intervals or arcs");
        let ruler = Ruler::new(domain.axis(), &self.rule);
        let ruler = ruler.map_err(|error| Error::from(error.within(&self.origin)))?;
        let mut sweep =
            Sweep { domain, ruler, group: 0, period: None, clusters: Vec::new(), done: Vec::new() };
        if intervals.is_sorted() {
            sweep.run(
                intervals.spans().map(|span| (span.group, span.start..span.end)),
                &mut visit,
            )?;
        } else {
            let layout = GroupLayout::of(intervals);
            let span = |placed| {
                let (group, narrow) = layout.split(placed);
                (group, layout.widen(narrow))
            };
            sweep.run(ByStart::new(intervals, &layout).ranges().map(span), &mut visit)?;
        }
        sweep.close_group();
        if !ruler.is_exact() {
            // Records that are too short to meet any were done before the clusters around them.
            sweep.done.sort_by_key(|extent| (extent.group, extent.span.start, extent.span.end));
        }
        visit(&mut sweep.done)
    }
}

/// Records that are connected along the line.
struct Cluster {
    extent: Extent,
    /// From its first start to its last stretched end, in the ruler's unit.
    stretched: Range<i128>,
}

struct Sweep {
    domain: Arc<Domain>,
    ruler: Ruler,
    group: u32,
    /// That of the current group, in the ruler's unit.
    period: Option<i128>,
    /// Those of the current group that may still grow, by start: on a line, only the last.
    clusters: Vec<Cluster>,
    done: Vec<Extent>,
}

impl Sweep {
    /// Adds `spans`, which come by group and start. It hands over the extents that are final.
    fn run<E>(
        &mut self,
        spans: impl Iterator<Item = (u32, Range<i128>)>,
        visit: &mut impl FnMut(&mut Vec<Extent>) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        for (group, span) in spans {
            self.add(group, span);
            if self.done.len() >= AT_A_TIME && self.ruler.is_exact() {
                visit(&mut self.done)?;
                self.done.clear();
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn add(&mut self, group: u32, span: Range<i128>) {
        if group != self.group || self.clusters.is_empty() {
            self.close_group();
            self.group = group;
            self.period = self.domain.period(group).map(|period| self.ruler.length(period));
        }
        let period = self.period;
        let alone =
            || Extent { domain: self.domain.clone(), span: span.clone(), group, records: 1 };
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
            Some(last) if period.is_none() => {
                let ended = std::mem::replace(last, Cluster { extent: alone(), stretched });
                self.done.push(ended.extent);
            }
            _ => self.clusters.push(Cluster { extent: alone(), stretched }),
        }
    }

    fn close_group(&mut self) {
        let Some(mut last) = self.clusters.pop() else { return };
        let periods = self.domain.period(self.group).zip(self.period);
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
