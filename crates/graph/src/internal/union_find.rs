//! Disjoint sets, as a union-find forest.

/// The root of the tree that holds `member`, with path halving. A root is its own parent.
pub fn find_root(parents: &mut [u32], mut member: u32) -> u32 {
    while parents[member as usize] != member {
        parents[member as usize] = parents[parents[member as usize] as usize];
        member = parents[member as usize];
    }
    member
}
