//! Every family gives the explicit graph's answers, by record number, from text and when saved.

use std::fs;

use fastrand::Rng;

use crate::common::{Explicit, Shell, all_queries, numbers};

const N: usize = 24;
const LINE_FAMILIES: [&str; 5] = ["interval", "k-proper", "k-improper", "circular-arc", "chordal"];

fn check(text: &str, options: &str, truth: &Explicit) {
    let shell = Shell::with(&[("in", text)]);
    shell.run(&format!("build in {options} -o saved.tsg"));
    let queries = all_queries(&truth.names);
    for graph in [&format!("in {options}"), "saved.tsg"] {
        assert_eq!(
            shell.piped(&format!("query {graph}"), &queries),
            truth.all_answers(),
            "{options}\n{text}"
        );
    }
    assert_eq!(shell.info("saved.tsg"), shell.info(&format!("in {options}")), "{options}");

    let degrees: Vec<_> =
        truth.neighbors.iter().zip(1..).map(|(list, v)| vec![v, list.len()]).collect();
    assert_eq!(
        numbers(&shell.piped("degree -", fs::read(shell.path("saved.tsg")).unwrap())),
        degrees
    );
    let later = |u: usize| {
        truth.neighbors[u].iter().filter(move |&&v| u < v).map(move |v| vec![u + 1, v + 1])
    };
    assert_eq!(numbers(&shell.run("edges saved.tsg")), (0..N).flat_map(later).collect::<Vec<_>>());

    let visits = truth.bfs(0);
    let line = |&(v, parent, depth): &(usize, Option<usize>, usize)| {
        format!("{}\t{}\t{depth}\n", v + 1, parent.map_or("-", |parent| &truth.names[parent]))
    };
    assert_eq!(
        shell.run("bfs saved.tsg 1"),
        visits.iter().map(line).collect::<String>(),
        "{options}"
    );
    let (far, _, depth) = visits[visits.len() - 1];
    let path = numbers(&shell.run(&format!("path saved.tsg 1 {}", far + 1))).concat();
    assert_eq!((path[0], path[depth], path.len()), (1, far + 1, depth + 1));
    assert!(path.windows(2).all(|pair| truth.neighbors[pair[0] - 1].contains(&(pair[1] - 1))));

    let family = shell.info("saved.tsg")["family"].as_str().unwrap().to_owned();
    if family != "circular-arc" {
        check_optima(&shell, truth);
    }
    if !matches!(&*family, "chordal" | "circular-permutation") {
        check_labels(
            &shell,
            if family.ends_with("permutation") { "--oracle oracle" } else { "" },
            truth,
        );
    }
    for graph in [&format!("in {options}"), "saved.tsg"] {
        let picture = shell.run(&format!("draw {graph} -o -"));
        let picture = roxmltree::Document::parse(&picture).unwrap();
        let titles = picture.descendants().filter(|node| node.has_tag_name("title"));
        let drawn: Vec<_> = titles.flat_map(|title| title.text().unwrap().split(", ")).collect();
        assert!(truth.names.iter().all(|name| drawn.contains(&name.as_str())), "{options}");
    }
}

/// A clique as large as a colouring proves both best, and so for the complement.
fn check_optima(shell: &Shell, truth: &Explicit) {
    let run = |command: &str| numbers(&shell.run(&format!("{command} saved.tsg")));
    let meet = |u: usize, v: usize| truth.neighbors[u - 1].contains(&(v - 1));
    for (set, classes, adjacent) in
        [("clique", "color", true), ("independent-set", "clique-cover", false)]
    {
        let (set, classes) = (run(set).concat(), run(classes));
        assert!(
            set.is_sorted()
                && set.iter().all(|&u| set.iter().all(|&v| u == v || meet(u, v) == adjacent))
        );
        assert_eq!(classes.iter().map(|row| row[1]).max(), Some(set.len()));
        let fits =
            |a: &Vec<usize>, b: &Vec<usize>| a == b || a[1] != b[1] || meet(a[0], b[0]) != adjacent;
        assert!(classes.iter().all(|a| classes.iter().all(|b| fits(a, b))));
    }
    let mut all = [run("independent-set"), run("vertex-cover")].concat().concat();
    all.sort_unstable();
    assert!(all.into_iter().eq(1..=N));
}

fn check_labels(shell: &Shell, oracle: &str, truth: &Explicit) {
    let labels = shell.run(&format!("labels saved.tsg {oracle}"));
    let labels: Vec<_> = labels.lines().map(|line| line.split_once('\t').unwrap().1).collect();
    let pairs = (0..N).flat_map(|u| (0..N).map(move |v| (u, v)));
    let asked: String =
        pairs.clone().map(|(u, v)| format!("{} {}\n", labels[u], labels[v])).collect();
    let right: String = pairs.map(|(u, v)| truth.distance(u, v) + "\n").collect();
    assert_eq!(shell.piped(&format!("label-distance {oracle}"), asked), right);
}

/// Records of a group and two numbers, and their table.
fn table(mut record: impl FnMut(i32) -> (u8, i32, i32)) -> (Vec<(u8, i32, i32)>, String) {
    let rows: Vec<_> = (0..N as i32).map(&mut record).collect();
    let text = rows
        .iter()
        .fold("g,start,end\n".to_owned(), |text, (g, a, b)| format!("{text}{g},{a},{b}\n"));
    (rows, text)
}

fn dimacs(truth: &Explicit) -> String {
    let edges = truth
        .neighbors
        .iter()
        .zip(1..)
        .flat_map(|(list, u)| list.iter().map(move |v| format!("e {u} {}\n", v + 1)));
    format!("p edge {N} {}\n", edges.clone().count()) + &edges.collect::<String>()
}

#[test]
fn intervals() {
    let mut rng = Rng::with_seed(1);
    for (lengths, families) in [(0..9, &LINE_FAMILIES[..]), (4..5, &["proper-interval"])] {
        let (rows, text) = table(|_| {
            let start = rng.i32(-10..10);
            (rng.u8(0..2), start, start + rng.i32(lengths.clone()))
        });
        let meet = |u: usize, v: usize| {
            rows[u].0 == rows[v].0 && rows[u].1 < rows[v].2 && rows[v].1 < rows[u].2
        };
        let truth = Explicit::new(N, meet);
        for family in families {
            check(&text, &format!("--group g --family {family}"), &truth);
            check(&dimacs(&truth), &format!("--family {family} --no-distance-index"), &truth);
        }
    }
}

#[test]
fn arcs() {
    let mut rng = Rng::with_seed(2);
    let (rows, text) = table(|index| {
        let start = rng.i32(0..20);
        (rng.u8(0..2), start, if index == 5 { start + 25 } else { (start + rng.i32(0..7)) % 20 })
    });
    let covers = |(_, start, end): (u8, i32, i32), at: i32| {
        end - start >= 20 || (at - start).rem_euclid(20) <= (end - start).rem_euclid(20)
    };
    let meet = |u: usize, v: usize| {
        rows[u].0 == rows[v].0 && (covers(rows[u], rows[v].1) || covers(rows[v], rows[u].1))
    };
    for layout in ["array", "grid"] {
        check(
            &text,
            &format!("--group g --period 20 --closed --layout {layout}"),
            &Explicit::new(N, meet),
        );
    }
}

#[test]
fn rankings() {
    let mut rng = Rng::with_seed(3);
    let (rows, text) = table(|_| (rng.u8(0..2), rng.i32(0..9), rng.i32(0..9)));
    let meet = |u: usize, v: usize| {
        rows[u].0 == rows[v].0 && (rows[u].1 - rows[v].1) * (rows[u].2 - rows[v].2) < 0
    };
    let truth = Explicit::new(N, meet);
    for variant in ["", "--layout grid", "--store-degrees", "--family circular-permutation"] {
        check(&text, &format!("--group g --upper 2 --lower 3 {variant}"), &truth);
    }
    check(&dimacs(&truth), "--family permutation", &truth);

    let lower: Vec<_> = (0..N).map(|v| if v % 2 == 0 { v + 3 } else { v - 1 }).collect();
    let truth = Explicit::new(N, |u, v| (u < v) != (lower[u] < lower[v]));
    check(&format!("{lower:?}"), "--family bipartite-permutation", &truth);
    check(&dimacs(&truth), "", &truth);
}

#[test]
fn circular_rankings() {
    let n = N as i32;
    let unrolled: Vec<_> = (0..n).map(|v| if v % 2 == 0 { v + 2 } else { v - 2 }).collect();
    let row = |(v, y): (usize, &i32)| format!("{v},{},{}\n", y.rem_euclid(n), y.div_euclid(n));
    let text: String = unrolled.iter().enumerate().map(row).collect();
    let crosses = |u: usize, v: usize, shift: i32| {
        (u as i32 - v as i32 + shift) * (unrolled[u] - unrolled[v] + shift) < 0
    };
    let truth = Explicit::new(N, |u, v| [-n, 0, n].into_iter().any(|shift| crosses(u, v, shift)));
    check(&text, "--upper 1 --lower 2 --wrap 3", &truth);
}

#[test]
fn bags() {
    // Bag b holds vertex b and the two above it in a binary tree.
    let bag = |b: usize| [b, b / 2, b / 4].map(|v| v.max(1));
    let line = |b| format!("b {b} {} {} {}\n", bag(b)[0], bag(b)[1], bag(b)[2]);
    let edges = (2..=N).map(|b| format!("{b} {}\n", b / 2));
    let text = format!("s td {N} 3 {N}\n") + &(1..=N).map(line).chain(edges).collect::<String>();
    let truth = Explicit::new(N, |u, v| {
        (1..=N).any(|b| bag(b).contains(&(u + 1)) && bag(b).contains(&(v + 1)))
    });
    check(&text, "", &truth);
    check(&dimacs(&truth), "--family chordal", &truth);
}
