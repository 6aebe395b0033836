//! The list of commands in `--help`, grouped by what they are for.

use std::fmt::Write;

use clap::Command;

#[rustfmt::skip]
const GROUPS: [(&str, &[&str]); 9] = [
    ("Read and save", &["info", "explain", "build"]),
    ("Ask about vertices", &["degree", "neighbors", "adjacent", "distance", "path", "bfs", "query"]),
    ("Ask about positions", &["find", "overlap", "merge", "depth"]),
    ("Give out rooms and vehicles", &["color", "pack", "rotation"]),
    ("Choose a best set", &["independent-set", "clique", "vertex-cover", "dominating-set", "clique-cover"]),
    ("Study the network", &["components", "measure", "cut-vertices", "bridges", "cliques", "elimination-order", "hamiltonian"]),
    ("Find a model for an edge list", &["recognize", "model"]),
    ("Export", &["draw", "edges", "labels", "label-distance"]),
    ("Other", &["generate", "completions"]),
];

/// `command` with those groups in place of clap's one list.
pub fn grouped(command: Command) -> Command {
    let (heading, literal) =
        (command.get_styles().get_header(), command.get_styles().get_literal());
    let width = command.get_subcommands().map(|known| known.get_name().len()).max().unwrap_or(0);
    let line = |name: &&str| {
        let about = command.find_subcommand(name).and_then(Command::get_about);
        format!("  {literal}{name:width$}{literal:#}  {}\n", about.expect("each has its line"))
    };
    let mut template = String::from("{about-with-newline}\n{usage-heading} {usage}\n");
    for (title, names) in GROUPS {
        let lines = String::from_iter(names.iter().map(line));
        write!(template, "\n{heading}{title}:{heading:#}\n{lines}")
            .expect("a string takes any text");
    }
    let template = format!("{template}\n{heading}Options:{heading:#}\n{{options}}{{after-help}}");
    command.help_template(template)
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn each_command_is_in_one_group() {
        let command = crate::Cli::command();
        let mut all = Vec::from_iter(command.get_subcommands().map(|known| known.get_name()));
        let mut listed = super::GROUPS.map(|(_, names)| names).concat();
        all.sort_unstable();
        listed.sort_unstable();
        assert_eq!(listed, all);
    }
}
