//! Where a path leads through links, and what is written through rather than replaced.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::symlink;

use tersegraph_store::{open, save, to_bytes};

#[test]
fn a_dangling_link_is_followed() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second, file] = ["first", "sub/second", "new.tsg"].map(|n| folder.path().join(n));
    fs::create_dir(folder.path().join("sub")).unwrap();
    symlink("sub/second", &first).unwrap();
    symlink("../new.tsg", &second).unwrap();
    save(&first, &7_u8).unwrap();
    assert!(first.is_symlink() && second.is_symlink());
    assert_eq!(open::<u8>(file).unwrap(), 7);
}

#[test]
fn a_loop_of_links_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("link");
    symlink("link", &link).unwrap();
    assert!(save(&link, &7_u8).unwrap_err().to_string().contains("symbolic links"));
    assert!(link.is_symlink());
}

#[test]
fn an_open_file_keeps_what_comes_before_and_after() {
    for append in [false, true] {
        let folder = tempfile::tempdir().unwrap();
        let [page, link] = ["page", "link"].map(|name| folder.path().join(name));
        let mut file = File::options().create(true).write(true).append(append).open(&page).unwrap();
        symlink(format!("/dev/fd/{}", file.as_raw_fd()), &link).unwrap();
        file.write_all(b"before").unwrap();
        save(&link, &7_u8).unwrap();
        file.write_all(b"after").unwrap();
        let whole = [b"before".to_vec(), to_bytes(&7_u8).unwrap(), b"after".to_vec()].concat();
        assert_eq!(fs::read(page).unwrap(), whole);
    }
}

#[test]
fn a_pipe_is_written_through() {
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("link");
    let (mut reader, writer) = std::io::pipe().unwrap();
    symlink(format!("/dev/fd/{}", writer.as_raw_fd()), &link).unwrap();
    save(&link, &7_u8).unwrap();
    drop(writer);
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).unwrap();
    assert_eq!(bytes, to_bytes(&7_u8).unwrap());
}
