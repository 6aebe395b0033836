//! Lines of a group, a start, an end and a value.

use anyhow::Result;
use tersegraph::dataset::internal::Located;
use tersegraph_model::Written;

use crate::args::HeaderArg;
use crate::output;

/// Prints any header; `value` is the title of the last column.
pub fn print_header(header: &HeaderArg, input: &Located, value: &str) -> Result<()> {
    let groups = group_titles(input)?;
    header.print(
        &[],
        &Vec::from_iter(groups.iter().map(String::as_str).chain(["start", "end", value])),
    )
}

/// The columns that make up a group. A saved graph has forgotten their names.
fn group_titles(input: &Located) -> Result<Vec<String>> {
    let domain = input.domain()?;
    let known =
        input.findings.columns.iter().filter(|(role, _)| matches!(*role, "sequence" | "group"));
    let numbered = (1..).map(|n| if n == 1 { "group".into() } else { format!("group_{n}") });
    let count = match domain.group_count() {
        0 => known.clone().count(),
        1 if domain.group_name(0).is_empty() => 0,
        _ => domain.group_name(0).split('\t').count(),
    };
    Ok(known.map(|(_, title)| title.clone()).chain(numbered).take(count).collect())
}

/// Appends all but the value.
#[inline(always)]
pub fn push(text: &mut Vec<u8>, group: Option<&str>, ends: [Written<'_>; 2]) {
    if let Some(group) = group {
        text.extend_from_slice(group.as_bytes());
        text.push(b'\t');
    }
    for end in ends {
        match end.integer().map(u64::try_from) {
            // The formatter would take longer than all the rest.
            Some(Ok(at)) => output::push_number(text, at),
            _ => output::push_text(text, end),
        }
        text.push(b'\t');
    }
}
