#!/usr/bin/env bash
# Fuzzes the named parsers, each for so many seconds, from seeds of its own format: run.sh SECONDS TARGET..
set -euo pipefail
cd "$(dirname "$0")/../fixtures"
seconds=$1
shift
for target in "$@"; do
  corpus=../fuzz/corpus/$target
  mkdir -p "$corpus"
  case $target in
    vl) cp --backup=numbered frozen/*/*.vl "$corpus" ;;
    json) cp --backup=numbered frozen/*/*json "$corpus" ;;
    nifti) cp foreign/*.nii* "$corpus" && gzip -dc foreign/volume-members.nii.gz > "$corpus/one.nii" ;;
    netpbm) cp ./*.pgm "$corpus" && echo 'P1 2 2 1 0 0 1' > "$corpus/plain.pbm" ;;
    pictures) cp ./*.png foreign/*.{bmp,gif,webp,jpg} "$corpus" ;;
    annotations) cp annotations/* "$corpus" && echo '0 0.5 0.5 0.2 0.2' > "$corpus/yolo.txt" ;;
    table) cp organs.tsv annotations/*.yaml "$corpus" && printf 'x;y\n1;2\n' > "$corpus/points.csv" ;;
    dicom) cp dicom/*.dcm frozen/dicom/*.dcm dicom/ct/1.dcm "$corpus" ;;
    metaimage) cp foreign/*.mha foreign/*.mhd "$corpus" ;;
    zarr)
      cp zarr/image.zarr/labels/cells/zarr.json "$corpus"
      for store in zarr/volume-*; do
        metadata=$(find "$store" -name zarr.json -o -name .zarray)
        chunk=$(find "$store" -path '*[./]0[./]0[./]0')
        { cat "$metadata" && printf '\0' && cat "$chunk"; } > "$corpus/${store#zarr/}"
      done
      ;;
    world_file) printf '10\n0\n0\n-10\n500005\n3999995\n' > "$corpus/a.tfw" ;;
    tiff) cp foreign/*.tif "$corpus" ;;
    *) cp foreign/*."$target" "$corpus" ;;
  esac
  cargo fuzz run --fuzz-dir ../fuzz/.package --target-dir ../fuzz/target --sanitizer none --codegen-units 16 \
    "$target" "$corpus" -- -max_total_time="$seconds" -timeout=10 -rss_limit_mb=1024 -max_len=32768
done
