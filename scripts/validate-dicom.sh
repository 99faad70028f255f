#!/usr/bin/env bash
# Writes DICOM of several kinds with the given vlist, and fails if dciodvfy (from dicom3tools) finds an error in any.
set -euo pipefail
vlist=$(realpath "$1")
cd "$(dirname "$0")/../fixtures/dicom"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

printf '{"1": "a\\\\b", "2": "%s", "7": "unused"}' "$(printf 'long%.0s' {1..20})" > "$scratch/names.json"
for kind in seg rt; do
  write() { "$vlist" "${@:2}" --quiet --series ct -o "$scratch/$1.$kind.dcm"; }
  write overlapping decode organs-seg.dcm
  write named decode prediction.nii.gz --names "$scratch/names.json"
  write hollow diff truth.nii.gz <("$vlist" erode truth.nii.gz --radius 1,1,0)
  write empty erode organs-seg.dcm --radius 30
done

for file in "$scratch"/*.dcm; do
  report=$(dciodvfy "$file" 2>&1 || true)
  if grep '^Error' <<< "$report" || ! grep -qE '^(Segmentation|RTStructureSet)$' <<< "$report"; then
    echo "${file##*/} is not valid" >&2
    exit 1
  fi
done
