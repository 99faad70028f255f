#!/usr/bin/env bash
# Makes what users download, in target/downloads: the command for Linux, and the Python package as a wheel. Both
# have the man pages and completions. It needs Rust and Python 3.11 or later, and installs the rest.
set -euo pipefail
cd "$(dirname "$0")/.."
built=${CARGO_TARGET_DIR:-$PWD/target}
out=$built/downloads
# The oldest C library that Rust supports, of 2012. Zig links against that, whichever this machine has.
glibc=2.17
target=$(uname -m)-unknown-linux-gnu

python3 -m venv "$built/download-tools"
PATH=$built/download-tools/bin:$PATH
pip install --quiet --disable-pip-version-check 'maturin[zig]>=1.9.4,<2'
rm -rf "$out"
mkdir -p "$out"

# Usage: add_manual FOLDER
add_manual() {
  install -D -m 644 -t "$1/share/man/man1" man/*.1
  install -D -m 644 completions/vlist.bash "$1/share/bash-completion/completions/vlist"
  install -D -m 644 -t "$1/share/zsh/site-functions" completions/_vlist
  install -D -m 644 -t "$1/share/fish/vendor_completions.d" completions/vlist.fish
}

# Maturin puts this folder into the wheel, and pip puts its content beside the command.
trap 'rm -rf python/vlist._native.data' EXIT
add_manual python/vlist._native.data/data
options=(--locked --release --strip --zig --target "$target" --compatibility "manylinux_${glibc/./_}")
maturin build "${options[@]}" --manifest-path python/Cargo.toml --out "$out"
# This wheel is only a way to have maturin link the command and check it against the old library.
maturin build "${options[@]}" --bindings bin --out "$built/download-tools"

name=$("$built/$target/release/vlist" --version | tr ' ' -)-$(uname -m)-linux
install -D -s -t "$out/$name/bin" "$built/$target/release/vlist"
install -D -m 644 -t "$out/$name/share/doc/vlist" README.md CHANGELOG.md
cp -r docs fixtures "$out/$name/share/doc/vlist"
add_manual "$out/$name"
tar -C "$out" --owner=0 --group=0 --remove-files -czf "$out/$name.tar.gz" "$name"
(cd "$out" && sha256sum -- * > ../SHA256SUMS && mv ../SHA256SUMS .)
ls "$out"
