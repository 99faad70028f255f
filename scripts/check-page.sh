#!/usr/bin/env bash
# Has the given vlist write a page of cases, opens it in Chromium, and checks that names stay text and that it sorts.
set -euo pipefail
vlist=$(realpath "$1")
organs=$(realpath "$(dirname "$0")/../fixtures/organs.nii.gz")
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"

mkdir truth predictions
for case in '9:1' '10:3' '<b>1:2'; do
  cp "$organs" "truth/${case%:*}.nii.gz"
  "$vlist" erode "$organs" --radius "${case#*:},0,0" -o "predictions/${case%:*}.nii.gz"
done
"$vlist" compare truth predictions --over "$organs" -o cases.html

# After each click, the names in the table and under the pictures go into the title.
cat >> cases.html <<'END'
<script>
const names = (selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent).join(" ");
const orders = [names("#cases a")];
for (const column of [0, 1, 1]) {
  document.querySelectorAll("#cases button")[column].click();
  orders.push(names("#cases a") === names("figcaption > b") ? names("#cases a") : "the pictures lag");
}
document.title = orders.join(", ");
</script>
END
flags=(--headless --disable-gpu --no-first-run --disable-background-networking --disable-component-update --user-data-dir=profile)
# Chromium has no sandbox for root.
if [ "$(id -u)" = 0 ]; then flags+=(--no-sandbox); fi
found=$(chromium "${flags[@]}" --dump-dom "file://$scratch/cases.html" 2> /dev/null | grep -o '<title>.*</title>')
diff <(echo "${found//&lt;b&gt;/B}") - <<< '<title>10 B1 9, B1 9 10, 10 B1 9, 9 B1 10</title>'
