//! Forges the index of a saved graph, and asks it everything. A wrong answer or a panic is allowed. A memory
//! error, an endless loop or a huge allocation is not.

use std::hint::black_box;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use tersegraph::dataset::internal::{Measure, Optimum};
use tersegraph::{Dataset, Graph};

/// Only this many vertices of a graph are asked about one by one.
const ASKED: usize = 12;
/// A graph above this size gets no question about the whole of it, so that a run stays quick.
const SWEPT: usize = 100;

/// Gives the fields of the index a checksum that fits them, and then the file.
fn seal(file: &mut [u8]) -> Option<()> {
    let index = file.windows(4).position(|name| name == b"INDX")? + 12;
    let fields = u16::from_le_bytes(*file.get(index + 8..)?.first_chunk()?);
    let (summed, rest) = file[index..].split_at_mut_checked(16 + 8 * usize::from(fields))?;
    *rest.first_chunk_mut()? = crc32fast::hash(summed).to_le_bytes();
    let (header, payload) = file.split_at_mut_checked(24)?;
    header[20..].copy_from_slice(&crc32fast::hash(payload).to_le_bytes());
    Some(())
}

fn attempt<T>(question: impl FnOnce() -> T) {
    black_box(panic::catch_unwind(AssertUnwindSafe(question)).is_ok());
}

/// Takes a saved file with an index.
pub fn mapped(data: &[u8]) {
    // libFuzzer's own hook would end the run at a panic.
    static QUIET: Once = Once::new();
    QUIET.call_once(|| panic::set_hook(Box::new(|_| {})));
    let mut file = data.to_vec();
    if seal(&mut file).is_none() {
        return;
    }
    let Ok(dataset) = Dataset::builder().open_bytes(file) else { return };
    ask_about_some(&dataset);
    if dataset.vertex_count() <= SWEPT {
        ask_about_all(&dataset);
    }
}

fn ask_about_some(dataset: &Dataset) {
    let some = dataset.vertices().step_by(dataset.vertex_count() / ASKED + 1);
    for (u, v) in some.clone().zip(some.rev()) {
        attempt(|| (dataset.adjacent(u, v), dataset.degree(u)));
        attempt(|| dataset.record_named(&dataset.name(u)));
        attempt(|| dataset.neighbors(u).count());
        attempt(|| dataset.append_neighbors(u, &mut Vec::new()));
        attempt(|| dataset.distance(u, v));
        attempt(|| dataset.shortest_path(u, v).map(Iterator::count));
        attempt(|| dataset.find(&format!("{}..{}", 50 * u.min(v), 60 * u.max(v))));
    }
    attempt(|| dataset.find("chr1").or_else(|_| dataset.find("9:00..12:00")));
    attempt(|| (dataset.heap_size(), dataset.component_count(), dataset.explain()));
}

fn ask_about_all(dataset: &Dataset) {
    attempt(|| dataset.degrees());
    attempt(|| (dataset.edge_count(), dataset.edges().count()));
    attempt(|| dataset.bfs_from(0));
    attempt(|| dataset.labels().map(Iterator::count));
    attempt(|| dataset.maximal_cliques().map(Iterator::count));
    attempt(|| dataset.overlaps(dataset).map(|overlaps| overlaps.pairs().count()));
    for (_, optimum) in Optimum::ALL {
        attempt(|| optimum.of(dataset, None));
    }
    for (_, measure) in Measure::ALL {
        attempt(|| measure.of(dataset));
    }
}
