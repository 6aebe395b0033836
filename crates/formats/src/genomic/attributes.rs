//! The last column of GFF3 (`key=a,b;...`) and of GTF (`key "a"; key "b"; ...`).

use std::borrow::Cow;

use super::row::unescape;

/// The values under `key`. The key's own letter case is preferred.
pub(super) fn values<'a>(attributes: &'a str, key: &str) -> Vec<Cow<'a, str>> {
    if !is_gtf(attributes) {
        let list = under(attributes.split(';').filter_map(gff3_pair), key).into_iter().next();
        return list.into_iter().flat_map(|list| list.trim().split(',')).map(unescape).collect();
    }
    // In `"C:\"` the backslash is a character like any other, and only then do the quotes pair up.
    let escapes = attributes.contains("\\\"") && Quotes::new(true).pair_up(attributes);
    let mut quotes = Quotes::new(escapes);
    let comment = attributes
        .contains('#')
        .then(|| attributes.find(|c| quotes.is_outside(c) && c == '#'))
        .flatten();
    let mut quotes = Quotes::new(escapes);
    let pairs = attributes[..comment.unwrap_or(attributes.len())]
        .split(|c| quotes.is_outside(c) && c == ';')
        .filter_map(|pair| pair.trim().split_once(['=', ' ']));
    let unquote = |value: &'a str| match value.strip_prefix('"').and_then(|v| v.strip_suffix('"')) {
        Some(inside) if escapes => inside.replace("\\\"", "\"").into(),
        _ => value.trim_matches('"').into(),
    };
    let mut values: Vec<_> = under(pairs, key).into_iter().map(str::trim).map(unquote).collect();
    values.dedup();
    values
}

/// Only GTF has quotes and comments. A GFF3 key may hold a space, so the first pair's `=` decides.
fn is_gtf(attributes: &str) -> bool {
    let attributes = attributes.trim_start();
    let key = attributes.split([';', '"']).next().unwrap_or_default();
    !key.contains('=') && attributes.chars().find(|c| matches!(c, '=' | ' ')) == Some(' ')
}

fn gff3_pair(pair: &str) -> Option<(&str, &str)> {
    let (name, value) = pair.split_once('=').or_else(|| pair.trim().split_once(' '))?;
    Some((name.trim(), value))
}

fn under<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>, key: &str) -> Vec<&'a str> {
    let alike: Vec<_> = pairs.filter(|(name, _)| name.eq_ignore_ascii_case(key)).collect();
    let any_exact = alike.iter().any(|&(name, _)| name == key);
    alike.into_iter().filter(|&(name, _)| !any_exact || name == key).map(|(_, v)| v).collect()
}

/// Follows the quotes of a text, given each of its characters in turn.
struct Quotes {
    /// Whether a backslash takes the meaning from the character after it.
    escapes: bool,
    open: bool,
    after_backslash: bool,
}

impl Quotes {
    fn new(escapes: bool) -> Self {
        Self { escapes, open: false, after_backslash: false }
    }

    fn is_outside(&mut self, c: char) -> bool {
        self.open ^= c == '"' && !self.after_backslash;
        self.after_backslash = self.escapes && self.open && c == '\\' && !self.after_backslash;
        !self.open
    }

    fn pair_up(mut self, text: &str) -> bool {
        text.chars().fold(true, |_, c| self.is_outside(c))
    }
}
