//! The long paths that large witnesses are made of.
//!
//! In the lists of minimal non-members (Lekkerkerker and Boland's, and Gallai's), all but a few
//! vertices of a large graph, or of its complement, form an induced path whose inner vertices have
//! the same neighbours off the path. The circular families have such witnesses too, and others.

use crate::NONE;
use crate::adjacency::{Adjacency, way_to_root};

/// No minimal non-member has a path this long that ends blindly, so beyond this length the
/// membership of a graph does not depend on how long such a dead end is. That holds in the
/// circular families as well, where a model of such a path or its complement can be subdivided.
const MARGIN: usize = 8;

/// A guess at the paths that a witness through the vertices `0..needed` runs along: a longest
/// shortest path in each connected set of vertices with the same neighbours among those.
///
/// A bad guess costs time only. Without a needed vertex the graph is a member, and so has no
/// asteroidal triple; each of those sets is therefore strung along one path.
pub(super) fn skeleton(graph: &Adjacency, needed: u32) -> Vec<u32> {
    let mut signature = vec![0u64; graph.len()];
    for v in 0..needed {
        let mixed = (u64::from(v) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let hash = (mixed ^ (mixed >> 32)).wrapping_mul(0xd6e8_feb8_6659_fd93);
        graph.neighbors(v).iter().for_each(|&u| signature[u as usize] ^= hash);
    }
    let mut parent = vec![NONE; graph.len()];
    let mut skeleton = Vec::new();
    for root in needed..graph.len() as u32 {
        if parent[root as usize] != NONE {
            continue;
        }
        let alike = |v: u32| v >= needed && signature[v as usize] == signature[root as usize];
        let members = graph.search([root], &mut parent, alike);
        members.iter().for_each(|&v| parent[v as usize] = NONE);
        let last = members.len() - 1;
        let other_end = graph.search([members[last]], &mut parent, alike)[last];
        let path = way_to_root(&parent, other_end);
        if path.len() > MARGIN {
            skeleton.extend(path);
        }
    }
    skeleton
}

/// Other vertices whose removal leaves a member if the removal of `v` does: those that lie, as `v`
/// does, deep inside one path of vertices with the same neighbours off the path.
pub(super) fn equivalent(graph: &Adjacency, v: u32) -> Vec<u32> {
    let (along, hubs): (Vec<u32>, Vec<u32>) =
        graph.neighbors(v).iter().partition(|&&u| graph.degree(u) == graph.degree(v));
    let [left, right] = along[..] else {
        return Vec::new();
    };
    let mut is_hub = vec![false; graph.len()];
    hubs.iter().for_each(|&u| is_hub[u as usize] = true);
    let walk = |first: u32| {
        let (mut from, mut at) = (v, first);
        let mut path = Vec::new();
        while at != v && graph.degree(at) == graph.degree(v) {
            let mut onward =
                graph.neighbors(at).iter().filter(|&&u| u != from && !is_hub[u as usize]);
            let (Some(&next), None) = (onward.next(), onward.next()) else {
                break;
            };
            path.push(at);
            (from, at) = (at, next);
        }
        (path, at == v)
    };
    let (mut one_way, closed) = walk(left);
    if closed {
        // On a ring every vertex is like every other.
        return one_way;
    }
    let (other_way, _) = walk(right);
    if one_way.len().min(other_way.len()) < MARGIN {
        return Vec::new();
    }
    one_way.truncate(one_way.len() - MARGIN);
    one_way.extend(&other_way[..other_way.len() - MARGIN]);
    one_way
}
