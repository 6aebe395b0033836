//! Two inputs side by side: whether their options fit, and what is in doubt between them.

use tersegraph_formats::internal::LeftOut;
use tersegraph_model::{AxisDoubts, intervals_of, period_of};
use tersegraph_values::{Message, Phrase, phrase};

use super::{Located, Overlaps};
use crate::error::Result;

impl Located {
    /// Refuses an option for reading that fits neither this input nor `other`.
    pub fn check_shared_options(&self, other: &Self) -> Result<()> {
        for (own, other) in [(self, other), (other, self)] {
            let fits_other = |left: &&LeftOut| {
                other
                    .left_out
                    .as_ref()
                    .is_some_and(|all| all.iter().all(|also| also.option != left.option))
            };
            if let Some(LeftOut { option, cause, .. }) =
                own.left_out.iter().flatten().find(|left| !fits_other(left))
            {
                let cause = phrase!(
                    "{} fits neither input: {}: {}",
                    option.clone(),
                    own.origin.clone(),
                    cause.clone()
                );
                return Err(Message::new(cause).into());
            }
        }
        Ok(())
    }

    /// As [`Dataset::overlaps`](crate::Dataset::overlaps), but that no warning is an error yet.
    pub fn overlaps<'a>(&self, indexed: &'a Self) -> Result<Overlaps<'a>> {
        let origin = &self.origin;
        let model = self.spans()?;
        let asking = intervals_of(&model).expect("a model with a domain is of intervals or arcs");
        let domain = indexed.domain()?;
        let both = format!("{origin} and {}", indexed.origin);
        let mut overlaps = Overlaps::new(asking, |group| period_of(&model, group), indexed)
            .map_err(|error| error.within(&both))?;
        let any_records = asking.spans().len() > 0 && domain.group_count() > 0;
        if any_records && overlaps.partners.iter().all(Option::is_none) {
            let shown = |name: &str| match name {
                "" => Phrase::from("no groups, for want of {--group}"),
                name => format!("groups such as {:?}", name.replace('\t', ",")).into(),
            };
            let warning = Message::new(phrase!(
                "the inputs share no group name, so nothing meets: {} has {}, and {} has {}",
                origin.clone(),
                shown(asking.group_name(0)),
                indexed.origin.clone(),
                shown(domain.group_name(0))
            ));
            overlaps.warning = Some((warning.clone(), warning.to_string()));
        }
        for (own, axis, other) in
            [(self, asking.axis(), domain.axis()), (indexed, domain.axis(), asking.axis())]
        {
            let doubt = axis
                .doubt(Some(other), &indexed.rule)
                .filter(|doubt| !own.warnings.contains(doubt));
            overlaps.doubts.extend(doubt.map(|doubt| doubt.within(&own.origin)));
        }
        let has_circles =
            overlaps.partners.iter().flatten().any(|partner| partner.period.is_some());
        overlaps.doubts.extend(asking.axis().offsets_doubt(domain.axis()).filter(|_| has_circles));
        Ok(overlaps)
    }
}

/// [`Overlaps::warning`] as data, and the other warnings.
pub fn overlap_warnings<'a>(overlaps: &'a Overlaps<'_>) -> (Option<&'a Message>, &'a [Message]) {
    (overlaps.warning.as_ref().map(|(message, _)| message), &overlaps.doubts)
}
