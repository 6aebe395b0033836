//! Builds for aarch64, and runs the libraries' tests under qemu.

use std::path::Path;
use std::process::Command;

use crate::Result;
use crate::shell::{self, cargo};

const TARGET: &str = "aarch64-unknown-linux-gnu";

/// The loader must get its own C library. With that of Debian's `libc6:arm64`, starting a thread hangs.
const RUNNER: &str =
    "qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH=/usr/aarch64-linux-gnu/lib";

const NEEDS: &str = "\
this needs qemu-aarch64, aarch64-linux-gnu-gcc, and Rust's standard library for aarch64. On Debian 12:
  dpkg --add-architecture arm64 && apt-get update
  apt-get install qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross rustc-web libstd-rust-web-dev:arm64
With rustup, `rustup target add aarch64-unknown-linux-gnu` replaces the last two packages.";

/// The compiler on the path, or else Debian's, if it has the target's standard library.
fn compiler() -> Option<&'static str> {
    ["rustc", "/usr/bin/rustc"].into_iter().find(|rustc| {
        let mut print = Command::new(rustc);
        let folder = shell::output(print.args(["--print", "target-libdir", "--target", TARGET]));
        folder.is_ok_and(|folder| Path::new(folder.trim()).is_dir())
    })
}

pub fn run() -> Result {
    let runs = |program: &&str| Command::new(program).arg("--version").output().is_ok();
    let has_tools = ["qemu-aarch64", "aarch64-linux-gnu-gcc"].iter().all(runs);
    let rustc = compiler().filter(|_| has_tools).ok_or(NEEDS)?;
    let target = shell::target()?.join("cross");
    let for_target = |task: &str| {
        let mut command =
            cargo(&format!("{task} --profile cross --target {TARGET} --all-features"));
        command.env("RUSTC", rustc).env("CARGO_TARGET_DIR", &target);
        command.env("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER", "aarch64-linux-gnu-gcc");
        command.env("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER", RUNNER);
        command
    };
    let mut libraries = shell::packages()?;
    libraries.retain(|package| package.is_library);
    let mut tests = for_target("test --quiet --no-fail-fast --lib --tests");
    tests.args(libraries.iter().flat_map(|package| ["--package", &package.name]));
    // An emulated process cannot start another. That rules out this test, and those of the command line.
    shell::run(tests.args(["--", "--skip", "the_variable_caps_the_level"]))?;

    let words = "-- distance examples/talks.csv Opening Closing --name name".split(' ');
    match shell::output(for_target("run --quiet --package tersegraph-cli").args(words))?.trim() {
        "9" => println!("cross: the libraries pass on {TARGET}, and the command line runs"),
        other => return Err(format!("the command line printed {other:?}").into()),
    }
    Ok(())
}
