//! Every shape of call that the constructors take.

use tersegraph_circular_permutation::{
    BuildError, ByRecord, CircularPermutationGraph as Circular, Graph, Options, VertexMap,
};

const OPTIONS: Options = Options::new();

fn degrees(built: Result<(Circular, VertexMap), BuildError>) -> Vec<u32> {
    ByRecord::from(built.unwrap()).degrees()
}

#[test]
fn types_are_inferred_from_either_side() {
    fn generic<T: Ord + Send>(chords: impl IntoIterator<Item = (T, T, i8)>) -> Vec<u32> {
        degrees(Circular::from_chords(chords, OPTIONS))
    }
    assert_eq!(generic([("a", "z", 0), ("b", "y", 0)]), [1, 1]);
    assert_eq!(degrees(Circular::from_chords::<u8, u8>([], OPTIONS)), [0_u32; 0]);
    assert_eq!(degrees(Circular::from_rings::<&str, u8, u8>(Vec::new(), OPTIONS)), [0_u32; 0]);
}

#[test]
fn borrowed_angles_cross_over_the_cut() {
    // The first chord ends at 1.2 turns, past the next copy of the second, which ends at 1.1.
    let chords = vec![(0.9, 0.2, 1), (0.1, 0.1, 0), (0.5, 0.5, 0)];
    assert_eq!(degrees(Circular::from_chords(&chords, OPTIONS)), [1, 1, 0]);
    let rings = vec![("b", 0.1, 0.2, 0), ("a", 0.2, 0.1, 0), ("b", 0.2, 0.1, 0)];
    assert_eq!(degrees(Circular::from_rings(&rings, OPTIONS)), [1, 0, 1]);
}

#[test]
fn a_nan_names_its_record() {
    let error = Some(BuildError::NotANumber { record: 1 });
    assert_eq!(Circular::from_chords([(0, 0.5, 0), (1, f32::NAN, 1)], OPTIONS).err(), error);
    assert_eq!(Circular::from_rings([(0, 0.5, 0, 0), (0, f64::NAN, 1, 0)], OPTIONS).err(), error);
}
