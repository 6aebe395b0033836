//! Values as bincode.

use std::io::{self, BufReader, Write};

use bincode::config::{self, Config};
use bincode::de::read::Reader;
use bincode::de::{Decoder, DecoderImpl};
use bincode::error::{DecodeError, EncodeError};
use bincode::{Decode, serde::Compat};
use serde::{Serialize, de::DeserializeOwned};

use crate::Error;

/// bincode takes its limit at compile time, so [`decode`] spends all of it but the payload's length.
const LIMIT: usize = isize::MAX as usize;

fn encoding() -> impl Config {
    config::standard().with_little_endian().with_fixed_int_encoding().with_limit::<LIMIT>()
}

pub(crate) fn encode<T: Serialize + ?Sized>(out: &mut impl Write, value: &T) -> Result<(), Error> {
    match bincode::serde::encode_into_std_write(value, out, encoding()) {
        Ok(_) => Ok(()),
        Err(EncodeError::Io { inner, .. }) => Err(Error::Io(inner)),
        Err(EncodeError::OtherString(cause)) => Err(Error::Invalid(cause)),
        Err(other) => Err(Error::Invalid(other.to_string())),
    }
}

/// Decodes a value from the front of `source`, which holds `length` bytes.
pub(crate) fn decode<T: DeserializeOwned>(source: impl Reader, length: u64) -> Result<T, Error> {
    let mut decoder = DecoderImpl::new(source, encoding(), ());
    let spent = LIMIT.saturating_sub(usize::try_from(length).unwrap_or(LIMIT));
    let value = decoder.claim_bytes_read(spent).and_then(|()| Compat::decode(&mut decoder));
    let Compat(value) = value.map_err(|error| match error {
        DecodeError::Io { inner, .. } if inner.kind() != io::ErrorKind::UnexpectedEof => {
            Error::Io(inner)
        }
        DecodeError::Io { .. } | DecodeError::LimitExceeded => {
            Error::Invalid("a part is longer than the file".into())
        }
        DecodeError::OtherString(cause) => Error::Invalid(cause),
        other => Error::Invalid(other.to_string()),
    })?;
    Ok(value)
}

/// The bytes of a `value` that has no way to refuse them.
pub fn to_vec(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    encode(&mut bytes, value).expect("every part can be encoded");
    bytes
}

/// The value that `bytes` start with, and those after it.
pub fn split<T: DeserializeOwned>(bytes: &[u8]) -> Result<(T, &[u8]), Error> {
    let mut rest = BufReader::with_capacity(0, bytes);
    Ok((decode(&mut rest, bytes.len() as u64)?, rest.into_inner()))
}
