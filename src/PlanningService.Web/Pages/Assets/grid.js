// Lets a grid be worked as a spreadsheet is: Enter and the arrows move between rows, and a pasted block fills many cells.
"use strict";

{
  const form = document.querySelector("[data-grid]");
  const rows = form.querySelector("tbody").rows;
  const inputAt = (row, column) => row?.cells[column]?.querySelector("input:not([type=checkbox])");
  const mark = (input) => input.classList.toggle("edited", input.value !== input.defaultValue);
  const plain = (text) => text.trim().toLowerCase();

  // A grid that takes new rows grows as far as it is needed.
  const rowAt = (index) => {
    while (index >= rows.length && rows[rows.length - 1].matches(".new")) {
      const row = rows[rows.length - 1].cloneNode(true);
      for (const input of row.querySelectorAll("input")) {
        input.name = input.name.replace(/:\d+:/, `:${rows.length}:`);
        input.value = input.defaultValue = "";
        mark(input);
      }
      rows[0].parentNode.append(row);
    }
    return rows[index];
  };

  form.addEventListener("input", ({ target }) => mark(target));

  form.addEventListener("keydown", (event) => {
    const cell = event.target.closest("td");
    const arrows = event.target.list ? {} : { ArrowDown: 1, ArrowUp: -1 };
    const step = { Enter: event.shiftKey ? -1 : 1, ...arrows }[event.key];
    if (!cell || !step) return;
    event.preventDefault();
    const next = inputAt(rowAt(cell.parentNode.sectionRowIndex + step), cell.cellIndex);
    next?.focus();
    next?.select();
  });

  // Each line of a block, with the row and the column of its first cell. Lines that start with rows' names go to those rows.
  const placed = (lines, cell) => {
    const named = (line) => [...rows].find((row) => !inputAt(row, 0) && plain(row.cells[0].textContent) === plain(line[0]));
    return !form.querySelector(".new") && lines.some(named)
      ? lines.map((line) => [named(line), cell.cellIndex, line.slice(1)])
      : lines.map((line, n) => [rowAt(cell.parentNode.sectionRowIndex + n), cell.cellIndex, line]);
  };

  form.addEventListener("paste", (event) => {
    const cell = event.target.closest("td");
    const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
    if (!cell || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    let lost = 0;
    for (const [row, column, values] of placed(text.split(/\r?\n/).map((line) => line.split("\t")), cell)) {
      values.forEach((value, n) => {
        const input = inputAt(row, column + n);
        if (!input) return (lost += value.trim() && plain(value) !== plain(row?.cells[column + n]?.textContent ?? "") ? 1 : 0);
        input.value = value.trim();
        mark(input);
      });
    }
    const notice = document.getElementById("left-out");
    notice.hidden = lost === 0;
    notice.firstElementChild.textContent = notice.dataset.text.replace("#", lost);
  });
}
