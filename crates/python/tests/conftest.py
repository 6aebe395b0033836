"""The command line, to compare with. `cargo xtask python` names it in `TERSEGRAPH`."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]


@pytest.fixture(autouse=True)
def _in_a_folder_with_the_examples(tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def cli():
    """Runs the command line with keywords for options, and returns the fields of each line."""

    def run(*words, stdin=None, **options):
        command = [os.environ["TERSEGRAPH"], *map(str, words)]
        for keyword, given in options.items():
            option = "--" + keyword.replace("_", "-")
            for value in given if isinstance(given, list) else [given]:
                command.append(option if value is True else f"{option}={value}")
        done = subprocess.run(command, input=stdin, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        return [line.split("\t") for line in done.stdout.splitlines()]

    return run
