//! Standard output and standard error.

use std::fmt::Display;
use std::io::{self, Write};

use anyhow::{Context, Result};

/// How much is gathered before a write: a pipe's capacity.
const CHUNK_BYTES: usize = 64 << 10;

pub const CANNOT_WRITE: &str = "cannot write to standard output";

/// Says something on standard error, and goes on even if that is closed.
pub fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "tersegraph: {message}");
}

pub fn warn(file: &str, warnings: &[impl Display]) {
    warnings.iter().for_each(|warning| tell(format_args!("warning: {file}: {warning}")));
}

/// Writes `bytes` to standard output now.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(bytes.as_ref()).and_then(|()| out.flush()).context(CANNOT_WRITE)
}

#[inline]
pub fn push_number(text: &mut Vec<u8>, number: u64) {
    text.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}

pub fn push_text(text: &mut Vec<u8>, value: impl Display) {
    write!(text, "{value}").expect("a vector takes any bytes");
}

/// A number that is not negative, rounded to ten significant digits, with no exponent or trailing zero.
pub fn push_real(text: &mut Vec<u8>, number: f64) {
    if number == 0.0 {
        return text.push(b'0');
    }
    let places = (9.0 - number.log10().floor()).max(1.0) as usize;
    let digits = format!("{number:.places$}");
    text.extend_from_slice(digits.trim_end_matches('0').trim_end_matches('.').as_bytes());
}

/// A distance, or `inf`.
pub fn push_distance(text: &mut Vec<u8>, distance: Option<u32>) {
    match distance {
        Some(distance) => push_number(text, distance.into()),
        None => text.extend_from_slice(b"inf"),
    }
}

/// Prints a line for each item; `fill` appends its text.
pub fn lines<T>(
    items: impl IntoIterator<Item = T>,
    mut fill: impl FnMut(&mut Vec<u8>, T),
) -> Result<()> {
    try_lines(items, |text, item| {
        fill(text, item);
        Ok(())
    })
}

/// As [`lines`], until `fill` fails.
pub fn try_lines<T>(
    items: impl IntoIterator<Item = T>,
    mut fill: impl FnMut(&mut Vec<u8>, T) -> Result<()>,
) -> Result<()> {
    let mut text = Vec::with_capacity(2 * CHUNK_BYTES);
    for item in items {
        fill(&mut text, item)?;
        text.push(b'\n');
        if text.len() >= CHUNK_BYTES {
            print(&text)?;
            text.clear();
        }
    }
    print(&text)
}
