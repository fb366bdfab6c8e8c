/** @fileoverview Charts of volumes and cash over time, for the field or for one well. */
/** @import {Fluid, Profile} from '../study/types.js' */
/** @import {Pen} from './parts.js' */
import {h} from '../core/dom.js';
import {fixed, money, number} from '../core/format.js';
import {state, update} from '../core/state.js';
import {card, choice} from '../views/widgets.js';
import {chart} from './chart.js';
import {line, lineKey, moneyAxis, xAxis, yAxis} from './parts.js';

/** @typedef {{name: string, pen: Pen, profile: Profile}} Curve */

/**
 * @typedef {object} Ordinate
 * @property {object} axis
 * @property {(value: number) => string} words
 * @property {(profile: Profile) => number[]} values
 */

export const DAYS_A_YEAR = 365.25;

/** @type {{fluid: Fluid, title: string, phase: 'liquid' | 'gas'}[]} */
export const FLUIDS = [
  {fluid: 'oil', title: 'Oil produced', phase: 'liquid'},
  {fluid: 'water', title: 'Water produced', phase: 'liquid'},
  {fluid: 'gas', title: 'Gas produced', phase: 'gas'},
  {fluid: 'injected', title: 'Water injected', phase: 'liquid'},
  {fluid: 'gas_injected', title: 'Gas injected', phase: 'gas'},
];

/**
 * What to divide volumes by, and the word for that.
 *
 * @param {number} largest
 * @returns {[divisor: number, prefix: string]}
 */
export function volumeScale(largest) {
  return largest < 1e7 ? [1e3, 'thousand'] : [1e6, 'million'];
}

export function ratesOrVolumes() {
  const options = [
    [false, 'Rates'],
    [true, 'Cumulative volumes'],
  ];
  return choice('Show', options, state.cumulative, (/** @type {string} */ chosen) =>
    update({cumulative: chosen === 'true'}),
  );
}

/**
 * @param {Curve[]} curves
 * @param {Fluid} fluid
 */
export function flows(curves, fluid) {
  return curves.some(({profile}) => (profile[fluid]?.at(-1) ?? 0) > 0);
}

/**
 * @param {Curve[]} curves
 * @param {Fluid} fluid
 * @param {string} title
 * @param {string} unit
 */
export function volumeChart(curves, fluid, title, unit) {
  const totals = curves.map(({profile}) => profile[fluid]?.at(-1) ?? 0);
  const [divisor, prefix] = volumeScale(Math.max(...totals));
  const inAll = (/** @type {number} */ volume) => `${number(volume / divisor)} ${prefix} ${unit}`;
  const ratesOf = (/** @type {Profile} */ own) => rates(own.days, own[fluid] ?? []);
  return overTime(
    curves,
    title,
    totals.map(inAll),
    state.cumulative
      ? {
          axis: yAxis(`Volume (${prefix} ${unit})`, {divisor}),
          words: inAll,
          values: (own) => own[fluid] ?? [],
        }
      : {
          axis:
            Math.max(...curves.flatMap(({profile}) => ratesOf(profile))) < 1e5
              ? yAxis(`Rate (${unit}/day)`)
              : yAxis(`Rate (thousand ${unit}/day)`, {divisor: 1e3}),
          words: (rate) => `${number(rate)} ${unit}/day`,
          values: ratesOf,
        },
  );
}

/** @param {Curve[]} curves */
export function cashChart(curves) {
  return overTime(
    curves,
    'Cumulative cash flow, discounted',
    curves.map(({profile}) => money(profile.cash?.at(-1))),
    {
      axis: moneyAxis(yAxis, 'Cash flow', {scale: false}),
      words: money,
      values: (own) => own.cash ?? [],
    },
  );
}

/**
 * None if the simulator does not report the field's pressure.
 *
 * @param {Curve[]} curves
 * @param {string} unit
 */
export function pressureChart(curves, unit) {
  const known = curves.filter(({profile}) => profile.pressure?.length);
  const words = (/** @type {number} */ pressure) => `${number(pressure, 4)} ${unit}`;
  return (
    known.length > 0 &&
    overTime(
      known,
      'Field pressure',
      known.map(({profile}) => words(profile.pressure?.at(-1) ?? 0)),
      {
        axis: yAxis(`Pressure (${unit})`, {scale: true}),
        words,
        values: (own) => own.pressure ?? [],
      },
      'At the end',
    )
  );
}

/**
 * The mean rate of the period that ends at each time. The start has that of the first.
 *
 * @param {number[]} days
 * @param {number[]} totals
 */
function rates(days, totals) {
  return totals.map((unused, time) => {
    const end = Math.max(1, time);
    return (totals[end] - totals[end - 1]) / (days[end] - days[end - 1]);
  });
}

/**
 * @param {Curve[]} curves
 * @param {string} title
 * @param {string[]} totals
 * @param {Ordinate} ordinate
 */
function overTime(curves, title, totals, {axis, words, values}, totalsAre = 'In all') {
  const series = curves.map(({profile, name, pen}) =>
    line(
      name,
      values(profile).map((value, time) => [profile.days[time] / DAYS_A_YEAR, value]),
      pen,
    ),
  );
  const tools = h(
    'span.keys',
    {},
    h('span.key', {}, totalsAre),
    curves.map(({name, pen}, n) => lineKey(`${name}: ${totals[n]}`, pen)),
  );
  const years = Math.max(...curves.flatMap(({profile}) => profile.days)) / DAYS_A_YEAR;
  return card(
    {title, tools},
    chart({
      label: `${title} over time`,
      option: {
        xAxis: xAxis('Time (years)', {min: 0, max: years, ragged: true}),
        yAxis: axis,
        tooltip: {trigger: 'axis'},
        series,
      },
      tip: (/** @type {{seriesName: string, value: number[]}[]} */ points) => [
        `Year ${fixed(points[0].value[0], 1)}`,
        ...points.map((point) => `${point.seriesName}: ${words(point.value[1])}`),
      ],
    }),
  );
}
