# Builds everything that a release publishes, and keeps it as the artifact `release`. It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The program is built once for each platform. The archive and the .vsix file take it from the wheel.
  command:
    name: The command for ${{ matrix.platform }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, os: ubuntu-latest, target: x86_64-unknown-linux-gnu }
          - { platform: linux-arm64, os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { platform: darwin-x64, os: macos-15-intel, target: x86_64-apple-darwin }
          - { platform: darwin-arm64, os: macos-latest, target: aarch64-apple-darwin }
          - { platform: win32-x64, os: windows-latest, target: x86_64-pc-windows-msvc }
    env:
      PLATFORM: ${{ matrix.platform }}
      PROGRAM: xgo-syntax${{ startsWith(matrix.platform, 'win32') && '.exe' || '' }}
      # A new Windows lacks the libraries of Visual C++.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - uses: PyO3/maturin-action@v1
        with:
          rust-toolchain: "1.95"
          target: ${{ matrix.target }}
          # VS Code itself needs this version of glibc.
          manylinux: "2_28"
          args: --release --locked --strip --manifest-path crates/xgo-syntax/Cargo.toml --out wheels
      - name: Try the wheel
        run: |
          pip install --no-index wheels/*.whl
          xgo-syntax check examples
      - name: Pack the program
        run: |
          mkdir -p release/pypi release/programs program
          cp wheels/*.whl release/pypi
          python -m zipfile --extract wheels/*.whl unpacked
          cp unpacked/*.data/scripts/"$PROGRAM" LICENSE program
          chmod +x "program/$PROGRAM"
          if [[ $PLATFORM == win32-* ]]; then
            python -m zipfile --create "release/programs/xgo-syntax-$PLATFORM.zip" program/*
          else
            tar -czf "release/programs/xgo-syntax-$PLATFORM.tar.gz" -C program "$PROGRAM" LICENSE
          fi
      - name: Pack the VS Code extension
        run: |
          mkdir release/vscode
          npm --prefix editors/vscode ci --ignore-scripts
          node editors/vscode/scripts/package.mjs --server "program/$PROGRAM" --target "$PLATFORM" --out release/vscode
      - uses: actions/upload-artifact@v4
        with:
          name: part-command-${{ matrix.platform }}
          path: release

  grammar:
    name: The grammar for Python and Node on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, ubuntu-22.04-arm, macos-15-intel, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - name: Build the wheels, with tags that PyPI accepts
        run: pipx run 'cibuildwheel==3.*' --output-dir release/pypi
        env:
          # The wheel uses Python's stable ABI, so it works on each later version.
          CIBW_BUILD: cp310-*
          CIBW_ARCHS: native
          CIBW_TEST_EXTRAS: core
          CIBW_TEST_COMMAND: python -m unittest discover --start-directory {project}/bindings/python/tests
      - uses: actions/upload-artifact@v4
        with:
          name: part-grammar-${{ matrix.os }}
          # The wildcard keeps the folder `pypi` in the artifact.
          path: release/*/*.whl
      - run: npm ci --ignore-scripts
      - run: npx --yes prebuildify@6 --napi --strip --name tree-sitter-xgo
      - uses: actions/upload-artifact@v4
        with:
          name: prebuilds-${{ matrix.os }}
          path: prebuilds

  gather:
    name: The source packages, and all parts together
    needs: [command, grammar]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - uses: actions/download-artifact@v5
        with:
          pattern: part-*
          path: ${{ runner.temp }}/release
          merge-multiple: true
      - uses: actions/download-artifact@v5
        with:
          pattern: prebuilds-*
          path: prebuilds
          merge-multiple: true
      - name: Pack the npm package
        run: |
          sudo apt-get update && sudo apt-get install -y clang lld wasi-libc
          scripts/build-wasm
          mkdir "$RUNNER_TEMP/release/npm"
          npm pack --pack-destination "$RUNNER_TEMP/release/npm"
      - name: Pack the sources for PyPI
        run: |
          pipx run build --sdist --outdir "$RUNNER_TEMP/release/pypi" .
          pipx run build --sdist --outdir "$RUNNER_TEMP/release/pypi" crates/xgo-syntax
          pipx run twine check --strict "$RUNNER_TEMP"/release/pypi/*
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: ${{ runner.temp }}/release
