//! From text to answers by record, and through a saved file.

use std::io;

use tersegraph_dataset::formats::{GraphFormat, Model, Names};
use tersegraph_dataset::{
    AnyGraph, ByRecord, Dataset, ErrorKind, Family, Graph, Layout, Options, label_distance,
};
use tersegraph_graph::VertexMap;
use tersegraph_interval::IntervalGraph;
use tersegraph_store as store;
use tersegraph_testkit::conformance::check_graph;
use tersegraph_testkit::{Explicit, Rng, for_seeds, models};

const TALKS: &str = "talk,start,end\nLate,3,9\nEarly,0,4\nShort,4,5\nAlone,20,21\n";

fn talks() -> Dataset {
    Dataset::builder().name("talk").read(TALKS.as_bytes()).unwrap()
}

/// Checks the dataset, and what its saved bytes open as.
fn check(dataset: &Dataset, right: &Explicit) {
    check_graph(dataset.graph(), right);
    assert!(dataset.vertices().all(|v| dataset.degree(v) == right.neighbors(v).len()));
    assert_eq!(dataset.bfs_from(0), right.bfs(0, |v| v));
    let reopened = Dataset::builder().read(&dataset.to_bytes()[..]).unwrap();
    assert_eq!(reopened.family(), dataset.family());
    check_graph(reopened.graph(), right);
    let clique = dataset.maximum_clique().unwrap();
    assert!(clique.is_sorted());
    assert!(clique.iter().all(|&u| clique.iter().all(|&v| u == v || right.adjacent(u, v))));
    if dataset.family() == Family::CircularArc {
        return assert_eq!(dataset.minimum_coloring().unwrap_err().kind(), ErrorKind::Unsupported);
    }
    let colors = dataset.minimum_coloring().unwrap();
    assert_eq!(colors.class_count(), clique.len());
    assert!(dataset.edges().all(|(u, v)| colors.class_of(u) != colors.class_of(v)));
}

#[test]
fn shuffled_rows_answer_by_record_in_every_family() {
    for_seeds(8, |seed| {
        let mut rng = Rng::with_seed(seed);
        let n = rng.usize(1..100);
        let mut rows = models::random_intervals(&mut rng, n);
        rng.shuffle(&mut rows);
        let text: String = rows.iter().map(|row| format!("{},{}\n", row.start, row.end)).collect();
        let text = format!("start,end\n{text}");

        let right = Explicit::new(n, |a, b| models::overlap(&rows[a], &rows[b]));
        for family in [Family::Interval, Family::KProper, Family::CircularArc, Family::Chordal] {
            check(&Dataset::builder().family(family).read(text.as_bytes()).unwrap(), &right);
        }
        let pair = |at: usize| (rows[at].start, rows[at].end);
        let right = Explicit::new(n, |a, b| models::cross(&pair(a), &pair(b)));
        for family in [Family::Permutation, Family::CircularPermutation] {
            let rankings = Dataset::builder().upper("start").lower("end").family(family);
            check(&rankings.read(text.as_bytes()).unwrap(), &right);
        }
    });
}

#[test]
fn names_rows_and_the_model_are_kept_on_request() {
    let named = talks();
    assert_eq!((named.record_named("Short").unwrap(), &*named.name(1)), (2, "Early"));
    assert_eq!(named.record_named("Lunch").unwrap_err().kind(), ErrorKind::NoSuchRecord);
    assert!(named.row(0).is_none() && named.model().is_none());
    assert!(named.heap_size() > named.graph().heap_size());
    let mut edges = Vec::new();
    named.write_edges(&mut edges, GraphFormat::Tsv).unwrap();
    assert_eq!(edges, b"Late\tEarly\nLate\tShort\n");

    let whole = Dataset::builder().keep_rows(true).keep_model(true).read(TALKS.as_bytes()).unwrap();
    assert_eq!((whole.row(1), whole.delimiter()), (Some("Early,0,4"), ','));
    assert_eq!((whole.record_named("4").unwrap(), &*whole.name(0)), (3, "1"));
    assert!(matches!(whole.model(), Some(Model::Intervals(_))));
    assert!(format!("{whole:?}").len() < 100);
}

#[test]
fn a_saved_file_opens_in_all_three_ways() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("talks.tsg");
    talks().save(&path).unwrap();
    assert_eq!(Dataset::open(&path).unwrap().record_named("Alone").unwrap(), 3);
    let (_, map, names): (AnyGraph, VertexMap, Option<Names>) = store::open(&path).unwrap();
    assert_eq!(names.unwrap().get(map.record(0) as u32), "Early");
    let graph: ByRecord<IntervalGraph> = store::open_graph(&path).unwrap();
    assert_eq!(graph.degrees(), [2, 1, 1, 0]);

    store::save_graph(&path, &graph).unwrap();
    assert_eq!(Dataset::open(&path).unwrap().degrees(), [2, 1, 1, 0]);
    let grid = Dataset::builder().options(Options::new().with_layout(Layout::Grid));
    assert!(grid.open(&path).unwrap().warnings()[0].contains("ignored"));
}

#[test]
fn errors_have_a_kind_a_place_and_the_warnings_before_them() {
    let absent = Dataset::open("absent.bed").unwrap_err();
    assert_eq!(absent.kind(), ErrorKind::Io(io::ErrorKind::NotFound));
    assert!(absent.to_string().contains("absent.bed"));

    let pentagon = "a b\nb c\nc d\nd e\ne a\na a\n";
    let outside = Dataset::builder().family(Family::Chordal).read(pentagon.as_bytes()).unwrap_err();
    assert_eq!(outside.kind(), ErrorKind::Input);
    assert!(outside.warnings().iter().any(|warning| warning.contains("self-loop")));

    let arcs = Dataset::builder().period("8").read(TALKS.as_bytes()).unwrap();
    assert_eq!(arcs.minimum_coloring().unwrap_err().kind(), ErrorKind::Unsupported);
}

#[test]
fn labels_and_tours_are_by_record() {
    let talks = talks();
    let labels: Vec<_> = talks.labels().unwrap().collect();
    let from_early = labels.iter().map(|label| label_distance(&labels[1], label, None).unwrap());
    assert!(from_early.eq([Some(1), Some(0), Some(2), None]));

    let text = "a,b\n3,1\n1,2\n2,4\n4,3\n";
    let path = Dataset::builder().upper("a").lower("b").read(text.as_bytes()).unwrap();
    let (oracle, labels) = path.oracle_labels().unwrap();
    let labels: Vec<_> = labels.collect();
    assert_eq!(label_distance(&labels[1], &labels[3], Some(&oracle)).unwrap(), Some(3));
    let tour = path.hamiltonian_path().unwrap().unwrap();
    assert!(tour == [1, 0, 2, 3] || tour == [3, 2, 0, 1], "{tour:?}");
    assert_eq!(path.hamiltonian_cycle().unwrap(), None);
}
