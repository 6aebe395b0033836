//! What sets the fields of a row apart.

use tersegraph_values::{Message, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delimiter {
    /// One ASCII character.
    Char(u8),
    /// Any run of spaces and tabs.
    Spaces,
    /// Two spaces or more, as in aligned columns whose values hold single spaces.
    Gaps,
}

impl Delimiter {
    pub const TAB: Self = Self::Char(b'\t');

    /// The delimiters that are guessed, likeliest first.
    pub const GUESSES: [Self; 6] =
        [Self::TAB, Self::Char(b';'), Self::Char(b','), Self::Char(b'|'), Self::Spaces, Self::Gaps];

    /// The delimiter that the caller states, or else a first line such as Excel's `sep=;`.
    pub fn given(option: Option<u8>, sample: &str) -> Result<Option<Self>> {
        option.or_else(|| declared_delimiter(sample.lines().next()?)).map(Self::stated).transpose()
    }

    fn stated(byte: u8) -> Result<Self> {
        match byte {
            b' ' => Ok(Self::Spaces),
            b'"' | b'\n' | b'\r' | 0x80.. => Err(Message::new(
                "{--delimiter} must be an ASCII character, and no quote or line end",
            )),
            _ => Ok(Self::Char(byte)),
        }
    }

    /// The value of `--delimiter` that states it, if one does.
    pub fn as_option(self) -> Option<u8> {
        (self != Self::Gaps).then(|| self.as_char() as u8)
    }

    pub fn as_char(self) -> char {
        match self {
            Self::Char(byte) => byte.into(),
            Self::Spaces | Self::Gaps => ' ',
        }
    }

    #[inline(always)]
    pub(super) fn find(self, text: &str) -> Option<usize> {
        match self {
            Self::Char(byte) => position(text.as_bytes(), byte),
            Self::Spaces => text.find([' ', '\t']),
            Self::Gaps => text.find("  "),
        }
    }

    /// The number of bytes of padding that `text` starts with.
    #[inline(always)]
    pub(super) fn padding(self, text: &str) -> usize {
        text.bytes().take_while(|&b| b == b' ' || (b == b'\t' && self != Self::TAB)).count()
    }
}

/// The first `byte`, found eight at a time. A field is too short to repay a call of `memchr`.
#[inline(always)]
pub(super) fn position(bytes: &[u8], byte: u8) -> Option<usize> {
    const EACH: u64 = u64::MAX / 0xff;
    let (words, rest) = bytes.as_chunks();
    for (index, &word) in words.iter().enumerate() {
        let differences = u64::from_le_bytes(word) ^ (EACH * u64::from(byte));
        // The top bit of each zero byte. A borrow spoils only the bytes after the first.
        let zeros = differences.wrapping_sub(EACH) & !differences & (EACH * 0x80);
        if zeros != 0 {
            return Some(8 * index + zeros.trailing_zeros() as usize / 8);
        }
    }
    rest.iter().position(|&other| other == byte).map(|at| 8 * words.len() + at)
}

pub(super) fn declared_delimiter(line: &str) -> Option<u8> {
    match line.trim_matches('"').as_bytes() {
        &[b's', b'e', b'p', b'=', byte] => Some(byte),
        _ => None,
    }
}
