//! Why there is no picture.

use tersegraph_dataset::Family;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why there is no picture. Messages call [`Picture::range`](crate::Picture::range) `--range`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// This range cannot be read.
    #[error("--range {0} is not FROM..TO, rising and in the input's notation")]
    Range(String),
    /// The range holds nothing.
    #[error("--range holds no {what}; it takes FROM..TO, GROUP or GROUP:FROM..TO")]
    #[non_exhaustive]
    Empty {
        #[doc(hidden)]
        what: &'static str,
    },
    /// The picture would be a blur.
    #[error(
        "{count} {what} are too many to draw; choose at most {most} with --range [GROUP:]FROM..TO"
    )]
    #[non_exhaustive]
    TooMany {
        #[doc(hidden)]
        what: &'static str,
        /// How many are in view.
        count: usize,
        /// How many can be drawn.
        most: usize,
    },
    #[doc(hidden)]
    #[error("the family is {0}, which cannot be drawn")]
    Family(Family),
}
