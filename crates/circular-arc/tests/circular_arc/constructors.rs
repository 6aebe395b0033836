//! Every shape of call that the constructors take.

use tersegraph_circular_arc::{
    BuildError, ByRecord, CircularArc, CircularArcGraph, Graph, Options, VertexMap,
};

const OPTIONS: Options = Options::new();

fn degrees(built: Result<(CircularArcGraph, VertexMap), BuildError>) -> Vec<u32> {
    ByRecord::from(built.unwrap()).degrees()
}

#[test]
fn types_are_inferred_from_either_side() {
    fn generic<T: Ord + Send>(arcs: impl IntoIterator<Item = CircularArc<T>>) -> Vec<u32> {
        degrees(CircularArcGraph::from_arcs(arcs, OPTIONS))
    }
    struct Shift(u8, u8);
    impl From<Shift> for CircularArc<u8> {
        fn from(Shift(start, end): Shift) -> Self {
            Self::new(start, end)
        }
    }
    assert_eq!(generic([CircularArc::new("x", "b"), CircularArc::whole("c")]), [1, 1]);
    assert_eq!(degrees(CircularArcGraph::from_arcs::<u32>([], OPTIONS)), [0_u32; 0]);
    assert_eq!(
        degrees(CircularArcGraph::from_circles::<&str, u32>(Vec::new(), OPTIONS)),
        [0_u32; 0]
    );
    let shifts = [Shift(22, 7), Shift(6, 9)].into_iter().map(Into::into);
    assert_eq!(degrees(CircularArcGraph::from_arcs(shifts, OPTIONS)), [1, 1]);
}

#[test]
fn borrowed_floats_meet_where_they_share_a_point() {
    let positions = [f64::NEG_INFINITY, -1.5, -0.0, 0.0, 2.0];
    let pairs = positions.iter().flat_map(|&start| positions.map(|end| (start, end)));
    let model: Vec<_> = pairs.filter(|(start, end)| start != end).collect();
    let holds = |(start, end): (f64, f64), at: f64| {
        if start < end { start <= at && at < end } else { start <= at || at < end }
    };
    let arcs: Vec<_> = model.iter().map(|&(start, end)| CircularArc::new(start, end)).collect();
    let graph = ByRecord::from(CircularArcGraph::from_arcs(&arcs, OPTIONS).unwrap());
    for (&a, u) in model.iter().zip(0..) {
        for (&b, v) in model.iter().zip(0..) {
            let meet = positions.iter().any(|&at| holds(a, at) && holds(b, at));
            assert_eq!(graph.adjacent(u, v), u != v && meet, "{a:?} and {b:?}");
        }
    }
    let named = vec![("b", arcs[0]), ("a", arcs[0]), ("b", CircularArc::whole(0.5))];
    assert_eq!(degrees(CircularArcGraph::from_circles(&named, OPTIONS)), [1, 0, 1]);
}

#[test]
fn a_nan_names_its_record() {
    let error = Some(BuildError::NotANumber { record: 1 });
    for bad in [CircularArc::whole(f32::NAN), CircularArc::new(1.0, f32::NAN)] {
        let arcs = [CircularArc::new(2.0, 3.0), bad];
        assert_eq!(CircularArcGraph::from_arcs(arcs, OPTIONS).err(), error);
        assert_eq!(CircularArcGraph::from_circles(arcs.map(|arc| (7, arc)), OPTIONS).err(), error);
    }
}
