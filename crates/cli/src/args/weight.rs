//! `--weight`.

use tersegraph::dataset::internal::Loader;

#[derive(Debug, Default, clap::Args)]
pub struct WeightArg {
    /// Go by the total of this column, whose numbers are not negative, and not by the count
    #[arg(long, value_name = "COL")]
    weight: Option<String>,
}

impl WeightArg {
    /// Has `loader` read the column, if one is named.
    pub fn add_to(&self, loader: &mut Loader) {
        if self.weight.is_some() {
            loader.reading.get_or_insert_default().weight.clone_from(&self.weight);
        }
    }
}
