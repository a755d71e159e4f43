// Lets a grid be worked as a spreadsheet is: Enter and the arrows move between rows, and a pasted block fills many cells.
"use strict";

{
  const form = document.querySelector("[data-grid]");
  const rows = form.querySelector("tbody").rows;
  const inputAt = (row, column) => row?.cells[column]?.querySelector("input:not([type=checkbox])");
  const mark = (input) => input.classList.toggle("edited", input.value !== input.defaultValue);
  const { plain } = block;
  const labels = [...form.querySelectorAll("th")].map((heading) => heading.firstChild?.textContent ?? "");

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

  // Each value of a block, with its row and column. Headings choose the columns, and lines that start with rows' names go to those rows.
  const placed = (lines, columns, cell) => {
    const named = (line) => [...rows].find((row) => !inputAt(row, 0) && plain(row.cells[0].textContent) === plain(line[0]));
    const byName = !form.querySelector(".new") && lines.some(named);
    const skipped = byName ? 1 : 0;
    return lines.flatMap((line, down) => {
      const row = byName ? named(line) : rowAt(cell.parentNode.sectionRowIndex + down);
      const columnAt = (across) => (columns ? columns[across + skipped] : cell.cellIndex + across);
      return line.slice(skipped).map((value, across) => ({ row, column: columnAt(across), value: value.trim() }));
    });
  };

  const tell = (id, text) => {
    const notice = document.getElementById(id);
    notice.hidden = !text;
    notice.firstElementChild.textContent = notice.dataset.text.replace("#", text);
  };

  form.addEventListener("paste", (event) => {
    const cell = event.target.closest("td");
    const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
    if (!cell || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.split(/\r?\n/).map((line) => line.split("\t"));
    const headed = block.headed(lines, labels);
    const values = placed(headed?.lines ?? lines, headed?.columns, cell);
    const isFigure = ({ row, column }) => inputAt(row, column)?.inputMode === "decimal";
    const showsMarks = (each) => isFigure(each) || !inputAt(each.row, each.column);
    const rewritten = block.rewriter(values.filter(showsMarks).map((each) => each.value), form.dataset.decimal);
    let lost = 0;
    for (const each of values) {
      const input = inputAt(each.row, each.column);
      if (input) {
        input.value = isFigure(each) ? rewritten(each.value) : each.value;
        mark(input);
      } else if (each.value && plain(each.value) !== plain(each.row?.cells[each.column]?.textContent ?? "")) {
        lost++;
      }
    }
    tell("by-headings", headed?.columns.filter((column) => column >= 0).map((column) => labels[column]).join(", "));
    tell("left-out", lost);
  });
}
