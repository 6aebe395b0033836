//! Every example that the manual shows is run, and must print what it shows.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::common::Shell;

#[test]
fn the_examples_print_what_they_show() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let shell = Shell::with(&[]);
    std::os::unix::fs::symlink(root.join("examples"), shell.path("examples")).unwrap();
    let programs = Path::new(env!("CARGO_BIN_EXE_tersegraph")).parent().unwrap();
    let path = format!("{}:{}", programs.display(), env::var("PATH").unwrap());
    for page in ["recipes", "cli", "saved", "inputs", "recognition", "measures"] {
        let text = fs::read_to_string(root.join(format!("docs/{page}.md"))).unwrap();
        let examples =
            text.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        let steps: Vec<_> = examples.flat_map(|example| example.split("$ ").skip(1)).collect();
        assert!(page != "recipes" || steps.len() >= 6);
        for (command, shown) in steps.into_iter().map(|step| step.split_once('\n').unwrap()) {
            let mut sh = Command::new("sh");
            sh.args(["-c", command]).env("PATH", &path).current_dir(shell.path(""));
            let output = sh.output().unwrap();
            let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            assert_eq!(printed, shown, "{page}: {command}");
        }
    }
}
