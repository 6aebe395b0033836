//! PACE tree decompositions: `s td BAGS LARGEST VERTICES`, a line `b ID VERTEX...` for each bag,
//! and a line for each edge of the tree. Comments `c vertex ID NAME` above them may name the vertices.

use tersegraph_model::{Model, Options, RecordList, Records, Skip, bags_model};
use tersegraph_values::{Message, Result, phrase, quote};

use super::dimacs::{advance_past_comments, check_declared, count, id, is_comment, size};
use crate::text::Lines;

pub(crate) fn read(
    lines: &mut Lines<'_>,
    options: &Options,
    warnings: &mut Vec<Message>,
) -> Result<(Model, Records)> {
    let mut names = Names::new(options)?;
    let (bag_count, largest, vertex_count) = header(lines, &mut names)?;
    let header_line = lines.number();
    lines.skip(Skip::Header);
    let (mut members, mut bags, mut bag) = (Vec::new(), Vec::new(), Vec::new());
    let (mut edges, mut edge_lines) = (Vec::new(), Vec::new());
    while advance_past_comments(lines)? {
        let line = lines.number();
        let text = lines.text();
        let mut words = text.split_whitespace().peekable();
        if words.next_if_eq(&"b").is_some() {
            let number = id(words.next(), "bag", bag_count, line)?;
            bag.clear();
            for word in words {
                bag.push(id(Some(word), "vertex", vertex_count, line)?);
            }
            bag.sort_unstable();
            bag.dedup();
            bags.push((number, line, members.len()..members.len() + bag.len()));
            members.extend_from_slice(&bag);
        } else if words.clone().count() == 2 {
            let mut end = || id(words.next(), "bag", bag_count, line);
            edges.push((end()?, end()?));
            edge_lines.push(line);
        } else {
            return Err(Message::at(
                line,
                "expected a bag (`b ID VERTEX...`) or an edge (`BAG BAG`)",
            ));
        }
    }
    bags.sort_unstable_by_key(|&(number, line, _)| (number, line));
    if let Some([(number, first, _), (_, line, _)]) =
        bags.windows(2).find(|pair| pair[0].0 == pair[1].0)
    {
        return Err(Message::at(
            *line,
            format!("bag {} is already given on line {first}", number + 1),
        ));
    }
    if bags.len() < bag_count {
        let missing = bags.iter().zip(0..).take_while(|(bag, number)| bag.0 == *number).count() + 1;
        let cause =
            format!("the header declares {bag_count} bags, but bag {missing} has no `b` line");
        return Err(Message::at(header_line, cause));
    }
    check_declared(vertex_count, members.len(), header_line)?;
    let bags: Vec<_> = bags.into_iter().map(|(.., range)| range).collect();
    let widest = bags.iter().map(ExactSizeIterator::len).max().unwrap_or(0);
    if widest as u64 != largest {
        let cause = format!(
            "the header says the largest bag holds {largest} vertices, but it holds {widest}"
        );
        warnings.push(Message::new(cause));
    }
    let model = bags_model(vertex_count, (members, bags), (edges, edge_lines));
    Ok((model, names.into_records(vertex_count, header_line)?))
}

fn header(lines: &mut Lines<'_>, names: &mut Names) -> Result<(usize, u64, usize)> {
    const EXPECTED: &str = "a tree decomposition starts with `s td BAGS LARGEST_BAG VERTICES`";
    while lines.advance()? {
        let line = lines.number();
        let text = lines.text();
        if is_comment(text) {
            names.note(text, line)?;
            lines.skip_remark();
            continue;
        }
        let mut words = text.split_whitespace();
        if (words.next(), words.next()) != (Some("s"), Some("td")) {
            return Err(Message::at(line, EXPECTED));
        }
        let bags = count(words.next(), "bags", line)?;
        let largest = size(words.next(), "vertices in the largest bag", line)?;
        return Ok((bags, largest, count(words.next(), "vertices", line)?));
    }
    Err(Message::new(EXPECTED))
}

/// The vertices that comments have named so far, if `--name` asks for that.
struct Names(Option<RecordList>);

impl Names {
    fn new(options: &Options) -> Result<Self> {
        match options.name.as_deref() {
            Some(column) if !column.eq_ignore_ascii_case("name") => {
                Err(Message::new(format!("a tree of bags has no column {}", quote(column)))
                    .remedy("{--name name} reads its `c vertex ID NAME` lines"))
            }
            column => Ok(Self(column.map(|_| RecordList::default()))),
        }
    }

    fn note(&mut self, comment: &str, line: u64) -> Result<()> {
        let named = comment.strip_prefix("c vertex ").and_then(|rest| rest.split_once(' '));
        let (Some(records), Some((id, name))) = (&mut self.0, named) else { return Ok(()) };
        if id.parse() != Ok(records.len() + 1) {
            return Err(Message::at(
                line,
                format!("expected the name of vertex {}", records.len() + 1),
            ));
        }
        records.push(line)?;
        records.push_name(line, name)
    }

    fn into_records(self, vertex_count: usize, header_line: u64) -> Result<Records> {
        match self.0 {
            Some(records) if records.len() != vertex_count => Err(Message::at(
                header_line,
                phrase!(
                    "there are {} vertices, but {} lines `c vertex ID NAME` above for {--name}",
                    vertex_count.to_string(),
                    records.len().to_string()
                ),
            )),
            records => Ok(records.unwrap_or_else(|| RecordList::declared(vertex_count)).0),
        }
    }
}
