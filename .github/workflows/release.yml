# Builds the wheels and the binaries of a tag, and keeps them as artifacts. It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  wheel:
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.10"
      # One abi3 wheel serves Python 3.10 and every later version.
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --out dist --manifest-path crates/python/Cargo.toml
          manylinux: "2_28"
          rust-toolchain: ${{ env.RUSTUP_TOOLCHAIN }}
      - run: python -m pip install dist/*-abi3-*.whl
      - run: python -c "import tersegraph as tg; assert tg.read('examples/talks.csv').edge_count == 20"
      - uses: actions/upload-artifact@v4
        with:
          name: wheel-${{ runner.os }}-${{ runner.arch }}
          path: dist

  binary:
    strategy:
      matrix:
        # An older Ubuntu, so that the binary asks for an older glibc.
        os: [ubuntu-22.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: cargo install --locked --path crates/cli --root dist
      - name: Check that the tag is the version
        run: test "$(dist/bin/tersegraph --version)" = "tersegraph ${GITHUB_REF_NAME#v}"
      # An archive keeps the permission to run.
      - run: cp LICENSE-APACHE LICENSE-MIT dist/bin && tar -czf tersegraph.tar.gz -C dist/bin .
      - uses: actions/upload-artifact@v4
        with:
          name: tersegraph-${{ runner.os }}-${{ runner.arch }}
          path: tersegraph.tar.gz
