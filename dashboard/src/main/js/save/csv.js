/** @fileoverview A table as CSV, in which numbers are numbers and text stays text. */

/** @typedef {{text: string, isFigure: boolean}} Cell */

const FIGURE = /^([+−-]?\d[\d,]*(?:\.\d+)?) ?(M (?=[A-Z]{3}$))?((?:[%\p{L}][^\d]*)?)$/u;

const NOTHING = ['', '–'];

/**
 * Where all figures of a column have one unit, it moves to the heading.
 *
 * @param {string[]} headings
 * @param {Cell[][]} rows
 */
export function csvOf(headings, rows) {
  const columns = headings.map((heading, n) => {
    const cells = rows.map((row) => row[n] ?? {text: '', isFigure: false});
    const figures = cells.map(figureIn);
    const units = new Set(figures.flatMap((figure) => figure?.unit ?? []));
    const [unit] = units.size === 1 ? units : [''];
    return [
      field(unit ? `${heading} (${unit})` : heading),
      ...figures.map((figure, row) =>
        figure?.unit === unit ? String(figure.value) : field(textIn(cells[row])),
      ),
    ];
  });
  return columns[0].map((unused, row) => `${columns.map((all) => all[row]).join()}\r\n`).join('');
}

/** @param {Cell} cell */
function figureIn({text, isFigure}) {
  const [, digits, millions, unit] = (isFigure && FIGURE.exec(text)) || [];
  const exponent = millions ? 'e6' : '';
  return digits
    ? {value: Number(digits.replaceAll(',', '').replace('−', '-') + exponent), unit}
    : null;
}

/** @param {Cell} cell */
function textIn({text, isFigure}) {
  return isFigure && NOTHING.includes(text) ? '' : text;
}

/**
 * As in the study's own CSV files, what a spreadsheet would run as a formula gets a leading '.
 *
 * @param {string} text
 */
function field(text) {
  const inert = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
