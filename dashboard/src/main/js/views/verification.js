/** @fileoverview The simulator of the search against the verifier, on the plans that both ran. */
/** @import {Study} from '../study/study.js' */
/** @import {Plan, Profile} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {PENS, line, lineKey, moneyAxis, xAxis, yAxis} from '../charts/parts.js';
import {FLUIDS, flows, ratesOrVolumes, volumeChart} from '../charts/profiles.js';
import {MUTED, SELECTED} from '../core/colours.js';
import {h} from '../core/dom.js';
import {capitalized, gain, money} from '../core/format.js';
import {select, selectedPlan} from '../core/state.js';
import {areVerified, disagreement} from '../study/valuation.js';
import {caption, card, empty, planButton, planRow, table} from './widgets.js';

/** @param {Study} study */
export function verificationView(study) {
  const plans = study
    .plans([...study.rankings.verified, study.base.id])
    .filter((plan) => areVerified(plan));
  if (plans.length === 0) {
    return card({title: 'Verification'}, empty(`No plan has run on ${study.verifier} yet.`));
  }
  return [h('div.split', {}, scatter(study, plans), figures(study, plans)), profiles(study)];
}

/**
 * @param {Study} study
 * @param {Plan[]} plans
 */
function scatter(study, plans) {
  const npvs = plans.flatMap((plan) => [plan.npv ?? [], plan.verified_npv ?? []].flat());
  const agreement = [Math.min(...npvs), Math.max(...npvs)].map((npv) => [npv, npv]);
  const points = plans.map((plan) => ({
    value: [plan.verified_npv, plan.npv],
    itemStyle: {color: plan === selectedPlan() ? SELECTED : MUTED},
    symbolSize: plan === selectedPlan() ? 14 : 8,
  }));
  return card(
    {title: `${capitalized(study.simulator)} against ${study.verifier}`},
    chart({
      label: 'The NPV of each plan on the two simulators',
      option: {
        xAxis: moneyAxis(xAxis, `NPV by ${study.verifier}`),
        yAxis: moneyAxis(yAxis, 'NPV in the search'),
        series: [
          line('Agreement', agreement, PENS.other, {silent: true}),
          {type: 'scatter', z: 5, data: points},
        ],
      },
      tip: (/** @type {{dataIndex: number}} */ {dataIndex}) => [
        plans[dataIndex].name,
        `The search is off by ${gain(disagreement(plans[dataIndex]))}`,
      ],
      onpick: (/** @type {{dataIndex: number}} */ {dataIndex}) => select(plans[dataIndex].id),
    }),
    caption('On the line, the two agree.'),
  );
}

/**
 * @param {Study} study
 * @param {Plan[]} plans
 */
function figures(study, plans) {
  const rows = plans.map((plan) => [
    planButton(plan),
    money(plan.verified_npv),
    plan === study.base ? '' : gain(plan.verified_gain),
    money(plan.npv),
    plan === study.base ? '' : gain(plan.gain),
    gain(disagreement(plan)),
  ]);
  const headings = [
    'Plan',
    `>${capitalized(study.verifier ?? '')}`,
    '>Gain',
    '>Search',
    '>Gain',
    '>Off by',
  ];
  return card(
    {title: 'Plans that ran on both', class: 'dense'},
    table(headings, rows, (index) => planRow(plans[index])),
  );
}

/** @param {Study} study */
function profiles(study) {
  /** @type {Plan} */
  const plan = selectedPlan();
  /** @type {Profile | undefined} */
  const verified = study.data.plans.verified[plan.id];
  if (!verified || !plan.profile) {
    return caption(`${plan.name} has not run on ${study.verifier}.`);
  }
  const curves = [
    {name: `${plan.name} by ${study.verifier}`, pen: PENS.selected, profile: verified},
    {name: `${plan.name} by ${study.simulator}`, pen: PENS.compared, profile: plan.profile},
  ];
  const produced = FLUIDS.filter(({fluid}) => !fluid.endsWith('injected') && flows(curves, fluid));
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
      ratesOrVolumes(),
    ),
    h(
      'div.charts.row',
      {},
      produced.map(({fluid, title, phase}) =>
        volumeChart(curves, fluid, title, study.units[phase]),
      ),
    ),
  ];
}
