/** @fileoverview The field's pressure, and under it all that a plan does, on one axis of time. */
/** @import {Period, PlanTimeline, TimelineRow} from '../study/handover-types.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Plan} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {PENS, line, lineKey, tag, xAxis, yAxis} from '../charts/parts.js';
import {DAYS_A_YEAR} from '../charts/profiles.js';
import {COMPARED, INK, MUTED} from '../core/colours.js';
import {h} from '../core/dom.js';
import {capitalized, fixed, inSentence, number} from '../core/format.js';
import {comparedPlan, selectedPlan} from '../core/state.js';
import {caption, card, table} from './widgets.js';

/** Light enough for a label, which says what the colour only repeats. */
const FILLS = {
  drilling: '#e2bf7f',
  producer: '#8cc58b',
  injector: '#8fbfe0',
  open: '#cfe6c0',
  choked: '#f3e2b3',
  shut: '#d5dbe1',
  target: '#cfe3f2',
};

const LIMIT = {color: COMPARED, width: 1, type: 'solid'};

/** In pixels. */
const LAYOUT = {left: 190, right: 24, row: 26, bar: 20, pressure: 220, margin: 16, axis: 44};

/** About the share of the axis that a letter of a label takes. */
const LETTER = 1 / 130;

/** @param {Study} study */
export function hasTimeline(study) {
  /** @type {Plan[]} */
  const plans = [study.base, ...study.solutions];
  return plans.some((plan) => plan.timeline.rows.length > 0 || pressureLimits(plan).length > 0);
}

/** @param {Study} study */
export function timelineView(study) {
  /** @type {Plan} */
  const plan = selectedPlan();
  const {rows} = plan.timeline;
  return [
    timelineCard(study, plan),
    rows.length > 0 &&
      card(
        {title: 'Dates', class: 'dense dates'},
        table(
          ['Well or group', 'State', 'From', 'To'],
          rows.flatMap((row) =>
            row.periods.map(({words, starts, ends}) => [nameOf(row), words, starts, ends]),
          ),
        ),
      ),
  ];
}

/**
 * @param {Study} study
 * @param {Plan} plan
 */
function timelineCard(study, plan) {
  const {whole, rows} = plan.timeline;
  const unit = study.units.pressure;
  const curves = pressures(study, plan);
  const limits = curves.length > 0 ? pressureLimits(plan) : [];
  const {left, right, margin} = LAYOUT;
  const above = curves.length > 0 ? LAYOUT.pressure + margin : 0;
  const years = {min: whole.from, max: whole.to, minInterval: 1, splitLine: {show: true}};
  const calendar = {color: MUTED, formatter: (/** @type {number} */ at) => (at % 1 ? '' : `${at}`)};
  const option = {
    grid: [
      {left, right, top: margin + above, height: rows.length * LAYOUT.row},
      {left, right, top: margin, height: Math.max(0, above - margin)},
    ],
    xAxis: [
      xAxis('Year', {...years, axisLabel: calendar}),
      xAxis('', {...years, gridIndex: 1, show: above > 0, axisLabel: {show: false}}),
    ],
    yAxis: [
      yAxis('', {
        type: 'category',
        inverse: true,
        data: rows.map(nameOf),
        splitLine: {show: false},
        axisLabel: {color: INK, interval: 0, width: left - margin, overflow: 'truncate'},
      }),
      yAxis(`Field pressure (${unit})`, {gridIndex: 1, show: above > 0, scale: true}),
    ],
    series: [
      ...rows.flatMap(({periods}, row) => periods.map((period) => bar(period, row, whole))),
      ...curves.map(({name, points, pen}) => pressureLine(name, points, pen)),
      ...limits.map((limit) =>
        pressureLine('Limit', [whole.from, whole.to].map((at) => [at, limit]), LIMIT),
      ),
    ],
  };
  const title = `Timeline of ${inSentence(plan)}`;
  const tools = h(
    'span.keys',
    {},
    curves.map(({name, pen}) => lineKey(name, pen)),
    limits.length > 0 && lineKey('Limit', LIMIT),
  );
  const tip = (/** @type {{seriesName: string, value: number[], data: {tip?: string}}} */ at) => [
    at.seriesName,
    at.data.tip ?? `${number(at.value[1], 4)} ${unit} in ${fixed(at.value[0], 1).replace(',', '')}`,
  ];
  const height = margin + above + rows.length * LAYOUT.row + LAYOUT.axis;
  return card(
    {title, tools, class: 'plan-timeline'},
    h('div.scroller', {}, h('div.plot', {style: {height}}, chart({label: title, option, tip}))),
    caption(
      plan.ends && `The field ends on ${whole.ends}.`,
      curves.length > 0 &&
        `The pressure is by ${study.simulator}` +
          (study.setting.objective ? ', as the mean of the realizations.' : '.'),
    ),
  );
}

/**
 * Each until its own field ends.
 *
 * @param {Study} study
 * @param {Plan} plan
 */
function pressures(study, plan) {
  /** @type {Plan | null} */
  const compared = comparedPlan();
  const others = compared ? [{own: compared, pen: compared === study.base ? PENS.base : PENS.compared}] : [];
  return [{own: plan, pen: PENS.selected}, ...others].flatMap(({own, pen}) => {
    const {from, to} = own.timeline.whole;
    const {days = [], pressure = []} = own.profile ?? {};
    // The start only repeats the first report step.
    const points = pressure
      .map((value, time) => [from + days[time] / DAYS_A_YEAR, value])
      .slice(1)
      .filter(([at]) => at < to + 1 / DAYS_A_YEAR);
    return points.length > 0 ? [{name: own.name, points, pen}] : [];
  });
}

/** @param {Plan} plan */
function pressureLimits({limits = []}) {
  return limits
    .filter((limit) => limit.of === 'pressure')
    .flatMap(({min, max}) => [min, max])
    .filter((bound) => bound !== null);
}

/**
 * @param {string} name
 * @param {number[][]} points
 * @param {typeof PENS.base} pen
 */
function pressureLine(name, points, pen) {
  const unseen = {symbol: 'circle', symbolSize: 10, itemStyle: {color: 'transparent'}};
  return line(name, points, pen, {xAxisIndex: 1, yAxisIndex: 1, ...unseen});
}

/**
 * A thick line, with its words on an unseen point in its middle if they have room there.
 *
 * @param {Period} period
 * @param {number} row
 * @param {PlanTimeline['whole']} whole
 */
function bar({state, words, from, to, starts, ends}, row, whole) {
  const span = whole.to - whole.from;
  const gap = Math.min(span / 1000, (to - from) / 4);
  const middle = {
    value: [(from + to) / 2, row],
    symbol: 'rect',
    symbolSize: LAYOUT.bar,
    itemStyle: {color: 'transparent'},
    label: tag(words, {
      show: (to - from) / span > words.length * LETTER,
      position: 'inside',
      fontWeight: 'normal',
      textBorderWidth: 0,
    }),
    tip: `${starts} to ${ends}`,
  };
  const pen = {color: FILLS[state], width: LAYOUT.bar, type: 'solid'};
  return line(capitalized(words), [[from, row], middle, [to - gap, row]], pen, {
    symbol: 'circle',
    symbolSize: 0,
    showAllSymbol: true,
  });
}

/** @param {TimelineRow} row */
function nameOf({subject, what}) {
  return what ? `${subject}, ${what}` : subject;
}
