#!/usr/bin/env bash
# Draws the before-and-after pictures of docs/masks.md into a folder, with the vlist that is on the path.
set -euo pipefail
pictures=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

draw() { vlist render --size 192,128 -o "$pictures/$1.png"; }
disc() { vlist shape ball --center "$1,$2" --radius "$3" --value "${4:-1}" --shape 96,64 --clip; }

vlist union <(disc 30 30 19 1) <(disc 58 36 17 2) <(disc 90 10 12 3) <(disc 10 56 4 4) <(disc 84 54 3 5) -o objects.vl
# The same specks on every machine, from the generator of Park and Miller.
awk 'function below(end) { seed = seed * 16807 % 2147483647; return seed % end }
  BEGIN {
    seed = 1
    printf "{\"boxes\": ["
    for (speck = 0; speck < 350; speck++) {
      x = below(95); y = below(63)
      printf "%s{\"min\": [%d, %d], \"max\": [%d, %d], \"label\": %d}", speck ? "," : "", x, y, x + 1 + below(2), y + 1, 1 + below(3)
    }
    print "]}"
  }' | vlist encode --overlap first --shape 96,64 | vlist union - objects.vl -o specks.vl

draw select-before < objects.vl
vlist select objects.vl --off-border --min-size 100 | draw select-after
draw specks < specks.vl
vlist sieve specks.vl --min-size 20 | draw sieve-after
vlist smooth specks.vl --radius 2 | draw smooth-after

disc 40 30 22 > a.vl; disc 56 28 22 > b.vl; disc 48 40 20 > c.vl
vlist add a.vl b.vl c.vl | draw vote-before
vlist vote a.vl b.vl c.vl | draw vote-after

vlist union <(disc 24 34 19) <(disc 52 26 16) <(disc 74 42 15) -o clump.vl
draw split-before < clump.vl
vlist split clump.vl | draw split-after
vlist union <(disc 20 34 4 2) <(disc 52 22 4 3) <(disc 78 44 4 4) -o seeds.vl
vlist union seeds.vl clump.vl | draw grow-before
vlist grow seeds.vl clump.vl | draw grow-after

# A volume from the side, in which each slice has its own numbers.
vlist resample objects.vl --spacing 1,4 | vlist components --each y -o slices.vl
draw stitch-before < slices.vl
vlist stitch slices.vl | draw stitch-after

vlist resample objects.vl --spacing 4 -o coarse.vl
vlist resample coarse.vl --spacing 0.5 | draw linear-before
vlist resample coarse.vl --spacing 0.5 --method linear | draw linear-after
vlist resample specks.vl --spacing 3 | draw mode-before
vlist resample specks.vl --spacing 3 --method mode | draw mode-after
