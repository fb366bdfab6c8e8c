/** @fileoverview Where a plan's gain over the compared plan comes from. */
/** @import {Study} from '../study/study.js' */
/** @import {Fluid, Gain, Plan, Value} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {moneyAxis, tag, xAxis} from '../charts/parts.js';
import {volumeScale} from '../charts/profiles.js';
import {COMPARED, INK, SELECTED} from '../core/colours.js';
import {h} from '../core/dom.js';
import {inSentence, money, moneyApart, number} from '../core/format.js';
import {comparedPlan, selectedPlan} from '../core/state.js';
import {cost, worth} from '../study/valuation.js';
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

/** Each item is given as a whole sum of money, so together they may be off by this much. */
const ROUNDING = ITEMS.length;

/** @param {Study} study */
export function gainView(study) {
  const plan = selectedPlan();
  const compared = comparedPlan();
  const other = compared && compared !== study.base ? compared : study.baseFor(plan);
  const gain = study.data.plans.gains[plan.id][other.id];
  if (!gain) {
    const why =
      plan === other
        ? 'Choose a plan to see where its gain over the base case comes from.'
        : 'The two plans have not both been valued on the present simulator.';
    return card({title: 'Gain'}, empty(why));
  }
  const sources = sourcesOf(study, gain, other, plan);
  const total = sources.reduce((all, {sum}) => all + sum, 0);
  const signed = (/** @type {number} */ sum) =>
    moneyApart(sum, other.npv ?? 0).replace(/^(?!−)/, '+');
  const rows = sources.map(({name, sum, before, after}) => [name, signed(sum), before, after]);
  const sums = [
    {name: 'In all', sum: total, plans: [other, plan]},
    ...overNoNewWells(study, plan, other),
  ].map(({name, sum, plans}) => [
    h('b', {}, name),
    h('b', {}, signed(sum)),
    ...plans.map((own) => money(worth(own, ...plans).npv)),
  ]);
  return h(
    'div.split',
    {},
    card(
      {title: `Where the gain of ${inSentence(plan)} over ${inSentence(other)} comes from`},
      waterfall(sources, total, signed),
    ),
    card(
      {title: `From ${inSentence(other)} to ${inSentence(plan)}`, class: 'sources'},
      table(['Source', '>Adds to the NPV', `>${other.name}`, `>${plan.name}`], [...rows, ...sums]),
      caption(
        `By ${gain.verified ? study.verifier : study.simulator}` +
          (study.setting.objective ? ', as the mean of the realizations.' : '.'),
        !study.haveSamePrices(plan, other) &&
          other.id !== 'base' &&
          'The two are at different prices.',
        `More or less of an item counts at the present value that a unit of it has in ${inSentence(other)}.`,
        'Timing is what comes of earning sooner, paying later or meeting other prices.',
        sources.at(-1)?.name === 'Spread' &&
          `Spread is the step from the mean to ${study.setting.objective}.`,
      ),
    ),
  );
}

/**
 * Where a study adds wells to a field, the first screen has the gain over the field without them.
 *
 * @param {Study} study
 * @param {Plan} plan
 * @param {Plan} other
 */
function overNoNewWells({base, results: {no_new_wells: without}}, plan, other) {
  return without && other === base
    ? [
        {
          name: 'The base case over no new wells',
          sum: apart(base, without),
          plans: [without, base],
        },
        {name: 'In all, over no new wells', sum: apart(plan, without), plans: [without, plan]},
      ]
    : [];
}

/**
 * @param {Value} plan
 * @param {Value} other
 */
function apart(plan, other) {
  return -cost(plan, other).sum;
}

/**
 * @param {Study} study
 * @param {Gain} gain
 * @param {Plan} other
 * @param {Plan} plan
 * @returns {Source[]}
 */
function sourcesOf(study, gain, other, plan) {
  const plans = [other, plan];
  const profiles = plans.map((own) =>
    gain.verified ? study.data.plans.verified[own.id] : own.profile,
  );
  const items = ITEMS.filter(({item}) => item in gain.amounts).map(({item, name, fluid, phase}) => {
    const [before, after] =
      fluid && phase
        ? volumes(
            profiles.map((own) => own?.[fluid]?.at(-1) ?? 0),
            study.units[phase],
          )
        : plans.map((own) => (item === 'DRILLING' ? money(wellCosts(own)) : ''));
    return {name, sum: gain.amounts[item], before, after};
  });
  // Items are means, and an NPV over the realizations may also count their spread.
  const risk = apart(plan, other) - items.reduce((all, {sum}) => all + sum, gain.timing);
  const rest = [
    {name: 'Timing', sum: gain.timing},
    ...(Math.abs(risk) > ROUNDING ? [{name: 'Spread', sum: risk}] : []),
  ];
  return [...items, ...rest.map((source) => ({...source, before: '', after: ''}))];
}

/** @param {number[]} totals
 * @param {string} unit
 */
function volumes(totals, unit) {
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
