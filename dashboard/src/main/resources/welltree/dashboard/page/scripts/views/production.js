/** @fileoverview Oil, water, injection and cash over time, against the base case. */
import {chart} from '../charts/chart.js';
import {PENS, line, lineKey, moneyAxis, xAxis, yAxis} from '../charts/parts.js';
import {h} from '../core/dom.js';
import {fixed, money, number} from '../core/format.js';
import {comparedPlan, selectedPlan, state, update} from '../core/state.js';
import {areVerified} from '../study/valuation.js';
import {caption, card, choice, empty} from './widgets.js';

const DAYS_A_YEAR = 365.25;

export function productionView(study) {
  const curves = curvesOf(study);
  if (curves.length === 0) {
    return card(
      {title: 'Production'},
      empty('Profiles appear here when the base case has been simulated.'),
    );
  }
  const {liquid, gas} = study.units;
  const hasGas = curves.some(({plan}) => plan.profile.gas.at(-1) > 0);
  return [
    h(
      'div.toolbar',
      {},
      h(
        'div.keys',
        {},
        curves.map(({name, pen}) => lineKey(name, pen)),
      ),
      h('span.spacer', {}),
      caption(...provenance(study)),
      choice(
        'Show',
        [
          [false, 'Rates'],
          [true, 'Cumulative volumes'],
        ],
        state.cumulative,
        (chosen) => update({cumulative: chosen === 'true'}),
      ),
    ),
    h(
      'div.charts',
      {},
      volumes(curves, 'oil', 'Oil produced', liquid),
      cash(curves),
      volumes(curves, 'water', 'Water produced', liquid),
      volumes(curves, 'injected', 'Water injected', liquid),
      hasGas && volumes(curves, 'gas', 'Gas produced', gas),
    ),
  ];
}

/** The curves are the search's, so a cash flow need not end at the NPV that other views show. */
function provenance({simulator, verifier, setting}) {
  const plan = selectedPlan();
  return [
    `Field totals by ${simulator}${setting.objective ? ', as the mean of the realizations' : ''}.`,
    areVerified(plan) && `The NPV of ${plan.id} by ${verifier} is ${money(plan.verified_npv)}.`,
  ];
}

function curvesOf(study) {
  const plan = selectedPlan();
  const compared = comparedPlan();
  return [
    plan !== study.base && {plan, name: plan.name, pen: PENS.selected},
    compared &&
      compared !== study.base && {
        plan: compared,
        name: compared.name + (study.haveSamePrices(compared, plan) ? '' : ' (at other prices)'),
        pen: PENS.compared,
      },
    {plan: study.baseFor(plan), name: 'Base case', pen: PENS.base},
  ].filter((curve) => curve && curve.plan.profile);
}

function volumes(curves, quantity, title, unit) {
  const totals = curves.map(({plan}) => plan.profile[quantity].at(-1));
  const [divisor, prefix] = Math.max(...totals) < 1e7 ? [1e3, 'thousand'] : [1e6, 'million'];
  const inAll = (volume) => `${number(volume / divisor)} ${prefix} ${unit}`;
  return overTime(
    curves,
    title,
    totals.map(inAll),
    state.cumulative
      ? {
          axis: yAxis(`Volume (${prefix} ${unit})`, {divisor}),
          words: inAll,
          values: (own) => own[quantity],
        }
      : {
          axis: yAxis(`Rate (${unit}/day)`),
          words: (rate) => `${number(rate)} ${unit}/day`,
          values: (own) => rates(own.days, own[quantity]),
        },
  );
}

/** The mean rate of the period that ends at each time. The start has that of the first. */
function rates(days, totals) {
  return days.map((unused, time) => {
    const end = Math.max(1, time);
    return (totals[end] - totals[end - 1]) / (days[end] - days[end - 1]);
  });
}

function cash(curves) {
  return overTime(
    curves,
    'Cumulative cash flow, discounted',
    curves.map(({plan}) => money(plan.profile.cash.at(-1))),
    {axis: moneyAxis(yAxis, 'Cash flow', {scale: false}), words: money, values: (own) => own.cash},
  );
}

function overTime(curves, title, totals, {axis, words, values}) {
  const years = ({profile}) => profile.days.map((days) => days / DAYS_A_YEAR);
  const series = curves.map(({plan, name, pen}) => {
    const ordinates = values(plan.profile);
    return line(
      name,
      years(plan).map((year, time) => [year, ordinates[time]]),
      pen,
    );
  });
  const tools = h(
    'span.keys',
    {},
    h('span.key', {}, 'In all'),
    curves.map(({pen}, n) => lineKey(totals[n], pen)),
  );
  return card(
    {title, tools},
    chart({
      label: `${title} over time`,
      option: {
        xAxis: xAxis('Time (years)', {min: 0, max: years(curves[0].plan).at(-1), ragged: true}),
        yAxis: axis,
        tooltip: {trigger: 'axis'},
        series,
      },
      tip: (points) => [
        `Year ${fixed(points[0].value[0], 1)}`,
        ...points.map((point) => `${point.seriesName}: ${words(point.value[1])}`),
      ],
    }),
  );
}
