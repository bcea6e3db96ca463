# shellcheck shell=bash
# Installs Zed and a screen for it, and builds the parts of the extension that Zed would build. zed.js reads the two
# variables.

need_zed() {
  need_apt clang lld wasi-libc git python3 xvfb openbox xdotool imagemagick util-linux
  need_conda zed 'zed=0.226' mesa-lavapipe
  export ZED_PREFIX=$TOOLS/conda/zed ZED_WASM=$ROOT/target/zed/wasm

  local folder name
  for folder in "$ROOT"/editors/zed/languages/*/; do
    name=$(basename "$folder")
    "$ROOT/scripts/build-wasm" "$name" "$ZED_WASM/grammars/$name.wasm"
  done
}
