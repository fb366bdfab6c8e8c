/** @fileoverview How a layer's values become colours. */
/** @import {Layer} from '../study/types.js' */
import {ROCK} from '../core/colours.js';
import {number} from '../core/format.js';

/**
 * @typedef {object} Scale
 * @property {string} lowest in words, as is `highest`
 * @property {string} highest
 * @property {boolean} flat whether the values differ by no more than their rounding
 * @property {boolean} logarithmic
 * @property {string[]} stops
 * @property {(value: number) => number} fraction where a value lies on it
 */

/** The share of the values beyond each end of the colours, so that a few do not set the scale. */
const TAIL = 0.01;

/** A layer's values have five digits, so this is two units in the last at the most. */
const ROUNDING = 2e-4;

/** @type {WeakMap<Layer, Scale>} */
const scales = new WeakMap();

/** @param {Layer} layer */
export function scaleOf(layer) {
  const scale = scales.get(layer) ?? newScale(layer);
  scales.set(layer, scale);
  return scale;
}

/**
 * Whether two values of a layer differ by no more than their rounding.
 *
 * @param {number} a
 * @param {number} b
 */
export function areAlike(a, b) {
  return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
}

/**
 * @param {Layer} layer
 * @returns {Scale}
 */
function newScale(layer) {
  const sorted = Float64Array.from(layer.scaleValues ?? layer.values).sort();
  const last = sorted.length - 1;
  const usual = Math.floor(TAIL * sorted.length);
  // On a field that is flat but for a few columns, those are what there is to see.
  const tail = areAlike(sorted[usual], sorted[last - usual]) ? 0 : usual;
  const [low, high] = [sorted[tail], sorted[last - tail]];
  const flat = areAlike(low, high);
  const logarithmic = layer.unit.startsWith('mD') && low > 0 && high > 10 * low;
  const warp = logarithmic ? Math.log : (/** @type {number} */ value) => value;
  const digits = high > 2 * low ? 3 : flat || high > 1.01 * low ? 4 : 5;
  const words = (/** @type {number} */ value) => number(Number(value.toPrecision(digits)), digits);
  const even = layer.colours ? 0.5 : 0.3;
  return {
    lowest: (low > sorted[0] ? '≤ ' : '') + words(low),
    highest: (high < sorted[last] ? '≥ ' : '') + words(high),
    flat,
    logarithmic,
    stops: layer.colours ?? ROCK,
    fraction: (value) => (flat ? even : (warp(value) - warp(low)) / (warp(high) - warp(low))),
  };
}
