# shellcheck shell=bash
# Functions that install the real editors. They need those of scripts/tools.sh.

# need_neovim VERSION
need_neovim() {
  need_apt build-essential
  need_conda "neovim-$1" "nvim=$1"
  export NEOVIM=$TOOLS/conda/neovim-$1/bin/nvim
}

need_helix() {
  need_apt build-essential tmux
  need_conda helix 'helix=25.07.1'
  export HELIX=${HELIX:-$TOOLS/conda/helix/bin/hx}
}

# Installs Zed and a screen for it, and builds the parts of the extension that Zed would build.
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

# Builds the extension's code. Zed would have rustup download the target wasm32-wasip2. Without that download, the
# standard library is built from its source for wasm32-wasip1, and the linker makes the component that Zed loads.
need_zed_code() {
  need_conda rust 'rust=1.95' 'rust-src=1.95'
  PATH=$TOOLS/conda/rust/bin:$PATH CARGO_TARGET_DIR=$ROOT/target/zed RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS='-L /usr/lib/wasm32-wasi -C link-self-contained=no -C linker=wasm-component-ld' \
    cargo build --quiet --locked --release -Zbuild-std=std,panic_abort --target wasm32-wasip1 \
    --manifest-path "$ROOT/editors/zed/Cargo.toml"
  cp "$ROOT/target/zed/wasm32-wasip1/release/zed_xgo_tree_sitter.wasm" "$ZED_WASM/extension.wasm"
}

# code-server is VS Code with its window in a browser.
need_vscode() {
  [[ -n ${CHROMIUM:-} ]] || need_apt chromium fonts-dejavu-core
  need_apt iproute2 util-linux
  need_conda vscode 'code-server=4.114'
  export VSCODE_PREFIX=$TOOLS/conda/vscode CHROMIUM=${CHROMIUM:-$(command -v chromium)}
}
