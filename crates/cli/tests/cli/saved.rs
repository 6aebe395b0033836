//! Saved graphs: versions 1 and 2 still open, and anything broken is refused.

use std::fs;
use std::path::{Path, PathBuf};

use tersegraph::formats::Names;
use tersegraph::{AnyGraph, Graph, VertexMap, store};

use crate::common::{Explicit, Shell, all_queries};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/v1").join(name)
}

/// Each line of `v1/index.txt`: a file's stem, its family, its vertices and its edges. `v2/indexed` has
/// the same graphs with an index.
#[test]
fn version_1_files_answer_rightly() {
    let shell = Shell::with(&[]);
    for line in fs::read_to_string(fixture("index.txt")).unwrap().lines() {
        let [stem, family, names, edges] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let names: Vec<_> = names.split(' ').map(str::to_owned).collect();
        let listed = |u: usize, v: usize| {
            edges.split(' ').any(|edge| edge == format!("{}-{}", names[u], names[v]))
        };
        let mut truth = Explicit::new(names.len(), |u, v| listed(u, v) || listed(v, u));
        truth.names = names;
        for file in [format!("{stem}.tsg"), format!("../v2/indexed/{stem}.tsg")] {
            fs::copy(fixture(&file), shell.path("g.tsg")).unwrap();
            assert_eq!(shell.info("g.tsg --verify")["family"], family);
            let answers = shell.piped("query g.tsg", all_queries(&truth.names));
            assert_eq!(answers, truth.all_answers(), "{file}");
        }
    }
}

/// Each `v2/STEM.txt` holds commands on `STEM.tsg`, each after a `$`, with what they print.
#[test]
fn version_2_files_answer_rightly() {
    let shell = Shell::with(&[]);
    let folder = fixture("../v2");
    let stems = ["reads", "plasmid", "stays", "shifts"];
    for (place, stem) in
        ["", "indexed/"].into_iter().flat_map(|place| stems.map(|stem| (place, stem)))
    {
        let path = folder.join(format!("{place}{stem}.tsg"));
        let (graph, map, _): (AnyGraph, VertexMap, Option<Names>) = store::open(&path).unwrap();
        assert_eq!((fs::read(&path).unwrap()[8], graph.vertex_count()), (2, map.len()));
        fs::copy(&path, shell.path("G")).unwrap();
        let script = fs::read_to_string(folder.join(format!("{stem}.txt"))).unwrap();
        shell.run("info G --verify");
        for (command, printed) in
            script.split("$ ").skip(1).map(|step| step.split_once('\n').unwrap())
        {
            assert_eq!(shell.run(command), printed, "{stem}: {command}");
        }
    }
}

#[test]
fn a_version_1_oracle_answers_rightly() {
    let shell = Shell::with(&[]);
    fs::copy(fixture("permutation.oracle"), shell.path("oracle")).unwrap();
    let labels = fs::read_to_string(fixture("permutation.labels")).unwrap();
    let labels: Vec<_> = labels.lines().map(|line| line.split_once('\t').unwrap().1).collect();
    let asked: String = labels.iter().map(|label| format!("{} {label}\n", labels[1])).collect();
    assert_eq!(shell.piped("label-distance --oracle oracle", asked), "1\n0\n3\n2\n5\n4\n4\n6\n");
}

#[test]
fn a_broken_file_is_refused_whatever_its_name() {
    let (shell, whole) = (Shell::with(&[]), fs::read(fixture("interval.tsg")).unwrap());
    for length in [1, 7, 8, 23, whole.len() - 1] {
        shell.fails("info -", &whole[..length], 2, &["cut short"]);
    }
    for (at, message) in
        [(0, "damaged"), (3, "damaged"), (8, "newer"), (20, "damaged"), (40, "damaged")]
    {
        let mut flipped = whole.clone();
        flipped[at] ^= 2;
        shell.fails("info -", flipped, 2, &[message]);
    }
    fs::write(shell.path("empty.tsg"), "").unwrap();
    shell.fails("info empty.tsg", "", 2, &["empty.tsg", "cut short"]);
}

#[test]
fn the_map_and_the_names_must_fit_the_graph() {
    let shell = Shell::with(&[]);
    let (graph, map, names): (AnyGraph, VertexMap, Option<String>) =
        store::open(fixture("interval.tsg")).unwrap();
    for (map, names) in [(VertexMap::identity(1), names), (map, Some("one\n".into()))] {
        shell.fails(
            "degree -",
            store::to_bytes(&(&graph, map, names)).unwrap(),
            2,
            &["do not fit"],
        );
    }
}

#[test]
fn names_are_checked_by_a_command_that_uses_them() {
    let shell = Shell::with(&[]);
    let (graph, map, _): (AnyGraph, VertexMap, Option<Names>) =
        store::open(fixture("interval.tsg")).unwrap();
    let repeated = store::to_bytes(&(&graph, &map, Some("same\n".repeat(map.len())))).unwrap();
    shell.fails("degree -", &repeated, 2, &["standard input", "repeated"]);
    shell.fails("merge -", &repeated, 2, &["without positions"]);
}

#[test]
fn a_saved_graph_cannot_be_changed_by_options() {
    let shell = Shell::with(&[("a.bed", "chr1\t1\t2\tx\n")]);
    shell.run("build a.bed -o a.tsg");
    shell.fails("info a.tsg --family chordal", "", 2, &["saved as interval"]);
    shell.fails("degree a.tsg --name 4", "", 2, &["without names"]);
    shell.fails("degree a.tsg --annotate", "", 2, &["no rows"]);
    shell.fails("degree a.tsg --closed", "", 0, &["warning", "ignored"]);
}

#[test]
fn a_failed_build_leaves_files_whole() {
    let shell = Shell::with(&[("a.bed", "chr1\t1\t2\n"), ("old.tsg", "old")]);
    shell.fails("build - -o old.tsg", "chr1\t2\t1\n", 2, &["line 1"]);
    shell.fails("build a.bed -o ./a.bed", "", 2, &["is the input"]);
    shell.fails("build a.bed -o absent/a.tsg", "", 2, &["cannot write absent/a.tsg"]);
    assert_eq!(fs::read(shell.path("old.tsg")).unwrap(), b"old");
    assert_eq!(shell.run("degree a.bed"), "1\t0\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_redirected_input_is_not_written_over() {
    let shell = Shell::with(&[]);
    for words in ["build - -o stdin", "draw - -o stdin", "labels - --oracle stdin"] {
        shell.fails(words, "3 1 2\n", 2, &["is the input"]);
        assert_eq!(fs::read(shell.path("stdin")).unwrap(), b"3 1 2\n");
    }
}

#[test]
fn a_dash_is_standard_output() {
    let shell = Shell::with(&[("p.perm", "3 1 2\n")]);
    let saved = shell.feed("build p.perm -o -", "").stdout;
    assert_eq!(shell.piped("degree -", saved), "1\t2\n2\t1\n3\t1\n");
    shell.fails("labels p.perm --oracle -", "", 2, &["must be a file"]);
    assert!(!shell.path("-").exists());
}

#[cfg(unix)]
#[test]
fn output_through_a_descriptor_loses_nothing() {
    let shell = Shell::with(&[("p.perm", "3 1 2\n")]);
    std::os::unix::fs::symlink("/dev/fd/1", shell.path("link")).unwrap();
    for command in ["draw", "build"] {
        let written = shell.feed(&format!("{command} p.perm -o -"), "").stdout;
        assert!(!written.is_empty());
        for (redirection, kept) in [(">>", "old"), (">", "")] {
            fs::write(shell.path("page"), "old").unwrap();
            let script = format!(
                "{{ printf a; \"$0\" {command} p.perm -o link; printf z; }} {redirection} page"
            );
            let mut sh = std::process::Command::new("sh");
            sh.args(["-c", &script, env!("CARGO_BIN_EXE_tersegraph")]).current_dir(shell.path(""));
            assert!(sh.status().unwrap().success());
            let whole = [kept.as_bytes(), b"a", &written, b"z"].concat();
            assert_eq!(fs::read(shell.path("page")).unwrap(), whole);
        }
    }
}

/// A limit on file size fails a write as a full disk does.
#[cfg(unix)]
#[test]
fn a_write_that_runs_out_of_room_is_an_error() {
    let shell = Shell::with(&[("old.tsg", "old")]);
    fs::write(shell.path("r.bed"), shell.run("generate reads 20000")).unwrap();
    let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" build r.bed -o old.tsg";
    let mut command = std::process::Command::new("sh");
    command.args(["-c", script, env!("CARGO_BIN_EXE_tersegraph")]).current_dir(shell.path(""));
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write old.tsg"));
    assert_eq!(fs::read(shell.path("old.tsg")).unwrap(), b"old");
}

/// Passing a limit on file size raises a signal that kills the process in the middle of its write.
#[cfg(unix)]
#[test]
fn a_killed_build_leaves_the_old_file_whole() {
    use std::os::unix::process::ExitStatusExt;

    let shell = Shell::with(&[("a.bed", "chr1\t1\t2\n")]);
    shell.run("build a.bed -o old.tsg");
    let old = fs::read(shell.path("old.tsg")).unwrap();
    fs::write(shell.path("r.bed"), shell.run("generate reads 20000")).unwrap();
    let script = "ulimit -c 0; ulimit -f 1; exec \"$0\" build r.bed -o old.tsg";
    let mut command = std::process::Command::new("sh");
    command.args(["-c", script, env!("CARGO_BIN_EXE_tersegraph")]).current_dir(shell.path(""));
    let status = command.output().unwrap().status;
    // A process inherits an ignored signal, as from Python's `os.system`, and then fails instead.
    assert!(status.signal().is_some() || status.code() == Some(2), "{status}");
    assert_eq!(fs::read(shell.path("old.tsg")).unwrap(), old);
    // What the dead process left behind is not in the way of the next.
    shell.run("build r.bed -o old.tsg");
    assert_eq!(shell.info("old.tsg")["vertices"], 20_000);
}
