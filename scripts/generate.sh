#!/usr/bin/env bash
# Makes again everything that is generated: the man pages, the completions, the Python reference and the manual's pictures.
set -euo pipefail
cd "$(dirname "$0")/.."
vlist() { cargo run --quiet -- "$@"; }

rm -rf man
vlist man --all man
mkdir -p completions
vlist completions bash > completions/vlist.bash
vlist completions zsh > completions/_vlist
vlist completions fish > completions/vlist.fish
python3 python/reference.py

mkdir -p docs/pictures
vlist render fixtures/organs.nii.gz --size 560,420 -o docs/pictures/organs.png
vlist render fixtures/organs.nii.gz --names fixtures/organs.tsv --over fixtures/liver-probability.nii.gz --size 840,340 \
  -o docs/pictures/over.png
vlist boundary fixtures/pear.pgm -o docs/pictures/boundary.svg
vlist chaincode fixtures/pear.pgm --directions 8 -o docs/pictures/chain-code-8.svg
for grid in square triangular; do
  vlist chaincode fixtures/pear.pgm --grid $grid -o docs/pictures/chain-code-$grid.svg
  vlist mpp fixtures/pear.pgm --grid $grid -o docs/pictures/mpp-$grid.svg
done

mkdir -p docs/pictures/cleaning
PATH=$PWD/target/debug:$PATH scripts/cleaning-pictures.sh docs/pictures/cleaning

# The machine part is drawn by the very script that its page shows.
project=$PWD
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"
sed -n '/^## A machine part/,/^!\[/p' "$project/docs/modelling.md" | sed '1,/^```sh/d; /^```/,$d' |
  PATH=$project/target/debug:$PATH bash -e
mv part.png "$project/docs/pictures/"
