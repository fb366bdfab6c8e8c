/** @fileoverview Axes, lines and keys that look the same in every chart. */
import {COMPARED, FAINT, INK, MUTED, RULE, SELECTED, shade} from '../core/colours.js';
import {h} from '../core/dom.js';
import {currency, number} from '../core/format.js';

/** @typedef {{color: string, width: number, type: string}} Pen */

/** @typedef {{divisor?: number, ragged?: boolean} & Record<string, unknown>} AxisOptions */

const RAMP_STEPS = 22;

export const PENS = {
  selected: {color: SELECTED, width: 2.5, type: 'solid'},
  compared: {color: COMPARED, width: 2, type: 'dotted'},
  base: {color: MUTED, width: 1.5, type: 'dashed'},
  other: {color: FAINT, width: 1.5, type: 'solid'},
};

/**
 * @param {string} name
 * @param {AxisOptions} [more]
 */
export function xAxis(name, more = {}) {
  return axis(name, {nameGap: 26, splitLine: {show: false}, ...more});
}

/**
 * @param {string} name
 * @param {AxisOptions} [more]
 */
export function yAxis(name, more = {}) {
  return axis(name, {nameGap: 48, ...more});
}

/**
 * For sums of money, shown in millions. It need not start at zero.
 *
 * @param {typeof xAxis} makeAxis
 * @param {string} name
 * @param {AxisOptions} [more]
 */
export function moneyAxis(makeAxis, name, more = {}) {
  return makeAxis(`${name} (M ${currency})`, {scale: true, divisor: 1e6, ...more});
}

/**
 * `divisor` scales the labels. An end that is no round number gets none.
 *
 * @param {string} name
 * @param {AxisOptions} options
 */
function axis(name, {divisor = 1, ragged = false, ...more}) {
  return {
    type: 'value',
    name,
    nameLocation: 'middle',
    nameTextStyle: {color: MUTED},
    axisLine: {onZero: false, lineStyle: {color: FAINT}},
    axisTick: {show: false},
    axisLabel: {
      color: MUTED,
      showMinLabel: ragged && more.min !== 0 ? false : null,
      showMaxLabel: ragged ? false : null,
      formatter: (/** @type {number} */ value) => number(value / divisor, 7),
    },
    splitLine: {lineStyle: {color: RULE}},
    ...more,
  };
}

/**
 * @param {string} name
 * @param {unknown[]} data
 * @param {Pen} pen
 * @param {object} [more]
 */
export function line(name, data, pen, more = {}) {
  const z = pen === PENS.selected ? 4 : pen === PENS.other ? 2 : 3;
  const look = {lineStyle: pen, itemStyle: {color: pen.color}, emphasis: {disabled: true}};
  // Without a zlevel, ECharts warns when a tooltip reaches the line.
  return {type: 'line', name, data, symbol: 'none', z, zlevel: 0, ...look, ...more};
}

/**
 * A label on a point or a line. A function keeps ECharts from reading the text as a template.
 *
 * @param {string} text
 * @param {object} [more]
 */
export function tag(text, more = {}) {
  const look = {color: INK, fontWeight: 'bold', textBorderColor: '#fff', textBorderWidth: 3};
  return {show: true, text, formatter: () => text, ...look, ...more};
}

/**
 * @param {string} name
 * @param {Pen} pen
 */
export function lineKey(name, pen) {
  const style = {borderTop: `${Math.ceil(pen.width)}px ${pen.type} ${pen.color}`};
  return h('span.key', {}, h('i.stroke', {style}), name);
}

/**
 * @param {string} name
 * @param {string} colour
 */
export function dotKey(name, colour) {
  return h('span.key', {}, h('i.dot', {style: {background: colour}}), name);
}

/**
 * @param {string[]} scale
 * @param {string} lowest
 * @param {string} highest
 */
export function scaleKey(scale, lowest, highest) {
  const steps = Array.from({length: RAMP_STEPS}, (unused, n) =>
    h('i', {style: {background: shade(scale, n / (RAMP_STEPS - 1))}}),
  );
  return h('span.key', {}, lowest, h('i.ramp', {}, steps), highest);
}
