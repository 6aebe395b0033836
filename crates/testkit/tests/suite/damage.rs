//! The check of saved forms notices a value that checks nothing.

use serde::{Deserialize, Serialize};
use tersegraph_testkit::panic_of;
use tersegraph_testkit::saved::for_each_damaged;

#[derive(Serialize, Deserialize)]
#[serde(try_from = "u8")]
struct Even(u8);

impl TryFrom<u8> for Even {
    type Error = &'static str;

    fn try_from(number: u8) -> Result<Self, Self::Error> {
        number.is_multiple_of(2).then_some(Self(number)).ok_or("it is odd")
    }
}

#[test]
fn refusals_by_type_alone_do_not_count() {
    let panic = panic_of(|| _ = for_each_damaged(&(4_u8, [1_u32, 2]), drop)).unwrap();
    assert!(panic.contains("every form of the right types opens"), "{panic}");
}

#[test]
fn a_check_that_never_refuses_is_named() {
    let damage = for_each_damaged(&Even(4), |Even(number)| assert_eq!(number % 2, 0));
    damage.assert_refused_for(&["it is odd"]);
    let panic = panic_of(|| damage.assert_refused_for(&["it is odd", "it is zero"])).unwrap();
    assert!(panic.contains("nothing is refused as \"it is zero\""), "{panic}");
}
