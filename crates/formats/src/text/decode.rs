//! Undoes compression and wide encodings, so that the rest of the crate sees ASCII as ASCII.

use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::rc::Rc;
use std::sync::LazyLock;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use tersegraph_values::{Message, Result, Term, flag, quote};

use super::gzip::{self, Gzip};

pub(super) type Source<'a> = Box<dyn Read + 'a>;

/// How many bytes are looked at to tell text from anything else.
const HEAD: u64 = 512;

const CRAM: &str = "CRAM; pipe it through `samtools view`";

/// Files that are handed over by mistake, and what to do instead.
const NOT_TEXT: &[(&[u8], &str)] = &[
    (
        b"PK\x03\x04",
        "a zip archive or an Excel workbook (xlsx); unpack it, or save the sheet as CSV",
    ),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd; pipe it through `zstd -dc`"),
    (b"\xfd7zXZ\0", "compressed with xz; pipe it through `xz -dc`"),
    (b"BZh91AY&SY", "compressed with bzip2; pipe it through `bzip2 -dc`"),
    (b"CRAM\x02", CRAM),
    (b"CRAM\x03", CRAM),
    (b"CRAM\x04", CRAM),
    (b"BCF\x02", "BCF; pipe it through `bcftools view`"),
    (b"\xeb\xf2\x89\x87", "bigBed; convert it with `bigBedToBed`"),
    (b"\x26\xfc\x8f\x88", "bigWig; convert it with `bigWigToBedGraph`"),
    (b"SQLite format 3\0", "an SQLite database; export a table with `sqlite3 -csv -header`"),
    (gzip::MAGIC, "compressed twice; pipe it through `gzip -dc`"),
];

/// Files that hold a data frame.
const FRAMES: [(&[u8], &str); 2] = [(b"PAR1\x15", "Parquet"), (b"ARROW1\0", "Arrow or Feather")];

/// What to do with one of those.
pub const VIA_FRAME: Term =
    Term("write it as CSV, as with `read_parquet` or `read_feather` and `to_csv` in pandas");

/// An input as UTF-8, or as the bytes of a BAM file.
pub(super) struct Decoded<'a> {
    pub bytes: Source<'a>,
    pub is_bam: bool,
    /// What it is decoded from, if not UTF-8.
    pub encoding: Option<&'static Encoding>,
    /// Set once a bgzip file has ended without its end marker.
    pub lacks_end_marker: Rc<Cell<bool>>,
}

impl<'a> Decoded<'a> {
    pub fn plain(bytes: Source<'a>) -> Self {
        Self { bytes, is_bam: false, encoding: None, lacks_end_marker: Rc::default() }
    }
}

pub(super) fn open<'a>(mut source: Source<'a>, label: Option<&str>) -> Result<Decoded<'a>> {
    let lacks_end_marker = Rc::default();
    let mut head = take_head(&mut source)?;
    if head.starts_with(gzip::MAGIC) {
        let packed = BufReader::with_capacity(32 << 10, Cursor::new(head).chain(source));
        source = unpacked(packed, Rc::clone(&lacks_end_marker));
        head = take_head(&mut source)?;
    }
    let is_bam = head.starts_with(b"BAM\x01");
    let encoding = if is_bam { None } else { other_encoding(&mut head, label)? };
    let source = Cursor::new(head).chain(source);
    let bytes: Source<'a> = match encoding {
        None => Box::new(source),
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).build(source)),
    };
    Ok(Decoded { bytes, is_bam, encoding, lacks_end_marker })
}

fn unpacked<'a>(packed: impl BufRead + 'a, lacks_end_marker: Rc<Cell<bool>>) -> Source<'a> {
    #[cfg(feature = "rayon")]
    if let threads @ 2.. = rayon::current_num_threads() {
        return Box::new(super::bgzip::Bgzip::new(packed, threads, lacks_end_marker));
    }
    Box::new(Gzip::new(packed, false, lacks_end_marker))
}

/// The encoding of text that starts with `head`, unless it is UTF-8. Takes off a byte-order mark.
fn other_encoding(head: &mut Vec<u8>, label: Option<&str>) -> Result<Option<&'static Encoding>> {
    if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| head.starts_with(magic)) {
        return Err(Message::new(format!("this is not text: it is {what}")));
    }
    if let Some((_, what)) = FRAMES.iter().find(|(magic, _)| head.starts_with(magic)) {
        return Err(Message::new(format!("this is not text: it is {what}")).remedy(VIA_FRAME));
    }
    let stated = label.map(named).transpose()?;
    let marked = Encoding::for_bom(head).map(|(encoding, length)| {
        head.drain(..length);
        encoding
    });
    let encoding = marked.or(stated).or_else(|| unmarked_utf16(head)).unwrap_or(UTF_8);
    let controls = head.iter().filter(|&&b| b < b'\t').count();
    if encoding == UTF_8 && controls > 2 && controls * 4 > head.len() {
        return Err(Message::new("this is not text: it holds binary data"));
    }
    Ok(Some(encoding).filter(|&encoding| encoding != UTF_8))
}

/// The encoding with this WHATWG label, or with this name in Python, Java or Windows.
fn named(name: &str) -> Result<&'static Encoding> {
    let lower = name.trim().to_ascii_lowercase();
    let squeezed = lower.replace(['-', '_', ' '], "");
    let page = ["cp", "windows", "ms"].iter().find_map(|prefix| squeezed.strip_prefix(prefix));
    let alias = match page.unwrap_or(&squeezed) {
        "932" => "shift_jis".into(),
        "936" | "euccn" => "gbk".into(),
        "949" | "uhc" | "euckr" => "euc-kr".into(),
        "950" => "big5".into(),
        "65001" | "utf8sig" | "utf8bom" => "utf-8".into(),
        "utf16" | "utf16le" | "ucs2" => "utf-16le".into(),
        "utf16be" => "utf-16be".into(),
        "eucjp" => "euc-jp".into(),
        "latin9" => "l9".into(),
        "macroman" => "macintosh".into(),
        "maccyrillic" => "x-mac-cyrillic".into(),
        number if number.parse::<u16>().is_ok() => format!("windows-{number}"),
        _ => lower.replace('_', "-"),
    };
    let known = |label: &String| Encoding::for_label_no_replacement(label.as_bytes());
    [lower, alias, squeezed].iter().find_map(known).ok_or_else(|| {
        Message::new("is unknown")
            .said_of(flag("encoding", quote(name)))
            .remedy("try windows-1251, gbk or shift_jis")
    })
}

fn take_head(source: &mut Source<'_>) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    source.take(HEAD).read_to_end(&mut head)?;
    Ok(head)
}

/// In UTF-16, every other byte of mostly ASCII text is zero.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let mostly = |zero: usize| {
        let ascii = head.chunks_exact(2).filter(|unit| unit[zero] == 0 && unit[1 - zero] >= b'\t');
        ascii.count() * 3 > head.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(zero, _)| mostly(*zero)).map(|(_, e)| e)
}

/// Appends `bytes`, reading whatever is not UTF-8 as Windows-1252.
pub(super) fn push_legacy(bytes: &[u8], out: &mut String) {
    static UPPER_HALF: LazyLock<Vec<char>> = LazyLock::new(|| {
        let bytes: Vec<u8> = (0x80..=0xff).collect();
        WINDOWS_1252.decode_without_bom_handling(&bytes).0.chars().collect()
    });
    for chunk in bytes.utf8_chunks() {
        out.push_str(chunk.valid());
        out.extend(chunk.invalid().iter().map(|&byte| UPPER_HALF[usize::from(byte & 0x7f)]));
    }
}
