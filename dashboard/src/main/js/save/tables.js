/** @fileoverview Reads a card's tables off the page. */
/** @import {Cell} from './csv.js' */
import {csvOf} from './csv.js';

/**
 * With an empty line between two tables.
 *
 * @param {Element} card
 */
export function tablesAsCsv(card) {
  return [...card.querySelectorAll('table')].map(tableAsCsv).join('\r\n');
}

/** @param {HTMLTableElement} table */
function tableAsCsv(table) {
  const [head, ...body] = [...table.rows].map((row) =>
    [...row.cells].flatMap((cell) => Array.from({length: cell.colSpan}, () => cell)),
  );
  const columns = head.flatMap((heading, n) => {
    const cells = body.map((row) => row.at(n));
    const own = {heading: heading.innerText.trim(), cells: cells.map(valueOf)};
    const change = {heading: `${own.heading}, change`, cells: cells.map(changeOf)};
    // A bar or a timeline has no text, and neither have most columns a change.
    return [own, change].filter((column) => column.cells.some(({text}) => text));
  });
  const rows = body.map((unused, row) => columns.map(({cells}) => cells[row]));
  return columns.length === 0
    ? ''
    : csvOf(
        columns.map(({heading}) => heading),
        rows.filter((cells) => cells.some(({text}) => text)),
      );
}

/**
 * @param {HTMLElement | undefined} cell
 * @returns {Cell}
 */
function valueOf(cell) {
  const parts = [...(cell?.childNodes ?? [])].filter(
    (part) => !(part instanceof Element && part.matches('.change, .timeline')),
  );
  const text = parts.map((part) => part.textContent).join('');
  return {text: text.trim(), isFigure: cell?.matches('.number, .step') ?? false};
}

/**
 * @param {HTMLElement | undefined} cell
 * @returns {Cell}
 */
function changeOf(cell) {
  return {text: cell?.querySelector('.change')?.textContent ?? '', isFigure: true};
}
