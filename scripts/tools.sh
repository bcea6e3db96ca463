# shellcheck shell=bash
# Sourced by scripts that install their own tools. All but Debian's packages go under target/tools.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
TOOLS=$ROOT/target/tools
export PATH=$TOOLS/venv/bin:$TOOLS/bin:$PATH

# need_apt PACKAGE...
need_apt() {
  local missing=() sudo=() package
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian: make sure that you have the equivalent of ${missing[*]}." >&2
    return 0
  fi
  ((EUID == 0)) || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >/dev/null
}

# need_pip REQUIREMENT...
need_pip() {
  [[ -d $TOOLS/venv ]] || python3 -m venv "$TOOLS/venv"
  "$TOOLS/venv/bin/pip" install --quiet --disable-pip-version-check "$@"
}

# The packages of package.json. Their install scripts would download binaries.
need_npm() {
  [[ -d $ROOT/node_modules ]] || (cd "$ROOT" && npm ci --ignore-scripts --no-audit --no-fund)
}

# The version that wrote the committed parsers.
need_tree_sitter() {
  local version=0.27.1
  [[ $(tree-sitter --version 2>/dev/null) != "tree-sitter $version"* ]] || return 0
  # Its JavaScript engine builds with libclang.
  need_apt clang
  cargo install tree-sitter-cli --version "$version" --locked --debug --root "$TOOLS"
}

# run_each TITLE FUNCTION NAME...
# Calls the function with each name, in a subshell that stops at its first failure, and then sums up.
run_each() {
  local title=$1 run=$2 failed=() name status
  shift 2
  for name in "$@"; do
    echo "== $title: $name"
    # Left of `||` the subshell would go on after a command that fails.
    set +e
    (
      set -e
      "$run" "$name"
    )
    status=$?
    set -e
    ((status == 0)) || failed+=("$name")
  done
  echo "$title: $(($# - ${#failed[@]})) of $# passed${failed:+; failed: ${failed[*]}}"
  ((${#failed[@]} == 0))
}
