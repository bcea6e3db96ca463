name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  linux:
    name: All checks on Linux
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages. Rust's version is fixed, because a newer Clippy brings new warnings.
    container:
      image: rust:1.95-bookworm
      # The tests run VS Code and Zed in a network namespace.
      options: --cap-add SYS_ADMIN
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Let Git use a checkout that belongs to the runner's user
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - uses: mamba-org/setup-micromamba@v2
      - name: Cache the tree-sitter CLI
        uses: actions/cache@v4
        with:
          path: |
            target/tools/bin
            target/tools/.crates*
          key: tree-sitter-cli-${{ hashFiles('scripts/tools.sh') }}
      - run: rustup component add clippy rustfmt
      - run: .ci/run
