/** @fileoverview Where a plan's gain over the base case comes from. */
/** @import {Study} from '../study/study.js' */
/** @import {Fluid, Gain, Plan} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {moneyAxis, tag, xAxis} from '../charts/parts.js';
import {volumeScale} from '../charts/profiles.js';
import {COMPARED, INK, SELECTED} from '../core/colours.js';
import {h} from '../core/dom.js';
import {money, moneyApart, number} from '../core/format.js';
import {selectedPlan} from '../core/state.js';
import {caption, card, empty, table} from './widgets.js';

/** @typedef {{name: string, sum: number, before: string, after: string}} Source */

/** @type {{item: string, name: string, fluid?: Fluid, phase?: 'liquid' | 'gas'}[]} */
const ITEMS = [
  {item: 'OIL', name: 'Oil', fluid: 'oil', phase: 'liquid'},
  {item: 'GAS', name: 'Gas', fluid: 'gas', phase: 'gas'},
  {item: 'GAS_INJECTION', name: 'Gas injected', fluid: 'gas_injected', phase: 'gas'},
  {item: 'WATER_PRODUCTION', name: 'Water produced', fluid: 'water', phase: 'liquid'},
  {item: 'WATER_INJECTION', name: 'Water injected', fluid: 'injected', phase: 'liquid'},
  {item: 'RUNNING_COST', name: 'Running cost'},
  {item: 'FIXED_COST', name: 'Fixed cost'},
  {item: 'DRILLING', name: 'Drilling cost'},
  {item: 'INVESTMENT', name: 'Investments'},
  {item: 'ABANDONMENT', name: 'Abandonment'},
  {item: 'ROYALTY', name: 'Royalty'},
  {item: 'TAX', name: 'Tax'},
];

/** @param {Study} study */
export function gainView(study) {
  /** @type {Plan} */
  const plan = selectedPlan();
  /** @type {Gain | undefined} */
  const gain = study.data.plans.gains[plan.id];
  if (!gain) {
    const why =
      plan === study.base
        ? 'Choose a plan to see where its gain over the base case comes from.'
        : 'This plan has not been valued again since the simulator changed.';
    return card({title: 'Gain'}, empty(why));
  }
  /** @type {Plan} */
  const base = study.baseFor(plan);
  const sources = sourcesOf(study, gain, base, plan);
  const total = sources.reduce((all, {sum}) => all + sum, 0);
  const signed = (/** @type {number} */ sum) => moneyApart(sum, base.npv).replace(/^(?!−)/, '+');
  const rows = sources.map(({name, sum, before, after}) => [name, signed(sum), before, after]);
  return h(
    'div.split',
    {},
    card({title: `Where the gain of ${plan.id} comes from`}, waterfall(sources, total, signed)),
    card(
      {title: 'From the base case to the plan', class: 'sources'},
      table(
        ['Source', '>Adds to the NPV', '>Base case', `>${plan.id}`],
        [...rows, [h('b', {}, 'In all'), h('b', {}, signed(total)), '', '']],
      ),
      caption(
        `By ${study.simulator}${study.setting.objective ? ', as the mean of the realizations' : ''}.`,
        'More or less of an item counts at the present value that a unit of it has in the base case.',
        'Timing is the rest: what comes of earning sooner, paying later or meeting other prices.',
      ),
    ),
  );
}

/**
 * Items that make no difference are left out.
 *
 * @param {Study} study
 * @param {Gain} gain
 * @param {Plan} base
 * @param {Plan} plan
 * @returns {Source[]}
 */
function sourcesOf(study, gain, base, plan) {
  const items = ITEMS.filter(({item}) => gain.amounts[item] !== 0).map(
    ({item, name, fluid, phase}) => {
      const [before, after] =
        fluid && phase
          ? volumes([base, plan], fluid, study.units[phase])
          : [base, plan].map((own) => (item === 'DRILLING' ? money(wellCosts(own)) : ''));
      return {name, sum: gain.amounts[item], before, after};
    },
  );
  return [...items, {name: 'Timing', sum: gain.timing, before: '', after: ''}];
}

/**
 * @param {Plan[]} plans
 * @param {Fluid} fluid
 * @param {string} unit
 */
function volumes(plans, fluid, unit) {
  const totals = plans.map((plan) => plan.profile?.[fluid]?.at(-1) ?? 0);
  const [divisor, prefix] = volumeScale(Math.max(...totals));
  return totals.map((total) => `${number(total / divisor, 4)} ${prefix} ${unit}`);
}

/** @param {Plan} plan */
function wellCosts(plan) {
  return plan.wells.reduce((sum, well) => sum + well.cost, 0);
}

/**
 * Each bar begins where the one before it ends. A bar is a thick line, since ECharts does not stack
 * bars across zero.
 *
 * @param {Source[]} sources
 * @param {number} total
 * @param {(sum: number) => string} words
 */
function waterfall(sources, total, words) {
  let reached = 0;
  const steps = sources.map(({name, sum}) => {
    const from = reached;
    reached += sum;
    return {name, from, to: reached, colour: sum < 0 ? COMPARED : SELECTED};
  });
  const bars = [...steps, {name: 'In all', from: 0, to: total, colour: INK}];
  return chart({
    label: 'What each source adds to the NPV',
    option: {
      grid: {left: 110, right: 110, top: 14, bottom: 42},
      xAxis: moneyAxis(xAxis, 'Gain', {scale: false, splitLine: {show: true}}),
      yAxis: {
        type: 'category',
        inverse: true,
        axisTick: {show: false},
        data: bars.map(({name}) => name),
      },
      series: bars.map(({name, from, to, colour}, row) => ({
        type: 'line',
        name,
        symbolSize: 1,
        itemStyle: {color: colour},
        lineStyle: {color: colour, width: 26, cap: 'butt'},
        emphasis: {disabled: true},
        data: [
          {value: [Math.min(from, to), row]},
          {value: [Math.max(from, to), row], label: tag(words(to - from), {position: 'right'})},
        ],
      })),
    },
    tip: (/** @type {{seriesName: string}} */ bar) => [bar.seriesName],
  });
}
