//! A forest of bags, growing to the right.

use crate::captions::Captions;
use crate::paint::Paint;
use crate::svg::{Escaped, INK, MARGIN, MUTED, Svg, fitted, text_width};

const ROW: f64 = 32.0;
const BOX_HEIGHT: f64 = 24.0;
const GAP: f64 = 26.0;
const PADDING: f64 = 8.0;
/// The most vertices written in a bag, and the longest name. The tooltip has them all.
const SHOWN: usize = 12;
const NAME_WIDTH: f64 = 90.0;

#[derive(Clone, Default)]
struct Node {
    parent: Option<usize>,
    depth: usize,
    /// The heights of its first and last child, or its own if it is a leaf.
    rows: Option<(f64, f64)>,
}

/// Draws `bags` of records, joined by `edges` that form a forest.
pub fn draw(svg: &mut Svg, bags: &[Vec<u32>], edges: &[(usize, usize)], captions: &Captions<'_>) {
    let (mut nodes, preorder) = hang(bags.len(), edges);
    let mut inner = vec![false; bags.len()];
    nodes.iter().filter_map(|node| node.parent).for_each(|parent| inner[parent] = true);
    for &leaf in preorder.iter().filter(|&&bag| !inner[bag]) {
        nodes[leaf].rows = Some((svg.bottom + ROW / 2.0, svg.bottom + ROW / 2.0));
        svg.bottom += ROW;
    }
    let mut y = vec![0.0; bags.len()];
    for &bag in preorder.iter().rev() {
        y[bag] = nodes[bag].rows.map_or(0.0, |(first, last)| (first + last) / 2.0);
        if let Some(parent) = nodes[bag].parent {
            nodes[parent].rows = Some((y[bag], nodes[parent].rows.map_or(y[bag], |rows| rows.1)));
        }
    }

    let texts: Vec<_> = bags.iter().map(|bag| words(bag, captions)).collect();
    let width = |bag: usize| {
        PADDING * 2.0 + texts[bag].iter().map(|(word, _)| text_width(word)).sum::<f64>()
    };
    let mut x = vec![MARGIN; nodes.iter().map(|node| node.depth + 2).max().unwrap_or(1)];
    for depth in 1..x.len() {
        let column = (0..bags.len()).filter(|&bag| nodes[bag].depth == depth - 1);
        x[depth] = x[depth - 1] + column.map(width).fold(0.0, f64::max) + GAP;
    }
    svg.width = (x[x.len() - 1] - GAP + MARGIN).max(360.0);
    for (bag, node) in nodes.iter().enumerate() {
        let left = x[node.depth];
        if let Some(parent) = node.parent {
            let (from, bend) = (x[node.depth - 1] + width(parent), left - GAP / 2.0);
            svg.line(
                [(from, y[parent]), (bend, y[parent]), (bend, y[bag]), (left, y[bag])],
                MUTED,
                1.0,
                "",
            );
        }
        let all: Vec<_> = bags[bag].iter().map(|&record| captions.name(record)).collect();
        let paint = Paint::of(bags[bag].iter().any(|&record| captions.is_highlighted(record)));
        svg.rectangle(
            (left, y[bag] - BOX_HEIGHT / 2.0),
            (width(bag), BOX_HEIGHT),
            paint,
            &all.join(", "),
        );
        let span = |(word, marked): &(String, Option<u32>)| match *marked {
            Some(record) => format!(
                r#"<tspan font-weight="bold" fill="{}">{}</tspan>"#,
                captions.paint(record).stroke,
                Escaped(word)
            ),
            None => Escaped(word).to_string(),
        };
        let spans: String = texts[bag].iter().map(span).collect();
        let (x, y) = (left + width(bag) / 2.0, y[bag] + 4.0);
        svg.element(format_args!(
            r#"<text x="{x:.1}" y="{y:.1}" text-anchor="middle" fill="{INK}" xml:space="preserve">{spans}</text>"#
        ));
    }
    svg.bottom += 10.0;
}

/// The pieces of a bag's text, each with its record if it has a colour of its own.
fn words(bag: &[u32], captions: &Captions<'_>) -> Vec<(String, Option<u32>)> {
    let mut words = Vec::new();
    for &record in bag.iter().take(SHOWN) {
        let name = fitted(&captions.name(record), NAME_WIDTH).unwrap_or_else(|| "…".into());
        let is_marked = captions.classes.is_some() || captions.is_highlighted(record);
        words.extend([(name, is_marked.then_some(record)), (", ".into(), None)]);
    }
    words.pop();
    if bag.len() > SHOWN {
        words.push((format!(" and {} more", bag.len() - SHOWN), None));
    }
    words
}

/// Hangs each tree from its first bag, and lists the bags in preorder.
fn hang(count: usize, edges: &[(usize, usize)]) -> (Vec<Node>, Vec<usize>) {
    let mut around = vec![Vec::new(); count];
    for &(a, b) in edges {
        around[a].push(b);
        around[b].push(a);
    }
    let (mut nodes, mut seen, mut preorder) =
        (vec![Node::default(); count], vec![false; count], Vec::new());
    let mut stack: Vec<_> = (0..count).rev().map(|root| (root, Node::default())).collect();
    while let Some((bag, node)) = stack.pop() {
        if !std::mem::replace(&mut seen[bag], true) {
            let child = Node { parent: Some(bag), depth: node.depth + 1, rows: None };
            stack.extend(around[bag].iter().rev().map(|&next| (next, child.clone())));
            nodes[bag] = node;
            preorder.push(bag);
        }
    }
    (nodes, preorder)
}
