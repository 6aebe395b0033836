//! Arguments at and past the limits, and what `Debug` shows.

use tersegraph_bits::{
    BitVector, Bits, BlockPacked, EliasFano, Endpoints, EndpointsBuilder, Packed, Set,
};

fn bits(text: &str) -> Bits {
    text.bytes().map(|digit| digit == b'1').collect()
}

#[test]
#[should_panic(expected = "index out of range")]
fn a_bit_past_the_end_is_not_read() {
    bits("10").get(2);
}

#[test]
#[should_panic(expected = "index out of range")]
fn a_bit_past_the_end_is_not_set() {
    bits("10").set(2);
}

#[test]
#[should_panic(expected = "255 does not fit in 2 bits")]
fn a_field_must_fit() {
    Bits::default().push_field(255, 2);
}

#[test]
#[should_panic(expected = "at most 63 bits")]
fn a_whole_word_is_not_pushed() {
    Bits::default().push_field(0, 64);
}

#[test]
#[should_panic(expected = "at most 63 bits")]
fn a_whole_word_is_not_read() {
    bits("10").field(0, 64);
}

#[test]
#[should_panic(expected = "index out of range")]
fn rank_stops_at_the_length() {
    BitVector::from(bits("10")).rank1(3);
}

#[test]
#[should_panic(expected = "too few ones")]
fn select_needs_enough_ones() {
    BitVector::from(bits("10")).select1(1);
}

#[test]
#[should_panic(expected = "too few zeros")]
fn the_padding_holds_no_zeros() {
    BitVector::from(bits("10")).select0(1);
}

#[test]
#[should_panic(expected = "index out of range")]
fn positions_stop_at_the_length() {
    let _ = BitVector::from(bits("10")).positions(false, 0..3);
}

#[test]
#[should_panic(expected = "index out of range")]
fn packed_padding_is_not_read() {
    Packed::new(&[1]).get(1);
}

#[test]
#[should_panic(expected = "index out of range")]
fn block_padding_is_not_read() {
    BlockPacked::from_iter([1]).get(1);
}

#[test]
#[should_panic(expected = "must not fall")]
fn elias_fano_must_not_fall() {
    EliasFano::new(&[2, 1]);
}

#[test]
#[should_panic(expected = "index out of range")]
fn elias_fano_stops_at_the_length() {
    EliasFano::new(&[2]).get(1);
}

#[test]
#[should_panic(expected = "rise strictly")]
fn members_must_be_sorted() {
    Set::new(10, &[5, 3]);
}

#[test]
#[should_panic(expected = "rise strictly")]
fn members_must_differ() {
    Set::new(10, &[3, 3]);
}

#[test]
#[should_panic(expected = "member out of range")]
fn members_lie_below_the_bound() {
    Set::new(10, &[10]);
}

#[cfg(target_pointer_width = "64")]
#[test]
#[should_panic(expected = "below 2^32")]
fn the_bound_fits_32_bits() {
    Set::new(1 << 32, &[1]);
}

#[test]
#[should_panic(expected = "too few members")]
fn select_needs_enough_members() {
    Set::new(1000, &[1]).select(1);
}

#[test]
#[should_panic(expected = "not balanced")]
fn endpoints_must_balance() {
    Endpoints::new(bits("0110"));
}

#[test]
#[should_panic(expected = "index out of range")]
fn endpoints_stop_at_the_length() {
    Endpoints::new(bits("10")).ends_before(1);
}

#[test]
#[should_panic(expected = "with_end_index")]
fn ends_need_their_index() {
    Endpoints::new(bits("10")).starts_before(0);
}

#[test]
#[should_panic(expected = "interval 1 cannot reach 0")]
fn a_reach_is_not_before_its_interval() {
    EndpointsBuilder::new(2).extend(&[0, 0]);
}

#[test]
#[should_panic(expected = "interval 0 cannot reach 2")]
fn a_reach_is_not_past_the_last_interval() {
    EndpointsBuilder::new(2).extend(&[2]);
}

#[test]
#[should_panic(expected = "more intervals")]
fn the_builder_takes_no_extra_interval() {
    EndpointsBuilder::new(1).extend(&[0, 0]);
}

#[test]
#[should_panic(expected = "fewer intervals")]
fn the_builder_needs_every_interval() {
    EndpointsBuilder::new(1).finish();
}

#[test]
fn fields_of_every_width_come_back() {
    let mut string = Bits::default();
    for count in 0..64 {
        let (at, value) = (string.len(), (1 << count) / 3 * 2);
        string.push_field(value, count);
        assert_eq!((string.len() - at, string.field(at, 63)), (count as usize, value));
    }
    assert_eq!(string.field(usize::MAX, 63), 0);
}

#[test]
fn every_member_is_below_a_number_past_the_bound() {
    for (bound, step) in [(3000, 2), (3000, 20), (3000, 700), (u32::MAX, 1 << 30)] {
        let members: Vec<u32> = (0..bound).step_by(step).collect();
        let set = Set::new(bound as usize, &members);
        for past in [0, 1, 300, 1 << 20, usize::MAX] {
            assert_eq!(set.rank(set.bound().saturating_add(past)), members.len());
        }
    }
}

#[test]
fn elias_fano_holds_the_extremes() {
    for values in [&[0][..], &[u64::MAX], &[7; 3], &[0, u64::MAX], &[0, (1 << 60) + 1, 1 << 61]] {
        let coded = EliasFano::new(values);
        assert_eq!(Vec::from_iter((0..coded.len()).map(|i| coded.get(i))), values);
    }
}

#[test]
fn debug_prints_a_summary() {
    let values = Vec::from_iter(0..5000);
    for text in [
        format!("{:?}", Bits::zeros(5000)),
        format!("{:?}", BitVector::from(Bits::zeros(5000))),
        format!("{:?}", Packed::new(&values)),
        format!("{:?}", BlockPacked::from_iter(0..5000)),
        format!("{:?}", EliasFano::new(&[1; 5000])),
        format!("{:?}", Set::new(9000, &values)),
        format!("{:?}", Endpoints::new(bits(&"10".repeat(5000)))),
        format!("{:?}", EndpointsBuilder::new(5000)),
    ] {
        assert!(text.len() < 80 && text.contains("5000"), "{text}");
    }
}
