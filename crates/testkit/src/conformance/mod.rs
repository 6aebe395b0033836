//! Every trait method of any family against the explicit graph.
//!
//! Nothing here trusts the graph under test, even for the range of its vertices. The test
//! `faults` plants one in each method and expects it to be caught.

mod choices;
mod matrix;
mod measures;
mod optima;
mod orders;
mod queries;

pub use choices::{check_cliques, check_greedy, check_greedy_on_circles, check_weighted};
pub use matrix::check_matrix;
pub use measures::check_measures;
pub use optima::{
    check_clique_optima, check_dominating, check_independent_sets, check_lowest, check_optima,
    check_perfect,
};
pub use orders::{check_elimination_order, check_interval_order};
pub use queries::{check_answers, check_graph, check_out_of_range};
use tersegraph_graph::{Partition, Vertex};

use crate::Explicit;

/// The members of each class, on which all the methods of `partition` must agree.
fn checked_classes(partition: &Partition, right: &Explicit) -> Vec<Vec<Vertex>> {
    let class_of_each: Vec<_> = right.vertices().map(|v| partition.class_of(v)).collect();
    assert_eq!(partition.as_slice(), class_of_each);
    let mut classes = vec![vec![]; partition.class_count()];
    right.vertices().for_each(|v| classes[partition.class_of(v) as usize].push(v));
    assert!(classes.iter().all(|members| !members.is_empty()), "a class is empty");
    assert_eq!(partition.classes(), classes);
    classes
}
