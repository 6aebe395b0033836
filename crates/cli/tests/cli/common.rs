//! Runs the binary in a folder of its own.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

pub struct Shell(TempDir);

impl Shell {
    /// A folder that holds `files`.
    pub fn with(files: &[(&str, &str)]) -> Self {
        let shell = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| fs::write(shell.path(name), text).unwrap());
        shell
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// The command with these words as its arguments.
    pub fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_tersegraph"));
        command.args(words.split_whitespace()).current_dir(self.0.path());
        command
    }

    pub fn feed(&self, words: &str, input: impl AsRef<[u8]>) -> Output {
        fs::write(self.path("stdin"), input).unwrap();
        self.command(words).stdin(File::open(self.path("stdin")).unwrap()).output().unwrap()
    }

    /// The output of a command that must succeed.
    #[track_caller]
    pub fn piped(&self, words: &str, input: impl AsRef<[u8]>) -> String {
        let output = self.feed(words, input);
        assert!(output.status.success(), "{words}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    pub fn run(&self, words: &str) -> String {
        self.piped(words, "")
    }

    /// The output of a command that must give no warning, with ` / ` between lines and spaces for tabs.
    #[track_caller]
    pub fn quietly(&self, words: &str, input: impl AsRef<[u8]>) -> String {
        let output = self.feed(words, input);
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{words}");
        String::from_utf8(output.stdout).unwrap().trim_end().replace('\t', " ").replace('\n', " / ")
    }

    /// Asserts a warning that holds all of `parts`, which `--strict` makes an error.
    #[track_caller]
    pub fn warns(&self, words: &str, input: impl AsRef<[u8]>, parts: &[&str]) {
        self.fails(words, &input, 0, &[parts, &["warning"]].concat());
        self.fails(&format!("{words} --strict"), &input, 2, &["error", "--strict"]);
    }

    /// Asserts the status, and that the message holds all of `parts`. Returns the output.
    #[track_caller]
    pub fn fails(
        &self,
        words: &str,
        input: impl AsRef<[u8]>,
        status: i32,
        parts: &[&str],
    ) -> String {
        let output = self.feed(words, input);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{words}: {message}");
        assert!(parts.iter().all(|part| message.contains(part)), "{words}: {message}");
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    pub fn info(&self, graph: &str) -> serde_json::Value {
        serde_json::from_str(&self.run(&format!("info {graph} --json"))).unwrap()
    }
}

/// The numbers on each line.
pub fn numbers(text: &str) -> Vec<Vec<usize>> {
    let row = |line: &str| line.split_whitespace().map(|word| word.parse().unwrap()).collect();
    text.lines().map(row).collect()
}

/// Every query on every vertex and pair of `names`.
pub fn all_queries(names: &[String]) -> String {
    let of = |u: &String| {
        let pairs = names.iter().map(|v| format!("adjacent {u} {v}\ndistance {u} {v}\n"));
        format!("degree {u}\nneighbors {u}\n") + &pairs.collect::<String>()
    };
    names.iter().map(of).collect()
}

/// A graph on `0..n` that lists its edges, as the truth to compare with.
pub struct Explicit {
    pub names: Vec<String>,
    pub neighbors: Vec<Vec<usize>>,
}

impl Explicit {
    pub fn new(n: usize, meet: impl Fn(usize, usize) -> bool) -> Self {
        let neighbors = |u| (0..n).filter(|&v| u != v && meet(u, v)).collect();
        Self {
            names: (1..=n).map(|v| v.to_string()).collect(),
            neighbors: (0..n).map(neighbors).collect(),
        }
    }

    /// Vertex, parent and depth in the order of a queue search.
    pub fn bfs(&self, root: usize) -> Vec<(usize, Option<usize>, usize)> {
        let (mut queue, mut head) = (vec![(root, None, 0)], 0);
        while let Some(&(u, _, depth)) = queue.get(head) {
            for &v in &self.neighbors[u] {
                if queue.iter().all(|visit| visit.0 != v) {
                    queue.push((v, Some(u), depth + 1));
                }
            }
            head += 1;
        }
        queue
    }

    pub fn distance(&self, u: usize, v: usize) -> String {
        let visit = self.bfs(u).into_iter().find(|visit| visit.0 == v);
        visit.map_or("inf".into(), |visit| visit.2.to_string())
    }

    /// The right answers to [`all_queries`].
    pub fn all_answers(&self) -> String {
        let of = |(u, list): (usize, &Vec<usize>)| {
            let names: Vec<_> = list.iter().map(|&v| self.names[v].as_str()).collect();
            let pair = |v| format!("{}\n{}\n", list.contains(&v), self.distance(u, v));
            let pairs: String = (0..self.names.len()).map(pair).collect();
            format!("{}\n{}\n{pairs}", list.len(), names.join("\t"))
        };
        self.neighbors.iter().enumerate().map(of).collect()
    }
}
