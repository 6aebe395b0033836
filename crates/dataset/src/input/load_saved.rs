//! A saved graph under the options. It cannot give what it lacks, and it is built again only if the rule
//! for meeting differs.

use tersegraph_graph::Graph;
use tersegraph_model::options::SETTINGS;
use tersegraph_model::{AxisDoubts, Options};
use tersegraph_values::Message;

use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::internal::{Loader, Source};
use crate::{build, saved};

impl Loader {
    pub(super) fn load_saved(&self, source: Source<'_>) -> Result<Dataset> {
        let needs_positions = self.keep_positions || self.rule.first_option().is_some();
        let wants_positions = needs_positions || self.keep_model || !self.skips_positions;
        let (mut saved, unused_index) = saved::open(source, wants_positions)?;
        let located = &mut saved.located;
        (located.keeps_model, located.keeps_index) = (self.keep_model, self.keep_index);
        located.naming.first = u64::from(!self.numbers_from_0);
        if !self.defers_checksum {
            located.check_sum()?;
        }
        if !self.defers_names {
            located.check_names()?;
        }
        if needs_positions {
            located.decode()?;
        }
        self.refuse_what_is_lacking(&saved).map_err(|error| error.within(&saved.located.origin))?;
        let mut dataset = self.adopt(saved)?;
        dataset.located = self.checked(dataset.located)?;
        // The answers are the same, so `strict` lets this pass.
        dataset.located.warnings.extend(unused_index);
        Ok(dataset)
    }

    /// The options for reading that were given for this input.
    fn given_reading(&self) -> Option<&Options> {
        let is_given =
            |own: &&Options| SETTINGS.iter().any(|setting| !setting.values(own).is_empty());
        self.own_reading.as_ref().map_or(self.reading.as_ref(), |own| Some(own).filter(is_given))
    }

    fn refuse_what_is_lacking(&self, saved: &Dataset) -> Result<()> {
        let refuse =
            |cause: String, remedy: &'static str| Err(Message::new(cause).remedy(remedy).into());
        if self.keep_rows && self.own_reading.is_none() {
            return refuse("a saved graph has no rows".into(), "give {--annotate} the text input");
        }
        if self.reading.as_ref().is_some_and(|reading| reading.weight.is_some()) {
            return refuse("a saved graph has no columns".into(), "give {--weight} the text input");
        }
        if self.family.is_some_and(|wanted| wanted != saved.family()) {
            let cause = format!("it was saved as {}", saved.family());
            return refuse(cause, "to change that, build it again with {--family}");
        }
        let wants_names = self.given_reading().is_some_and(|reading| reading.name.is_some());
        if wants_names && !saved.located.naming.has_names() && saved.vertex_count() > 0 {
            return refuse("it was saved without names".into(), "build it again with {--name}");
        }
        let rule_option = self.rule.first_option();
        if !saved.located.keeps_positions && (self.keep_positions || rule_option.is_some()) {
            return Err(Error::saved_without_positions(rule_option));
        }
        Ok(())
    }

    fn adopt(&self, mut saved: Dataset) -> Result<Dataset> {
        let is_rebuilt = self.rule.first_option().is_some() && self.rule != saved.located.rule;
        if is_rebuilt {
            saved = self.with_own_rule(saved)?;
        }
        if self.given_reading().is_some() || (self.structure.is_some() && !is_rebuilt) {
            let warning = "it is already built, so options for reading and building are ignored";
            saved.located.warnings.push(Message::new(warning));
        }
        Ok(saved)
    }

    fn with_own_rule(&self, saved: Dataset) -> Result<Dataset> {
        saved.located.check_names()?;
        let origin = saved.located.origin.clone();
        let within = |error: Error| error.within(&origin);
        let model = saved.located.spans()?.into_owned();
        let (family, options) = (Some(saved.family()), self.structure.unwrap_or_default());
        let graph = build::graph(&model, &self.rule, family, None, options, &saved.located.naming);
        let mut rebuilt = Dataset::new(saved.located, graph.map_err(within)?, None);
        let located = &mut rebuilt.located;
        located.change_rule(self.rule.clone(), model).map_err(within)?;
        let doubt = located.domain()?.axis().doubt(None, &self.rule);
        located.warnings.extend(doubt);
        if !self.keep_model {
            located.drop_model()?;
        }
        Ok(rebuilt)
    }
}
