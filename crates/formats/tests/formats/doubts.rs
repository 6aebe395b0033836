//! Files that read well, but perhaps not as they were meant.

use tersegraph_columns::{Array, Coded, Frame, Keys, Values};
use tersegraph_formats::Options;

use crate::common::{graph, quiet, refused, warned};

#[test]
fn a_width_that_counts_both_ends_asks_for_closed() {
    for text in [
        "seqnames\tstart\tend\twidth\nc\t1\t5\t5\nc\t5\t9\t5\n",
        "\"\",\"start\",\"end\",\"width\"\n\"1\",1,5,5\n\"2\",5,9,5\n",
        "Start End Length\n1 1 5 5\n2 5 9 5\n",
    ] {
        let warnings = crate::common::input(text, "").warnings;
        assert!(warnings[0].contains("counts both ends"), "{text:?}: {warnings:?}");
        assert!(!crate::common::input(text, "closed").warnings.concat().contains("--closed"));
        assert_eq!(graph(text, "closed"), "2: 1-2");
    }
    warned("from,to,len\n1,5,5\n", "start=from end=to", &["\"len\"", "--closed"]);
    quiet("start,end,width\n1,5,5\n5,9,4\n", "");
    quiet("start,end,width\n1,5,4\n5,9,4\n", "");
}

#[test]
fn names_that_pass_for_sequences_are_pointed_out() {
    let text = "Ann\t1\t5\nBo\t2\t6\nCy\t7\t9\n";
    warned(text, "", &["--start 2 --end 3 --name 1", "--format bed"]);
    assert_eq!(graph(text, "start=2 end=3 name=1"), "3: 1-2");
    quiet(text, "format=bed");
    quiet(text, "file=a.bed");
    quiet("chr1\t1\t5\nchr2\t2\t6\n", "");
    quiet("a\t1\t5\nb\t2\t6\na\t2\t6\n", "");
}

#[test]
fn times_of_a_stopwatch_are_pointed_out() {
    let advice = ["58:10 is read as hours", "0:58:10"];
    warned("a,b\n58:10,1\n1:01:00,2\n", "upper=a lower=b", &advice);
    refused("start,end\n58:10,1:01:00\n", "", &advice);
    let late = "start,end\n".to_owned() + &"1:01:00,1:02:00\n".repeat(3000) + "58:10,59:00\n";
    warned(&late, "", &advice);
    quiet("start,end\n22:00,25:30\n", "");
    quiet("start,end\n9:00,9:30:15\n22:00:00,25:30:00\n", "");

    let column = |values| Array { title: None, values, missing: None };
    let times = column(Values::Text(Coded::new(&[0, 1], ["58:10", "1:01:00"])));
    let keys = Keys::Rankings([times, column(Values::Signed(&[1, 2]))], None);
    let frame = Frame { keys, groups: Vec::new(), names: None };
    assert!(frame.read(&Options::default()).unwrap().warnings[0].to_string().contains(advice[0]));
}
