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
PATH=$PWD/target/debug:$PATH
scripts/cleaning-pictures.sh docs/pictures/cleaning

project=$PWD
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# Runs the sh blocks of a page in a folder of its own, and stays there. So a picture is drawn by the very commands that
# its page shows.
follow() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  ln -s "$project/fixtures" .
  # shellcheck disable=SC2016 # The backticks are Markdown's.
  sed -n '/^```sh$/,/^```$/{/^```/!p;}' "$project/docs/$1.md" | bash -e -o pipefail > /dev/null
}

follow modelling
mv part.png "$project/docs/pictures/"
follow tutorial-nuclei
mv nuclei-before.png nuclei-after.png "$project/docs/pictures/"
follow tutorial-converting
mv converted.png "$project/docs/pictures/"
follow tutorial-scoring
grep -o 'image/png;base64,[^"]*' cases.html | cut -d, -f2 | cat -n | while read -r place picture; do
  base64 --decode <<< "$picture" > "$project/docs/pictures/scoring-$place.png"
done
