name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  ci:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      # Its Python checks need Unix. The next job tests the package on Windows.
      - run: cargo xtask ci ${{ runner.os != 'Windows' && '--require-python' || '' }}

  oldest-python:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - uses: actions/setup-python@v5
        with:
          python-version: "3.10"
      - run: cargo build --package tersegraph-cli
      - run: python -m pip install ./crates/python --requirement crates/python/requirements-oldest.txt
      - run: python -m pytest
        working-directory: crates/python
        env:
          TERSEGRAPH: ${{ github.workspace }}/target/debug/tersegraph
