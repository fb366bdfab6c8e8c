/** @fileoverview What-ifs: as the API takes them, as a command spells them, and in words. */
/** @import {Circle, Column, XY} from './types.js' */
import {count} from '../core/format.js';

/** @typedef {{well: string, action: 'fix' | 'move' | 'drop' | 'drilled', at: Column}} WellChange */

/** @typedef {{path: string, value: string, isPrice?: boolean}} Setting */

/**
 * What a what-if changes besides the areas to avoid.
 *
 * @typedef {object} Changes
 * @property {WellChange[]} wells `at` counts for a move alone
 * @property {Setting[]} settings
 * @property {string} asOf a date, or empty
 * @property {{file: string, content: unknown} | null} design
 */

/**
 * @typedef {object} BranchRequest
 * @property {string} from
 * @property {Circle[]} avoid
 * @property {{well: string, at: Column | null}[]} fix
 * @property {string[]} drop
 * @property {string[]} drilled
 * @property {string | null} as_of
 * @property {unknown} design
 * @property {string[]} set
 */

const ONE_MORE_AREA = 'constraints.avoid.+';

/** @type {Record<string, (value: string) => string>} */
const PHRASES = {
  'avoid'(area) {
    const [i, j, radius] = area.split(',');
    return `Avoid ${count(Number(radius), 'cell')} around (${i}, ${j})`;
  },
  'fix': (pin) => `Fix ${pin.replace(/@(\d+),(\d+)$/, ' at ($1, $2)')}`,
  'drop': (well) => `Drop ${well}`,
  'drilled': (well) => `${well} is in the ground`,
  'as-of': (date) => `As of ${date}`,
  'design': () => 'Start from a given design',
  'set': (override) =>
    override.startsWith(`${ONE_MORE_AREA}={polygon: [`)
      ? `Avoid a polygon of ${count(override.split('],').length, 'corner')}`
      : override.replace('=', ' = '),
};

/**
 * A setting without a path or a value is left out, and so is a polygon without an area.
 *
 * @param {string} from
 * @param {{marks: Circle[], polygons: XY[][], changes: Changes}} question
 * @param {string} unit that of the polygons' coordinates
 * @returns {BranchRequest}
 */
export function branchRequest(from, {marks, polygons, changes}, unit) {
  /** @type {(...actions: string[]) => WellChange[]} */
  const wells = (...actions) => changes.wells.filter(({action}) => actions.includes(action));
  const corner = (/** @type {XY} */ [x, y]) => `[${x} ${unit}, ${y} ${unit}]`;
  return {
    from,
    avoid: marks,
    fix: wells('fix', 'move').map(({well, action, at}) => ({
      well,
      at: action === 'move' ? at : null,
    })),
    drop: wells('drop').map(({well}) => well),
    drilled: wells('drilled').map(({well}) => well),
    as_of: changes.asOf || null,
    design: changes.design?.content ?? null,
    set: [
      ...changes.settings
        .filter(({path, value}) => path.trim() && value.trim())
        .map(({path, value}) => `${path.trim()}=${value.trim()}`),
      ...polygons
        .filter((corners) => corners.length > 2)
        .map((corners) => `${ONE_MORE_AREA}={polygon: [${corners.map(corner).join(', ')}]}`),
    ],
  };
}

/**
 * The options of `welltree branch` that ask the same.
 *
 * @param {BranchRequest} request
 * @param {string | undefined} designFile
 */
export function branchOptions({from, avoid, fix, drop, drilled, as_of: asOf, set}, designFile) {
  const values = {
    'from': [from],
    'avoid': avoid.map(({i, j, radius}) => `${i},${j},${radius}`),
    'fix': fix.map(({well, at}) => (at ? `${well}@${at.i},${at.j}` : well)),
    'drop': drop,
    'drilled': drilled,
    'as-of': asOf ? [asOf] : [],
    'design': designFile ? [designFile] : [],
    'set': set,
  };
  return Object.entries(values).flatMap(([name, all]) => all.flatMap((one) => [`--${name}`, one]));
}

/**
 * One phrase for each thing that was asked.
 *
 * @param {{asked: string}} request with its options to `welltree branch`
 */
export function phrases({asked}) {
  const option = new RegExp(` --(?=(?:${Object.keys(PHRASES).join('|')})(?: |$))`);
  const all = asked
    .split(option)
    .slice(1)
    .map((words) => {
      const [name] = words.split(' ', 1);
      return PHRASES[name](words.slice(name.length + 1));
    });
  return all.length > 0 ? all : ['Search again'];
}
