// Reads a block that was copied in a spreadsheet: which column each heading means, and how it writes its numbers.
"use strict";

const block = (() => {
  const plain = (text) => text.normalize("NFD").replace(/\p{M}|\u200b/gu, "").replace(/[_\s]+/g, " ").trim().toLowerCase();
  const monthNames = [
    "january enero", "february febrero", "march marzo", "april abril", "may mayo", "june junio", "july julio", "august agosto",
    "september septiembre setiembre", "october octubre", "november noviembre", "december diciembre",
  ].map((names) => names.split(" "));

  // { month, year }, with months from 0 and no year where the heading has none. Null where it is no month.
  const monthIn = (heading) => {
    const text = plain(heading);
    const named = text.match(/^([a-z]{3,})\.?(?:[-/' ]*(?:de )?(\d\d|\d{4}))?$/);
    if (named) {
      const month = monthNames.findIndex((names) => names.some((name) => name.startsWith(named[1])));
      return month < 0 ? null : { month, year: named[2] && (named[2] % 2000) + 2000 };
    }
    const parts = /^\d+([-/])\d+(\1\d+)?$/.test(text) ? text.split(/[-/]/).map(Number) : [];
    const year = parts.find((part) => part > 1989 && part < 2200);
    const rest = parts.filter((part) => part !== year);
    // A month is shown as its first day, whichever of the two comes first.
    const month = rest.length === 1 || rest.includes(1) ? Math.max(...rest) : 0;
    return year && month >= 1 && month <= 12 ? { month: month - 1, year } : null;
  };

  // Months with no year run on from the first, which gets the year that puts most of them in the grid.
  const byMonth = (months, labels, statedYear) => {
    const shown = labels.map(monthIn).map((each) => each?.year && 12 * each.year + each.month);
    const from = (year) => {
      let last = 12 * year - 1;
      return months.map((each) => {
        if (!each) return -1;
        last = each.year ? 12 * each.year + each.month : last + 1 + ((each.month - ((last + 1) % 12) + 12) % 12);
        return shown.indexOf(last);
      });
    };
    const thisYear = Math.floor(shown.find(Boolean) / 12);
    const placed = (columns) => columns.filter((column) => column >= 0).length;
    const years = statedYear ? [statedYear] : [thisYear, thisYear + 1, thisYear - 1];
    return years.map(from).reduce((best, next) => (placed(next) > placed(best) ? next : best));
  };

  // { lines, columns }: the lines under the headings, and the grid's column for each of the block's, or -1. Null with no headings.
  const headed = (lines, labels) => {
    const filled = (line) => line.filter((cell) => cell.trim());
    const isYears = filled(lines[0]).length > 0 && filled(lines[0]).every((cell) => /^20\d\d$/.test(cell.trim()));
    const at = isYears && lines.length > 2 ? 1 : 0;
    const months = lines[at].map(monthIn);
    const hasFigures = lines[at].some((cell, n) => !months[n] && /^[-\d.,\s]*\d$/.test(cell));
    if (labels.some((label) => monthIn(label)?.year) && months.some(Boolean) && !hasFigures) {
      return { lines: lines.slice(at + 1), columns: byMonth(months, labels, at && Number(filled(lines[0])[0])) };
    }
    const columns = lines[0].map((heading) => labels.map(plain).indexOf(plain(heading.replace(/\(.*\)/, ""))));
    const known = columns.filter((column) => column >= 0).length;
    return known > 0 && known >= Math.min(2, lines[0].length) ? { lines: lines.slice(1), columns } : null;
  };

  const forms = {
    ".": /^-?(\d+|[1-9]\d{0,2}([,\s]\d{3})+)(\.\d+)?%?$/,
    ",": /^-?(\d+|[1-9]\d{0,2}([.\s]\d{3})+)(,\d+)?%?$/,
  };

  // Where the figures agree on their decimal mark, gives a function that writes each with the page's. So 1.010,5 settles 1.040.
  const rewriter = (figures, pageMark) => {
    const fits = (figure) => Object.keys(forms).filter((mark) => forms[mark].test(figure));
    const marks = new Set(figures.map(fits).filter((each) => each.length === 1).flat());
    const [mark] = marks;
    const thousands = mark === "." ? /[,\s]/g : /[.\s]/g;
    return (figure) => (marks.size === 1 && forms[mark].test(figure) ? figure.replace(thousands, "").replace(mark, pageMark) : figure);
  };

  return { plain, headed, rewriter };
})();
