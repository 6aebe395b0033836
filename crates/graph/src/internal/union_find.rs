//! Disjoint sets, as an array of leaders.

/// The root of `member` in a union-find forest, halving the path to it.
pub fn find_leader(leaders: &mut [u32], mut member: u32) -> u32 {
    while leaders[member as usize] != member {
        leaders[member as usize] = leaders[leaders[member as usize] as usize];
        member = leaders[member as usize];
    }
    member
}
