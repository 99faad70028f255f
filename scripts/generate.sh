#!/usr/bin/env bash
# Makes again everything that vlist itself generates: the man pages and the completions.
set -euo pipefail
cd "$(dirname "$0")/.."
vlist() { cargo run --quiet -- "$@"; }

rm -rf man
vlist man --all man
mkdir -p completions
vlist completions bash > completions/vlist.bash
vlist completions zsh > completions/_vlist
vlist completions fish > completions/vlist.fish
