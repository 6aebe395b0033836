//! The fixed bytes before the payload.

use std::io::Read;

use crate::{Error, MAGIC, VERSION};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Header {
    /// 1, or 2 if sections may follow the value.
    pub version: u32,
    /// The payload's size in bytes.
    pub length: u64,
    /// The payload's CRC-32.
    pub checksum: u32,
}

impl Header {
    pub const SIZE: usize = 24;

    pub fn to_bytes(self) -> [u8; Self::SIZE] {
        let mut bytes = [0; Self::SIZE];
        bytes[..8].copy_from_slice(&MAGIC);
        bytes[8..12].copy_from_slice(&self.version.to_le_bytes());
        bytes[12..20].copy_from_slice(&self.length.to_le_bytes());
        bytes[20..].copy_from_slice(&self.checksum.to_le_bytes());
        bytes
    }

    pub fn read(source: &mut impl Read) -> Result<Self, Error> {
        let mut bytes = Vec::with_capacity(Self::SIZE);
        source.take(Self::SIZE as u64).read_to_end(&mut bytes)?;
        if !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
            return Err(Error::NotSaved);
        }
        match u32::from_le_bytes(field(&bytes, 8)?) {
            0 => Err(Error::Damaged),
            version @ 1..=VERSION => Ok(Self {
                version,
                length: u64::from_le_bytes(field(&bytes, 12)?),
                checksum: u32::from_le_bytes(field(&bytes, 20)?),
            }),
            newer => Err(Error::Newer(newer)),
        }
    }
}

fn field<const N: usize>(bytes: &[u8], at: usize) -> Result<[u8; N], Error> {
    bytes.get(at..).and_then(<[u8]>::first_chunk).copied().ok_or(Error::Truncated)
}
