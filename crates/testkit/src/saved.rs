//! Saving a graph, and damaging what was saved.

use std::collections::BTreeSet;

use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;
use tersegraph_graph::Graph;

use crate::Explicit;

/// What became of the damaged forms of a value.
#[derive(Debug, Default)]
pub struct Damage {
    /// How many still opened.
    opened: usize,
    /// Why others were refused, though every number in them fitted its type.
    reasons: BTreeSet<String>,
}

impl Damage {
    /// Asserts that each of `reasons` refused some form, so that the check behind it is in place,
    /// and that some forms got past all the checks and were looked at.
    #[track_caller]
    pub fn assert_refused_for(&self, reasons: &[&str]) {
        for reason in reasons {
            assert!(self.reasons.contains(*reason), "nothing is refused as {reason:?}: {self:?}");
        }
        assert!(self.opened > 0, "no damaged form opens");
    }
}

/// Checks that `graph` comes back the same, and that after any one change to its saved form it is
/// refused or is still a sound graph: `check` must accept it beside its own adjacency.
pub fn check_saved<G: Graph + Serialize + DeserializeOwned>(
    graph: &G,
    check: impl Fn(&G, &Explicit),
) -> Damage {
    let explicit =
        |graph: &G| Explicit::new(graph.vertex_count(), |u, v| graph.adjacent(u as u32, v as u32));
    let copy = reopened(graph);
    assert_eq!(copy.heap_size(), graph.heap_size());
    check(&copy, &explicit(graph));
    for_each_damaged(graph, |damaged| check(&damaged, &explicit(&damaged)))
}

/// `value` after a round trip.
pub fn reopened<T: Serialize + DeserializeOwned>(value: &T) -> T {
    serde_json::from_value(serde_json::to_value(value).expect("it saves")).expect("it opens")
}

/// Calls `check` on whatever still opens after one change to the saved form of `value`, and
/// asserts that its own checks refuse some changes. A number too large for its type does not count,
/// since serde refuses that for any value.
pub fn for_each_damaged<T: Serialize + DeserializeOwned>(
    value: &T,
    mut check: impl FnMut(T),
) -> Damage {
    let mut damage = Damage::default();
    for form in variations(&serde_json::to_value(value).expect("it saves")) {
        match serde_json::from_value(form).map_err(|error| error.to_string()) {
            Ok(opened) => {
                damage.opened += 1;
                check(opened);
            }
            Err(reason) if is_from_serde(&reason) => {}
            Err(reason) => _ = damage.reasons.insert(reason),
        }
    }
    assert!(!damage.reasons.is_empty(), "every form of the right types opens");
    damage
}

fn is_from_serde(reason: &str) -> bool {
    ["invalid value", "invalid type", "invalid length"].iter().any(|own| reason.starts_with(own))
}

fn variations(value: &Value) -> Vec<Value> {
    let mut all = vec![];
    match value {
        Value::Bool(bit) => all.push(Value::Bool(!bit)),
        Value::Number(number) => {
            let number = number.as_u64().unwrap_or(0);
            // Flipping two neighbours keeps the count of ones, which gets past the first checks.
            let flips = (0..64).flat_map(|bit| [number ^ 1 << bit, number ^ 3 << bit]);
            all.extend(
                flips
                    .chain([
                        0,
                        number.wrapping_add(1),
                        number.wrapping_sub(1),
                        u32::MAX.into(),
                        u64::MAX,
                    ])
                    .map(Value::from),
            );
        }
        Value::Array(items) => {
            for (at, item) in items.iter().enumerate() {
                let others = variations(item).into_iter().map(|other| vec![other]);
                let splice = |middle: Vec<Value>| {
                    Value::from([&items[..at], &middle, &items[at + 1..]].concat())
                };
                all.extend(others.chain([vec![], vec![item.clone(); 2]]).map(splice));
            }
        }
        Value::Object(fields) => {
            for (name, field) in fields {
                for other in variations(field) {
                    let mut copy = fields.clone();
                    copy.insert(name.clone(), other);
                    all.push(copy.into());
                }
            }
        }
        Value::Null | Value::String(_) => {}
    }
    all
}
