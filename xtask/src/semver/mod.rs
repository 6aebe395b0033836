//! Checks that everything which the last release documents is still there, with the same signature.
//!
//! cargo-semver-checks cannot follow a re-export from another crate, and that is all of the facade
//! and most of `formats`. So this task reads rustdoc's JSON of all the crates together.

mod interface;

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::Result;
use crate::shell::{self, cargo, root};
use interface::{Docs, Promises};

/// The commit of the last release. It documents every path of the releases before it.
const RELEASE: &str = "0e552e2";

pub fn run() -> Result {
    let folder = shell::target()?.join("semver");
    let released = folder.join(RELEASE);
    unpack_release(&released)?;
    // Each has its own target folder, or Cargo would take one's crates for the other's.
    let before = promises(&released, &released.join("target"), None)?;
    let today = promises(root(), &folder.join("today"), Some(&before))?;
    let added = today.keys().filter(|item| !before.contains_key(*item));
    fs::write(folder.join("added.txt"), String::from_iter(added.map(|item| format!("{item}\n"))))?;
    let broken = before.iter().filter_map(|(item, was)| match today.get(item) {
        None => Some(format!("lost {item}\n")),
        Some(is) if is == was => None,
        Some(is) => Some(format!("changed {item}\n  was {was}\n  is  {is}\n")),
    });
    let broken: String = broken.collect();
    if !broken.is_empty() {
        return Err(format!("{broken}these differ from {RELEASE}").into());
    }
    println!("all {} items, impls and features of {RELEASE} are kept", before.len());
    Ok(())
}

fn unpack_release(folder: &Path) -> Result {
    fs::create_dir_all(folder)?;
    let archive = folder.with_extension("tar");
    let mut git = Command::new("git");
    shell::run(git.current_dir(root()).args(["archive", RELEASE, "--output"]).arg(&archive))?;
    shell::run(Command::new("tar").arg("-xf").arg(archive).current_dir(folder))
}

/// What the published libraries of a workspace promise.
fn promises(workspace: &Path, target: &Path, release: Option<&Promises>) -> Result<Promises> {
    let mut libraries = shell::packages_in(workspace)?;
    libraries.retain(|package| package.is_library);
    let mut doc = cargo("doc --quiet --no-deps --lib --all-features --target-dir");
    doc.arg(target).args(libraries.iter().flat_map(|package| ["--package", &package.name]));
    // The JSON is unstable, and this is how a stable toolchain is asked for it.
    let flags =
        "-Z unstable-options --output-format json --document-hidden-items --cap-lints allow";
    shell::run(doc.current_dir(workspace).env("RUSTC_BOOTSTRAP", "1").env("RUSTDOCFLAGS", flags))?;

    let read = |package: &shell::Package| {
        let file = target.join(format!("doc/{}.json", package.name.replace('-', "_")));
        Ok(serde_json::from_slice(&fs::read(file)?)?)
    };
    let crates = libraries.iter().map(read).collect::<Result<Vec<_>>>()?;
    let mut promises = Docs::new(&crates, release).promises();
    for shell::Package { name, features, .. } in libraries {
        promises.extend(features.iter().map(|f| (format!("feature {name}/{f}"), String::new())));
    }
    Ok(promises)
}
