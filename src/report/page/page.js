// A click on a heading sorts its table, and the pictures follow the table of cases.

/**
 * Numbers go by their values, and other text as a person would have it.
 * @param {string} a
 * @param {string} b
 * @param {boolean} areNumbers
 * @returns {number}
 */
function compare(a, b, areNumbers) {
  return areNumbers ? Number(a) - Number(b) : a.localeCompare(b, undefined, { numeric: true });
}

/**
 * Rows that have no value come last either way.
 * @param {HTMLTableElement} table
 * @param {HTMLTableCellElement} heading
 * @returns {void}
 */
function sortBy(table, heading) {
  const rises = heading.getAttribute("aria-sort") !== "ascending";
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", rises ? "ascending" : "descending");
  const rows = [...table.tBodies[0].rows].map((row) => ({ row, text: row.cells[heading.cellIndex].textContent ?? "" }));
  const known = rows.filter(({ text }) => text !== "-");
  const areNumbers = known.every(({ text }) => !Number.isNaN(Number(text)));
  known.sort((a, b) => (rises ? 1 : -1) * compare(a.text, b.text, areNumbers));
  for (const { row } of [...known, ...rows.filter(({ text }) => text === "-")]) {
    table.tBodies[0].append(row);
    const picture = document.getElementById(row.querySelector("a")?.hash.slice(1) ?? "");
    picture?.parentElement?.append(picture);
  }
}

document.addEventListener("click", ({ target }) => {
  const heading = target instanceof Element ? target.closest("th") : null;
  const table = heading?.closest("table");
  if (heading && table) {
    sortBy(table, heading);
  }
});
