//! Why there is no picture.

use tersegraph_values::{Phrase, flag, phrase};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why there is no picture. Messages call [`Picture::range`](crate::Picture::range) `--range`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// This range cannot be read.
    Range(String),
    /// The range holds nothing.

    #[non_exhaustive]
    Empty {
        #[doc(hidden)]
        what: &'static str,
    },
    /// The picture would be a blur.

    #[non_exhaustive]
    TooMany {
        #[doc(hidden)]
        what: &'static str,
        /// How many are in view.
        count: usize,
        /// How many can be drawn.
        most: usize,
    },
}

/// The message, with its options as data.
impl From<&Error> for Phrase {
    fn from(error: &Error) -> Self {
        match *error {
            Error::Range(ref range) => phrase!(
                "{} is not FROM..TO, rising and in the input's notation",
                flag("range", range)
            ),
            Error::Empty { what } => {
                phrase!("{--range} holds no {}; it takes FROM..TO, GROUP or GROUP:FROM..TO", what)
            }
            Error::TooMany { what, count, most } => {
                let cause = format!("{count} {what} are too many to draw; choose at most {most}");
                phrase!("{} with {--range} [GROUP:]FROM..TO", cause)
            }
        }
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Phrase::from(self).fmt(f)
    }
}

impl std::error::Error for Error {}
