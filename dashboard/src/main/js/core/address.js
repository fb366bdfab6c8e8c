/** @fileoverview What the reader has chosen, as the part of an address after its "#". */
/** @import {Circle, XY} from '../study/types.js' */

/**
 * @typedef {object} Choices
 * @property {string} view
 * @property {string | null} selected a plan's id; null follows the best plan
 * @property {string} compared likewise; empty for none
 * @property {string | null} branch null follows the branch that found the selected plan
 * @property {string | null} well
 * @property {number} layer
 * @property {boolean} cumulative
 * @property {boolean} wholeWell
 * @property {Circle[]} marks areas that cannot be drilled
 * @property {XY[][]} polygons likewise
 */

/**
 * Such as "#map?plan=L2&compared=L1". What is as it is at first is left out.
 *
 * @param {Choices} choices
 */
export function fragmentOf(choices) {
  const {view, selected, compared, branch, well, layer, cumulative, wholeWell} = choices;
  const values = {
    plan: [selected],
    compared: [compared === 'base' ? null : compared],
    branch: [branch],
    well: [well],
    layer: [layer || null],
    show: [cumulative ? 'cumulative' : null, wholeWell ? 'whole-well' : null],
    avoid: choices.marks.map(({i, j, radius}) => [i, j, radius].join('_')),
    polygon: choices.polygons.map((corners) => corners.flat().join('_')),
  };
  const query = new URLSearchParams(
    Object.entries(values).flatMap(([key, all]) =>
      all.filter((value) => value !== null).map((value) => [key, String(value)]),
    ),
  ).toString();
  return `#${view}${query && '?'}${query}`;
}

/**
 * What makes no sense is left out, since a link may have been cut short on its way.
 *
 * @param {string} fragment
 * @returns {Choices}
 */
export function choicesIn(fragment) {
  const [view, text = ''] = fragment.replace(/^#/, '').split('?', 2);
  const query = new URLSearchParams(text);
  const numbers = (/** @type {string} */ key) =>
    query
      .getAll(key)
      .map((list) => list.split('_').filter(Boolean).map(Number))
      .filter((list) => list.every(Number.isFinite));
  return {
    view,
    selected: query.get('plan'),
    compared: query.get('compared') ?? 'base',
    branch: query.get('branch'),
    well: query.get('well'),
    layer: numbers('layer').at(0)?.at(0) ?? 0,
    cumulative: query.getAll('show').includes('cumulative'),
    wholeWell: query.getAll('show').includes('whole-well'),
    marks: numbers('avoid')
      .filter(([i, j, radius]) => Number.isInteger(i) && Number.isInteger(j) && radius >= 0)
      .map(([i, j, radius]) => ({i, j, radius})),
    polygons: numbers('polygon').map((list) =>
      Array.from({length: list.length >> 1}, (unused, n) => [list[2 * n], list[2 * n + 1]]),
    ),
  };
}
