/** @fileoverview A plan's returns, its pressure, its limits and what its new wells add. */
/** @import {Study} from '../study/study.js' */
/** @import {Check, Plan} from '../study/types.js' */
import {h} from '../core/dom.js';
import {capitalized, inSentence, money, number, percent} from '../core/format.js';
import {caption, card} from './widgets.js';

/**
 * @param {Study} study
 * @param {Plan} plan
 */
export function figuresCard(study, plan) {
  if (plan.objective === undefined) {
    return false;
  }
  const {pressure} = study.units;
  const breakEven = plan.break_even_oil_price && study.data.plans.briefs[plan.id]?.break_even;
  const facts = [
    study.setting.goal && ['Objective', amount(study, study.results.objective, plan.objective)],
    plan.payback && ['Payback', plan.payback],
    typeof plan.irr === 'number' && ['Internal rate of return', `${percent(plan.irr)} a year`],
    breakEven && ['Break-even oil price', breakEven],
    plan.ends && ['Economic limit', plan.ends],
    plan.pressure && [
      'Pressure',
      `${number(plan.pressure.min)} to ${number(plan.pressure.max)} ${pressure}`,
    ],
    ...(plan.limits ?? []).map((limit) => [`Limit on ${limit.of}`, checked(study, limit)]),
    ...additions(study, plan),
  ].filter(Array.isArray);
  return (
    facts.length > 0 &&
    card(
      {title: `Figures of ${inSentence(plan)}`, class: 'figures'},
      h(
        'dl',
        {},
        facts.map(([name, fact]) => [h('dt', {}, name), h('dd', {}, fact)]),
      ),
      caption(`By ${study.simulator}.`),
    )
  );
}

/**
 * @param {Study} study
 * @param {Check} limit
 */
function checked(study, {of, min, max, worst, verified_worst: verified, kept}) {
  const bounds = [
    min !== null && `at least ${amount(study, of, min)}`,
    max !== null && `at most ${amount(study, of, max)}`,
  ];
  return (
    `${capitalized(bounds.filter(Boolean).join(' and '))}: ${kept ? 'kept' : 'broken'}, ` +
    `with ${amount(study, of, worst)}` +
    (verified === null ? '' : ` (${amount(study, of, verified)} by ${study.verifier})`)
  );
}

/**
 * @param {Study} study
 * @param {Plan} plan
 */
function additions(study, plan) {
  const {solutions} = study.results;
  return Object.entries(solutions.find(({id}) => id === plan.id)?.wells ?? {})
    .filter(([, {adds}]) => adds !== undefined)
    .map(([well, {adds}]) => [`${well} adds`, money(adds)]);
}

/**
 * @param {Study} study
 * @param {string} measure as results spell it
 * @param {number} value
 */
function amount({units}, measure, value) {
  if (measure === 'npv' || measure === 'weighted') {
    return money(value);
  }
  const volume = measure.startsWith('gas') ? units.gas : units.liquid;
  const unit = measure.endsWith('-rate') ? `${volume}/day` : volume;
  return `${number(value, 4)} ${measure === 'pressure' ? units.pressure : unit}`;
}
