/** @fileoverview The spread of NPV over the realizations. */
/** @import {Study} from '../study/study.js' */
/** @import {Plan, Spread} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {dotKey, moneyAxis, xAxis, yAxis} from '../charts/parts.js';
import {FAINT, INK, MUTED, SELECTED} from '../core/colours.js';
import {h} from '../core/dom.js';
import {money} from '../core/format.js';
import {comparedPlan, select, selectedPlan} from '../core/state.js';
import {unseenCard} from './unseen.js';
import {caption, card, empty, planButton, planRow, table} from './widgets.js';

/** @typedef {Plan & {spread: Spread}} SpreadPlan */

/**
 * @param {Plan} plan
 * @returns {plan is SpreadPlan}
 */
function hasSpread(plan) {
  return plan.spread !== null;
}

/** @param {Study} study */
export function uncertaintyView(study) {
  const plan = selectedPlan();
  const base = study.baseFor(plan);
  if (!hasSpread(plan) || !hasSpread(base)) {
    return card(
      {title: 'Spread over the realizations'},
      empty('It appears here when the base case has been simulated on every realization.'),
    );
  }
  const samePrices = (/** @type {Plan} */ other) => study.haveSamePrices(other, plan);
  const plans = [base, ...study.solutions.filter(samePrices)].filter(hasSpread);
  const rival = plans.find((own) => own === comparedPlan()) ?? base;
  return [
    spreads(study, plans, plan),
    h('div.charts', {}, pairs(plan, rival), percentiles(plans)),
    unseenCard(study, plans),
  ];
}

/**
 * @param {string} name
 * @param {string[]} names
 */
function categories(name, names) {
  const labels = {
    color: MUTED,
    interval: 0,
    rotate: names.length > 12 ? 45 : 0,
    width: 70,
    overflow: 'truncate',
  };
  return xAxis(name, {type: 'category', data: names, axisLabel: labels});
}

/**
 * @param {Study} study
 * @param {SpreadPlan[]} plans
 * @param {SpreadPlan} chosen
 */
function spreads(study, plans, chosen) {
  const colour = (/** @type {Plan} */ plan) => (plan.id === chosen.id ? SELECTED : MUTED);
  /** @type {(plan: SpreadPlan, n: number) => object} */
  const range = (plan, n) => ({
    type: 'line',
    data: [
      [n, plan.spread.p10],
      [n, plan.spread.p90],
    ],
    symbol: 'none',
    lineStyle: {color: colour(plan), width: 14, opacity: 0.25},
    silent: true,
  });
  const tools = h(
    'span.keys',
    {},
    dotKey('Realization', MUTED),
    h('span.key', {}, h('i.stroke.mean', {}), 'Mean'),
    h('span.key', {}, h('i.band', {}), 'P90 (low) to P10 (high)'),
  );
  return card(
    {title: 'NPV of each plan on each realization', tools, class: 'grow'},
    chart({
      label: 'The NPV of each plan on each realization',
      option: {
        grid: {left: 62, right: 18, top: 14, bottom: plans.length > 12 ? 58 : 26},
        xAxis: categories(
          '',
          plans.map((plan) => plan.name),
        ),
        yAxis: moneyAxis(yAxis, 'NPV'),
        series: [
          ...plans.map(range),
          {
            type: 'scatter',
            symbolSize: 6,
            data: plans.flatMap((plan, n) =>
              plan.spread.realizations.map(({name, npv, unseen}) => ({
                name: unseen ? `${name} (unseen)` : name,
                symbol: unseen ? 'emptyCircle' : 'circle',
                value: [n, npv],
                itemStyle: {color: colour(plan)},
              })),
            ),
          },
          {
            type: 'scatter',
            symbol: 'rect',
            symbolSize: [24, 3],
            itemStyle: {color: INK, opacity: 1},
            data: plans.map((plan, n) => ({name: 'Mean', value: [n, plan.spread.mean]})),
          },
        ],
      },
      tip: (/** @type {{name: string, value: number[]}} */ {name, value}) => [
        plans[value[0]].name,
        `${name}: ${money(value[1])}`,
      ],
      onpick: ({value}) => select(plans[value[0]].id),
    }),
    caption(
      `NPV by ${study.simulator}.`,
      chosen.spread.search_npv !== undefined && 'The search never saw those with open circles.',
    ),
  );
}

/**
 * @param {SpreadPlan} plan
 * @param {SpreadPlan} rival
 */
function pairs(plan, rival) {
  const shown = plan.id === rival.id ? [plan] : [rival, plan];
  const npvs = (/** @type {SpreadPlan} */ own) => own.spread.realizations.map(({npv}) => npv);
  const colour = (/** @type {Plan} */ own) => (own === plan ? SELECTED : FAINT);
  const wins = npvs(plan).filter((npv, n) => npv > npvs(rival)[n]).length;
  const names = plan.spread.realizations.map(({name}) => name);
  const tools = h(
    'span.keys',
    {},
    shown.map((own) => dotKey(own.name, colour(own))),
  );
  return card(
    {title: 'Realization by realization', tools},
    chart({
      label: `The NPV of ${shown.map((own) => own.name).join(' and ')} on each realization`,
      option: {
        xAxis: {
          ...categories('Realization', names),
          axisLabel: {color: MUTED, width: 80, overflow: 'truncate'},
        },
        yAxis: moneyAxis(yAxis, 'NPV', {scale: false}),
        tooltip: {trigger: 'axis', axisPointer: {type: 'shadow'}},
        series: shown.map((own) => ({
          type: 'bar',
          name: own.name,
          data: npvs(own),
          barGap: 0,
          barMaxWidth: 28,
          color: colour(own),
        })),
      },
      tip: (/** @type {{name: string, seriesName: string, value: number}[]} */ bars) => [
        bars[0].name,
        ...bars.map((bar) => `${bar.seriesName}: ${money(bar.value)}`),
      ],
    }),
    shown.length > 1 &&
      caption(
        `${plan.name} beats ${rival.id === 'base' ? 'the base case' : rival.name}`,
        `on ${wins} of ${names.length} realizations.`,
      ),
  );
}

/** @param {SpreadPlan[]} plans */
function percentiles(plans) {
  const rows = plans.map((plan) => [
    planButton(plan),
    ...[plan.spread.p90, plan.spread.p50, plan.spread.p10, plan.spread.mean].map(money),
  ]);
  return card(
    {title: 'Percentiles', class: 'dense'},
    table(['Plan', '>P90 (low)', '>P50', '>P10 (high)', '>Mean'], rows, (index) =>
      planRow(plans[index]),
    ),
  );
}
