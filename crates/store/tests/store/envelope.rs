//! A saved file opens whole or not at all.

use std::fs;
use std::io::{self, Write};

use tersegraph_store::internal::{Sections, envelope};
use tersegraph_store::{
    Error, MAGIC, from_bytes, from_reader, open, save, to_bytes, write_atomically,
};

type Sample = (String, Vec<u64>, Option<bool>);

fn sample() -> Sample {
    ("name".into(), vec![1, u64::MAX, 3], Some(true))
}

fn sealed(payload: &[u8]) -> Vec<u8> {
    let (length, sum) = (payload.len() as u64, crc32fast::hash(payload));
    [&MAGIC[..], &1_u32.to_le_bytes(), &length.to_le_bytes(), &sum.to_le_bytes(), payload].concat()
}

#[test]
fn the_layout_is_as_documented() {
    let payload = [2, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, b'a'];
    assert_eq!(to_bytes(&(0x0102_u32, "a")).unwrap(), sealed(&payload));
}

#[test]
fn every_way_in_gives_the_value_back() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.tsg");
    let large: Sample = ("x".repeat(100_000), (0..50_000).collect(), None);
    for value in [sample(), large] {
        save(&path, &value).unwrap();
        let bytes = fs::read(&path).unwrap();
        assert_eq!(bytes, to_bytes(&value).unwrap());
        assert_eq!(open::<Sample>(&path).unwrap(), value);
        assert_eq!(from_bytes::<Sample>(&bytes).unwrap(), value);
        assert_eq!(from_reader::<Sample>(&bytes[..]).unwrap(), value);
    }
}

#[test]
fn every_truncation_flip_and_extension_is_refused() {
    check_damage(&to_bytes(&sample()).unwrap());
    check_damage(&with_section());
}

fn check_damage(bytes: &[u8]) {
    for length in 0..bytes.len() {
        assert!(matches!(from_bytes::<Sample>(&bytes[..length]), Err(Error::Truncated)));
    }
    for bit in 0..bytes.len() * 8 {
        let mut flipped = bytes.to_vec();
        flipped[bit / 8] ^= 1 << (bit % 8);
        assert!(from_bytes::<Sample>(&flipped).is_err());
        assert!(from_reader::<Sample>(&flipped[..]).is_err());
    }
    assert!(matches!(from_reader::<Sample>(&[bytes, &[0]].concat()[..]), Err(Error::Damaged)));
}

#[test]
fn a_newer_version_and_a_foreign_file_say_so() {
    let mut bytes = to_bytes(&sample()).unwrap();
    bytes[8] = 3;
    assert!(matches!(from_bytes::<Sample>(&bytes), Err(Error::Newer(3))));
    assert!(matches!(from_bytes::<Sample>(b"chr1\t1\t2\n"), Err(Error::NotSaved)));
}

fn with_section() -> Vec<u8> {
    let mut sections = Sections::default();
    sections.insert(*b"MORE", 2, |out| out.write_all(&[7, 0]));
    envelope::to_bytes(&sample(), &sections).unwrap()
}

#[test]
fn sections_follow_the_value_and_may_be_passed_over() {
    let bytes = with_section();
    assert_eq!(bytes[8], 2);
    assert!(bytes.ends_with(b"MORE\x02\0\0\0\0\0\0\0\x07\0"));
    assert_eq!(from_bytes::<Sample>(&bytes).unwrap(), sample());
    let section = |name| envelope::from_bytes::<Sample>(&bytes, Some(name)).unwrap().1.section;
    assert_eq!([section(*b"ELSE"), section(*b"MORE")], [None, Some(vec![7, 0])]);
}

#[test]
fn a_section_that_is_not_whole_or_comes_twice_is_refused() {
    let section = |length: u64| [&b"MORE"[..], &length.to_le_bytes(), &[7]].concat();
    let opens = |version, sections: &[u8]| {
        let mut bytes = sealed(&[&[1], sections].concat());
        bytes[8] = version;
        from_bytes::<u8>(&bytes).is_ok()
    };
    assert!(opens(2, &section(1)) && opens(2, &[]));
    assert!(!opens(1, &section(1)));
    for bad in [section(0), section(2), section(u64::MAX), section(1).repeat(2)] {
        assert!(!opens(2, &bad));
    }
}

#[test]
fn a_length_is_not_trusted() {
    for length in [9, 1 << 40, 1 << 62, u64::MAX] {
        let bytes = sealed(&[length.to_le_bytes(), [b'a'; 8]].concat());
        assert!(matches!(from_bytes::<String>(&bytes), Err(Error::Invalid(_))));
        assert!(matches!(from_bytes::<Vec<u64>>(&bytes), Err(Error::Invalid(_))));
    }
}

#[test]
fn leftover_bytes_are_refused() {
    assert!(matches!(from_bytes::<u8>(&sealed(&[1, 2])), Err(Error::Invalid(_))));
}

#[test]
fn a_failed_write_leaves_the_old_file_and_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.tsg");
    save(&path, &sample()).unwrap();
    let failed = write_atomically(&path, |file| {
        file.write_all(b"half")?;
        assert_eq!(open::<Sample>(&path).unwrap(), sample());
        Err(io::Error::from(io::ErrorKind::StorageFull))
    });
    assert_eq!(failed.unwrap_err().kind(), io::ErrorKind::StorageFull);
    assert_eq!(open::<Sample>(&path).unwrap(), sample());
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (path, link) = (folder.path().join("a.tsg"), folder.path().join("link.tsg"));
    save(&path, &1_u8).unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&path, &link).unwrap();
    save(&link, &2_u8).unwrap();
    assert!(link.is_symlink());
    assert_eq!(open::<u8>(&path).unwrap(), 2);
    assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, 0o640);
}
