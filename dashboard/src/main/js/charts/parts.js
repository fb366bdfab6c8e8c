/** @fileoverview Axes, lines and keys that look the same in every chart. */
import {COMPARED, FAINT, INK, MUTED, RULE, SELECTED} from '../core/colours.js';
import {h} from '../core/dom.js';
import {currency, number} from '../core/format.js';

export const PENS = {
  selected: {color: SELECTED, width: 2.5, type: 'solid'},
  compared: {color: COMPARED, width: 2, type: 'dotted'},
  base: {color: MUTED, width: 1.5, type: 'dashed'},
  other: {color: FAINT, width: 1.5, type: 'solid'},
};

export function xAxis(name, more = {}) {
  return axis(name, {nameGap: 26, splitLine: {show: false}, ...more});
}

export function yAxis(name, more = {}) {
  return axis(name, {nameGap: 48, ...more});
}

/** For sums of money, shown in millions. It need not start at zero. */
export function moneyAxis(makeAxis, name, more = {}) {
  return makeAxis(`${name} (M ${currency})`, {scale: true, divisor: 1e6, ...more});
}

/** `divisor` scales the labels. An end that is no round number gets none. */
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
      formatter: (value) => number(value / divisor, 7),
    },
    splitLine: {lineStyle: {color: RULE}},
    ...more,
  };
}

export function line(name, data, pen, more = {}) {
  const z = pen === PENS.selected ? 4 : pen === PENS.other ? 2 : 3;
  const look = {lineStyle: pen, itemStyle: {color: pen.color}, emphasis: {disabled: true}};
  // Without a zlevel, ECharts warns when a tooltip reaches the line.
  return {type: 'line', name, data, symbol: 'none', z, zlevel: 0, ...look, ...more};
}

/** A label on a point or a line. A function keeps ECharts from reading the text as a template. */
export function tag(text, more = {}) {
  const look = {color: INK, fontWeight: 'bold', textBorderColor: '#fff', textBorderWidth: 3};
  return {show: true, text, formatter: () => text, ...look, ...more};
}

export function lineKey(name, pen) {
  const style = {borderTop: `${Math.ceil(pen.width)}px ${pen.type} ${pen.color}`};
  return h('span.key', {}, h('i.stroke', {style}), name);
}

export function dotKey(name, colour) {
  return h('span.key', {}, h('i.dot', {style: {background: colour}}), name);
}

export function scaleKey(scale, lowest, highest) {
  const style = {background: `linear-gradient(to right, ${scale})`};
  return h('span.key', {}, lowest, h('i.ramp', {style}), highest);
}
