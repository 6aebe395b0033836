//! Running other programs.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::Result;

/// How the checks are built, in the folder `ci` of [`target`]. See `.cargo/config.toml`.
pub const PROFILE: &str = "--profile ci";

/// What is built for the tests. The benchmarks hold none, and their peers are slow to compile.
pub const TESTED: &str = "--workspace --exclude tersegraph-benches --all-features";

/// The top of the workspace.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies in the workspace")
}

/// Cargo at the top of the workspace, with arguments that hold no spaces.
pub fn cargo(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(root()).args(arguments.split_whitespace());
    command
}

/// Has `command` build as a user's project or install would, in a folder of its own. It does not optimise, which
/// would take three times as long and show no more of the packaging.
pub fn build_outside(command: &mut Command) -> Result<&mut Command> {
    command.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0").env("CARGO_PROFILE_RELEASE_LTO", "off");
    Ok(command.env("CARGO_TARGET_DIR", target()?.join("outside")))
}

/// The checkout as a URL for git.
pub fn root_url() -> String {
    format!("file://{}", root().display())
}

/// Runs `command` to a successful end.
pub fn run(command: &mut Command) -> Result {
    let status = command.status().map_err(|error| format!("{command:?}: {error}"))?;
    if status.success() { Ok(()) } else { Err(format!("{command:?}: {status}").into()) }
}

/// What `command` prints on its way to a successful end.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command
        .stderr(Stdio::inherit())
        .output()
        .map_err(|error| format!("{command:?}: {error}"))?;
    if output.status.success() {
        Ok(String::from_utf8(output.stdout)?)
    } else {
        Err(format!("{command:?}: {}", output.status).into())
    }
}

fn metadata(workspace: &Path) -> Result<Value> {
    let json = output(cargo("metadata --format-version 1 --no-deps").current_dir(workspace))?;
    Ok(serde_json::from_str(&json)?)
}

/// Where Cargo builds.
pub fn target() -> Result<PathBuf> {
    Ok(metadata(root())?["target_directory"].as_str().ok_or("Cargo names no target folder")?.into())
}

/// The names of the workspace's integration tests.
pub fn test_programs() -> Result<Vec<String>> {
    let metadata = metadata(root())?;
    let packages = metadata["packages"].as_array().into_iter().flatten();
    let targets = packages.filter_map(|package| package["targets"].as_array()).flatten();
    let tests = targets.filter(|target| target["kind"][0] == "test");
    Ok(tests.filter_map(|test| test["name"].as_str().map(String::from)).collect())
}

/// A published package of the workspace.
pub struct Package {
    pub name: String,
    pub features: Vec<String>,
    pub is_library: bool,
}

/// Every published package.
pub fn packages() -> Result<Vec<Package>> {
    packages_in(root())
}

/// Every published package of the workspace in another folder.
pub fn packages_in(workspace: &Path) -> Result<Vec<Package>> {
    let package = |package: &Value| {
        let targets = package["targets"].as_array()?;
        package["publish"].is_null().then_some(Package {
            name: package["name"].as_str()?.to_owned(),
            features: package["features"].as_object()?.keys().cloned().collect(),
            is_library: targets.iter().any(|target| target["kind"][0] == "lib"),
        })
    };
    let metadata = metadata(workspace)?;
    Ok(metadata["packages"].as_array().into_iter().flatten().filter_map(package).collect())
}

/// Builds the command line as a plain install would, and returns the program.
pub fn program() -> Result<PathBuf> {
    run(&mut cargo("build --quiet --release --package tersegraph-cli"))?;
    Ok(target()?.join("release").join("tersegraph").with_extension(std::env::consts::EXE_EXTENSION))
}
