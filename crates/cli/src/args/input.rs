//! The options that make a graph of an input, whatever its structure.

use tersegraph::dataset::internal::Loader;
use tersegraph_model::place::Rule;

use super::reading::Reading;

#[derive(Clone, Debug, clap::Args)]
pub struct InputArgs {
    /// Take any warning for an error
    #[arg(long, help_heading = None)]
    pub strict: bool,

    #[command(flatten)]
    meeting: Meeting,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "When intervals and arcs meet (lengths such as 1000, 90m or 2d)")]
struct Meeting {
    /// As if each ended this much later: a turn-around time
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    pad: Option<String>,
    /// If they overlap or are at most this far apart; 0 joins those that touch
    #[arg(long, value_name = "G", allow_negative_numbers = true)]
    gap: Option<String>,
    /// If they share at least this length; a shorter record meets nothing
    #[arg(long, value_name = "L", allow_negative_numbers = true, conflicts_with = "gap")]
    min_overlap: Option<String>,
}

impl InputArgs {
    /// A loader with the rule for meeting, and the options for reading if the user gave any.
    pub fn loader(&self) -> Loader {
        let Meeting { pad, gap, min_overlap } = self.meeting.clone();
        let reading = self.reading.0.clone();
        Loader {
            strict: self.strict,
            reading,
            rule: Rule { pad, gap, min_overlap },
            ..Loader::default()
        }
    }
}
