//! `TERSEGRAPH_CPU` is read once in a process, so the test starts itself for each value.

use std::env;
use std::process::Command;

use tersegraph_bits::internal::Cpu;

/// Tells a child process which level it should find.
const EXPECTED: &str = "TERSEGRAPH_TEST_EXPECTED_LEVEL";

#[test]
fn the_variable_caps_the_level() {
    if let Ok(expected) = env::var(EXPECTED) {
        return assert_eq!(Cpu::detect().level_name(), expected);
    }
    let names = Cpu::level_names();
    let best = names[names.len() - 1];
    let others = [("", best), ("avx512", best), ("fastest", "portable")];
    for (cap, expected) in names.iter().map(|&name| (name, name)).chain(others) {
        let mut child = Command::new(env::current_exe().unwrap());
        child.args(["--exact", "level::the_variable_caps_the_level"]);
        let output = child.env("TERSEGRAPH_CPU", cap).env(EXPECTED, expected).output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(output.status.success() && report.contains(" 1 passed"), "{cap:?}: {report}");
    }
}
