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
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|page| page.unwrap().path());
    let pages = pages.filter(|page| page.extension().unwrap() == "md");
    for page in pages.chain(["README.md", "crates/cli/README.md"].map(|page| root.join(page))) {
        let text = fs::read_to_string(&page).unwrap();
        let text = text.replace("cargo run -q --release -p tersegraph-cli --", "tersegraph");
        let examples =
            text.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        let steps: Vec<_> = examples.flat_map(|example| example.split("$ ").skip(1)).collect();
        assert!(!page.ends_with("recipes.md") || steps.len() >= 6);
        for (command, shown) in steps.into_iter().map(|step| step.split_once('\n').unwrap()) {
            let mut sh = Command::new("sh");
            sh.args(["-c", command]).env("PATH", &path).current_dir(shell.path(""));
            let output = sh.output().unwrap();
            let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            assert_eq!(printed, shown, "{page:?}: {command}");
        }
    }
}

#[test]
fn the_readme_shows_the_picture_that_is_drawn_and_the_rust_that_is_tested() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let read = |path| fs::read_to_string(root.join(path)).unwrap();
    let shell = Shell::with(&[("meetings.csv", &read("examples/meetings.csv"))]);
    assert_eq!(shell.run("draw meetings.csv --name name --color -o -"), read("docs/meetings.svg"));
    let readme = read("README.md");
    let example = readme.split("```").find(|block| block.starts_with("rust")).unwrap();
    assert!(read("crates/facade/README.md").contains(example));
}
