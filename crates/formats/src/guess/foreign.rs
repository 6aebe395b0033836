//! Text formats that are known and not read. Most would pass for an edge list.

use std::collections::{HashMap, HashSet};

use tersegraph_values::{Message, Result, is_word};

use crate::text::Row;

struct Foreign {
    name: &'static str,
    extensions: &'static [&'static str],
    /// Whether a sample, from its first line that is no comment, is in the format.
    starts: fn(&str) -> bool,
    /// How to get a file that is read.
    advice: &'static str,
}

const FORMATS: &[Foreign] = &[
    Foreign {
        name: "GraphML",
        extensions: &["graphml"],
        starts: |text| text.starts_with('<') && text.contains("<graphml"),
        advice: "in networkx, `read_graphml` and `write_edgelist` convert it",
    },
    Foreign {
        name: "GEXF",
        extensions: &["gexf"],
        starts: |text| text.starts_with('<') && text.contains("<gexf"),
        advice: "in networkx, `read_gexf` and `write_edgelist` convert it",
    },
    Foreign {
        name: "XML or HTML",
        extensions: &[],
        starts: |text| {
            ["<?xml", "<!doctype", "<html", "<table"].iter().any(|tag| begins(text, tag))
        },
        advice: "export its table as CSV",
    },
    Foreign {
        name: "GML",
        extensions: &["gml"],
        starts: |text| {
            let opens = |rest: &str| rest.trim_start().starts_with('[');
            text.starts_with("Creator \"") || text.strip_prefix("graph").is_some_and(opens)
        },
        advice: "in networkx, `read_gml` and `write_edgelist` convert it",
    },
    Foreign {
        name: "Pajek",
        extensions: &["paj", "pajek"],
        starts: |text| ["*vertices", "*network", "*edges", "*arcs"].iter().any(|w| begins(text, w)),
        advice: "in networkx, `read_pajek` and `write_edgelist` convert it",
    },
    Foreign {
        name: "DOT",
        extensions: &["dot", "gv"],
        starts: is_dot,
        advice: r#"`gvpr 'E{print(tail.name, "\t", head.name)}'` lists its edges"#,
    },
    Foreign {
        name: "JSON",
        extensions: &["jsonl", "ndjson", "cyjs"],
        starts: |text| {
            let mut marks = text.chars().filter(|c| !c.is_whitespace());
            matches!((marks.next(), marks.next()), (Some('{' | '['), Some('"' | '{' | '[' | '}')))
        },
        advice: "`jq -r` with `@tsv` turns its edges or records into rows",
    },
    Foreign {
        name: "iCalendar",
        extensions: &["ics", "ical"],
        starts: |text| begins(text, "begin:vcalendar") || begins(text, "begin:vevent"),
        advice: "export the calendar as CSV",
    },
    Foreign {
        name: "Newick or NEXUS",
        extensions: &["nwk", "newick", "nex", "nexus"],
        starts: |text| {
            (text.starts_with('(') && text.trim_end().ends_with(';'))
                || ["begin taxa;", "begin trees;"].iter().any(|block| begins(text, block))
        },
        advice: "in Biopython, `Phylo.to_networkx` gives a graph for `write_edgelist`",
    },
    LGL,
    ADJACENCY_LIST,
];

const LGL: Foreign = Foreign {
    name: "LGL",
    extensions: &["lgl"],
    starts: |_| false,
    advice: "in igraph, `Read_Lgl` and `write_ncol` convert it",
};

const ADJACENCY_LIST: Foreign = Foreign {
    name: "an adjacency list",
    extensions: &["adjlist"],
    starts: |_| false,
    advice: "in networkx, `read_adjlist` and `write_edgelist` convert it",
};

const ADJACENCY_MATRIX: Foreign = Foreign {
    name: "an adjacency matrix",
    extensions: &[],
    starts: |_| false,
    advice: "`scipy.io.mmwrite` writes it as Matrix Market",
};

impl Foreign {
    fn refusal(&self) -> Message {
        let refusal = Message::new(format!("this is {}, which is not read", self.name));
        refusal.remedy(self.advice.to_owned()).noting("if it is not, {--format} says what it is")
    }
}

/// Refuses a file by its extension or by how it starts.
pub(super) fn refuse(extension: &str, sample: &str) -> Result<()> {
    let text = skip_comments(sample);
    let by_text = FORMATS.iter().find(|format| (format.starts)(text));
    let by_extension = || FORMATS.iter().find(|format| format.extensions.contains(&extension));
    let known = by_text.or_else(by_extension).or_else(|| is_lgl(sample).then_some(&LGL));
    known.map_or(Ok(()), |format| Err(format.refusal()))
}

/// Refuses rows of numbers that make a square, perhaps under a header.
pub(super) fn refuse_matrix(rows: &[Row]) -> Result<()> {
    let below_header = rows.get(1..).unwrap_or_default();
    if is_matrix(rows) || is_matrix(below_header) {
        Err(ADJACENCY_MATRIX.refusal())
    } else {
        Ok(())
    }
}

/// Refuses rows that each give a vertex and then all its neighbours.
pub(super) fn refuse_adjacency_list(rows: &[Row]) -> Result<()> {
    if is_adjacency_list(rows) { Err(ADJACENCY_LIST.refusal()) } else { Ok(()) }
}

fn begins(text: &str, lower_case: &str) -> bool {
    text.get(..lower_case.len()).is_some_and(|start| start.eq_ignore_ascii_case(lower_case))
}

fn skip_comments(mut text: &str) -> &str {
    const COMMENTS: [(&str, &str); 4] = [("#", "\n"), ("%", "\n"), ("//", "\n"), ("/*", "*/")];
    loop {
        text = text.trim_start();
        let comment = COMMENTS.iter().find(|(open, _)| text.starts_with(open));
        match comment.and_then(|(_, close)| text.split_once(close)) {
            Some((_, rest)) => text = rest,
            None => return text,
        }
    }
}

fn is_dot(text: &str) -> bool {
    let Some((head, body)) = text.split_once('{') else { return false };
    let mut words = head.split_whitespace().skip_while(|word| word.eq_ignore_ascii_case("strict"));
    let is_keyword = |word: &str| ["graph", "digraph"].iter().any(|k| word.eq_ignore_ascii_case(k));
    // In `graph b {'weight': 1}` the first word is a vertex.
    words.next().is_some_and(is_keyword) && !head.trim().contains('\n') && !body.starts_with('\'')
}

/// LGL puts `# vertex` above a line for each neighbour, which may add a weight.
fn is_lgl(sample: &str) -> bool {
    let mut vertices = HashSet::new();
    let mut neighbors = HashSet::new();
    let mut weighted = false;
    for line in sample.lines() {
        match line.split_whitespace().take(3).collect::<Vec<_>>()[..] {
            [] => continue,
            ["#", name] => vertices.insert(name),
            _ if vertices.is_empty() => return false,
            [name] if !name.contains([',', ';', '#']) => neighbors.insert(name),
            [name, weight] if weight.parse::<f64>().is_ok() => {
                weighted = true;
                neighbors.insert(name)
            }
            _ => return false,
        };
    }
    // A column of words is no other format, but a column of numbers is a permutation.
    let named = !weighted && neighbors.iter().any(|name| is_word(name));
    vertices.len() > 1 && (named || !vertices.is_disjoint(&neighbors))
}

/// Whether the rows are a square of numbers with a diagonal of zeros, or with no others than 0 and 1.
fn is_matrix(rows: &[Row]) -> bool {
    /// So many rows may be all that the sample holds of a larger square.
    const MANY: usize = 100;
    let Some(n) = rows.first().map(Row::width) else { return false };
    let is_square = rows.len() == n || (MANY..n).contains(&rows.len());
    if n < 3 || !is_square || rows.iter().any(|row| row.width() != n) {
        return false;
    }
    let number = |field: &str| field.trim_matches(['[', ']']).parse::<f64>().ok();
    let mut entries = rows.iter().flat_map(|row| row.fields().take(n).map(number));
    let hollow = rows.iter().enumerate().all(|(at, row)| number(row.get(at)) == Some(0.0));
    entries.all(|entry| entry.is_some_and(|entry| hollow || entry == 0.0 || entry == 1.0))
}

fn is_adjacency_list(rows: &[Row]) -> bool {
    let row_of: HashMap<_, _> =
        rows.iter().map(|row| row.get(0).trim_end_matches(':')).zip(0..).collect();
    if row_of.len() < rows.len().max(2) {
        return false;
    }
    if rows.iter().all(|row| row.get(0).ends_with(':') || row.get(1) == ":") {
        return true;
    }
    // The fields of every row from this index on, each with the row's number.
    let fields_from = |first: usize| {
        rows.iter()
            .zip(0_usize..)
            .flat_map(move |(row, u)| (first..row.width()).map(move |at| (u, row.get(at))))
    };
    let further = fields_from(2).count();
    let widths: HashSet<_> = rows.iter().map(Row::width).collect();
    if widths.len() > 1 {
        // Unlike weights that some edges lack, the further fields are vertices.
        let seconds: HashSet<_> = rows.iter().map(|row| row.get(1)).collect();
        let known = fields_from(2).filter(|(_, v)| row_of.contains_key(v) || seconds.contains(v));
        let whole = fields_from(2).all(|(_, v)| v.parse::<u64>().is_ok());
        return known.count() * 2 > further || (whole && widths.len() > 2);
    }
    // Rows of one width are lists only if each neighbour lists the vertex in turn.
    let arcs_from = |first| fields_from(first).filter_map(|(u, v)| Some((u, *row_of.get(v)?)));
    let arcs: HashSet<_> = arcs_from(1).collect();
    arcs_from(2).count() * 2 > further
        && arcs_from(2).all(|(u, v)| u != v && arcs.contains(&(v, u)))
}
