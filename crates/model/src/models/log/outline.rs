//! The extent of some spans and whether they are sorted, kept up to date as they are added.

use std::ops::Range;

use super::packed::Survey;
use super::{BUNDLE, Bundle, Span};

#[derive(Clone, Debug, Default)]
pub(crate) struct Outline {
    /// From the least start to the greatest end; `0..0` while there is no span.
    pub extent: Range<i128>,
    /// Whether any span is out of order. The order is by group, then by start, and empty ones first.
    pub is_unsorted: bool,
    last: Option<Span>,
}

impl Outline {
    #[inline]
    pub(super) fn add(&mut self, span: Span) {
        let key = |span: Span| (span.group, span.start, span.start < span.end);
        match self.last.replace(span) {
            None => self.extent = span.start..span.end,
            Some(last) => {
                self.is_unsorted = self.is_unsorted || key(span) < key(last);
                self.widen(span.start..span.end);
            }
        }
    }

    pub(super) fn add_bundle(&mut self, bundle: &Bundle, survey: &Survey) {
        if !(self.is_unsorted || survey.is_plainly_sorted()) {
            return bundle.spans().for_each(|span| self.add(span));
        }
        self.add(bundle.span(0));
        self.add(bundle.span(BUNDLE - 1));
        self.widen(survey.extent.least.into()..survey.extent.greatest.into());
    }

    #[inline]
    fn widen(&mut self, Range { start, end }: Range<i128>) {
        self.extent = self.extent.start.min(start)..self.extent.end.max(end);
    }
}
