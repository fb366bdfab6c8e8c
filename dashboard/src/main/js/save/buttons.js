/** @fileoverview Saves what a card shows. The style sheet hides the buttons that do not apply. */
import {h} from '../core/dom.js';
import {shownStudy} from '../core/state.js';
import {pngOf, svgOf} from './picture.js';
import {tablesAsCsv} from './tables.js';

/** Without it, Excel does not read a CSV file as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** How long a browser is given to save a file. */
const SAVING_MILLISECONDS = 60_000;

/** @type {Record<string, (card: HTMLElement) => Blob | Promise<Blob | null>>} */
const FORMATS = {
  svg: (card) => new Blob([svgOf(card)], {type: 'image/svg+xml'}),
  png: (card) => pngOf(svgOf(card)),
  csv: (card) => new Blob([BYTE_ORDER_MARK, tablesAsCsv(card)], {type: 'text/csv'}),
};

/** @param {string} title the card's */
export function saveButtons(title) {
  const buttons = Object.entries(FORMATS).map(([format, fileOf]) => {
    const label = `Save as ${format.toUpperCase()}`;
    const onclick = async (/** @type {{currentTarget: Element}} */ {currentTarget: button}) => {
      const file = await fileOf(/** @type {HTMLElement} */ (button.closest('.card')));
      if (file) {
        download(file, title, format);
      }
    };
    const props = {'class': format, 'title': label, 'aria-label': `${label}: ${title}`, onclick};
    return h('button', props, format.toUpperCase());
  });
  return h('span.save', {}, buttons);
}

/**
 * Has the browser save a file, which is named after the study and its subject.
 *
 * @param {Blob} file
 * @param {string} subject
 * @param {string} extension
 */
export function download(file, subject, extension) {
  const name = `${shownStudy().results.name} ${subject}`.match(/[\p{L}\d]+/gu) ?? ['welltree'];
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = `${name.join('-')}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), SAVING_MILLISECONDS);
}
