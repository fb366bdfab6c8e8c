/** @fileoverview The four answers at the top of the first screen. */
/** @import {Study} from '../study/study.js' */
import {h} from '../core/dom.js';
import {count, gain, money, percent} from '../core/format.js';
import {areVerified, cost, disagreement, searchNpv, worth} from '../study/valuation.js';

/**
 * @typedef {object} Answer
 * @property {string} label
 * @property {string} value
 * @property {string | false} [beside]
 * @property {string} detail
 * @property {boolean} [doubtful]
 */

/** @param {Study} study */
export function headlines(study) {
  return h(
    'div.headlines',
    {},
    [baseCase, bestPlan, alternatives, confirmation].map((answer) => {
      const {label, value, beside, detail, doubtful} = answer(study);
      return h(
        'section.card.headline',
        {class: doubtful && 'doubtful'},
        h('h2', {}, label),
        h('p.value', {}, value, beside && h('span.beside', {}, beside)),
        h('p.quiet', {}, detail),
      );
    }),
  );
}

/**
 * @param {Study} study
 * @returns {Answer}
 */
function baseCase({base, best, results}) {
  const label = 'Base case';
  if (base.npv === null) {
    return {
      label,
      value: '–',
      detail: results.status === 'running' ? 'Being simulated' : 'Not simulated yet',
    };
  }
  const npv = best ? worth(base, best).npv : base.npv;
  const without = results.no_new_wells;
  return without
    ? {
        label: 'No new wells',
        value: money(best ? worth(without, best).npv : without.npv),
        detail: `The base case, with the wells as given, is worth ${money(npv)}`,
      }
    : {label, value: money(npv), detail: 'NPV with the wells as given, not optimized'};
}

/**
 * @param {Study} study
 * @returns {Answer}
 */
function bestPlan({base, best, branches, results}) {
  const searching = results.status !== 'finished';
  if (best) {
    const other = results.no_new_wells ?? base;
    const {sum, of: npv} = cost(best, other);
    const added = -sum;
    const than = other === base ? 'the base case' : 'with no new wells';
    return {
      label: `Best plan${searching ? ' so far' : ''}: ${best.id}`,
      value: money(npv + added),
      beside: npv !== 0 && gain(added / Math.abs(npv)),
      detail: `${money(Math.abs(added))} ${added < 0 ? 'less' : 'more'} than ${than}`,
    };
  }
  const met = branches
    .filter((branch) => branch.request === null)
    .flatMap((branch) => branch.best_npv ?? []);
  if (met.length === 0 || base.npv === null || !searching) {
    const why = base.limits?.some((limit) => !limit.kept)
      ? 'None keeps the limits; see the notes'
      : 'None beats the base case, which stands';
    return {label: 'Best plan', value: '–', detail: searching ? 'None yet' : why};
  }
  const npv = Math.max(...met);
  const before = searchNpv(base);
  return {
    label: 'Best design so far',
    value: money(npv),
    beside: before !== 0 && gain((npv - before) / Math.abs(before)),
    detail: 'Not yet delivered as a plan',
  };
}

/**
 * @param {Study} study
 * @returns {Answer}
 */
function alternatives({best, layouts, rule}) {
  const label = 'Real alternatives';
  if (!best) {
    return {label, value: '–', detail: 'Known once there is a best plan'};
  }
  const real = layouts
    .filter((layout) => layout.alternative)
    .map(({plan}) => cost(plan, best).share);
  return {
    label,
    value: String(real.length),
    detail:
      real.length > 0
        ? `Distinct, and within ${percent(Math.max(0, ...real))} of the best NPV`
        : `No distinct layout is within ${percent(rule.tolerated_cost, 0)} of the best NPV`,
  };
}

/**
 * @param {Study} study
 * @returns {Answer}
 */
function confirmation({simulator, verifier, base, solutions, results, rankings}) {
  if (verifier === null) {
    const value = ['flow', 'eclipse'].includes(results.simulator) ? 'Not needed' : 'Not confirmed';
    return {label: 'Confirmation', value, detail: `Every NPV is by ${simulator}`};
  }
  const label = `Confirmed by ${verifier}`;
  const verified = solutions.filter((plan) => areVerified(plan));
  if (verified.length === 0) {
    return results.status === 'finished'
      ? {label, value: 'No', detail: 'No plan could be run; see the notes'}
      : {label, value: 'Not yet', detail: 'Plans are run again when the search has ended'};
  }
  const share = `${verified.length} of ${count(solutions.length, 'plan')}`;
  const apart = Math.max(
    ...[base, ...verified]
      .filter((plan) => areVerified(plan))
      .map((plan) => Math.abs(disagreement(plan))),
  );
  return apart <= rankings.tolerated_disagreement
    ? {label, value: share, detail: `The search’s NPVs differ by ${percent(apart)} at most`}
    : {
        label: `Corrected by ${verifier}`,
        value: share,
        detail: `The search’s NPVs were off by up to ${percent(apart)}`,
        doubtful: true,
      };
}
