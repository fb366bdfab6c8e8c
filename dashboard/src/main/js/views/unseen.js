/** @fileoverview Whether the gain holds on the realizations that the search never saw. */
import {h} from '../core/dom.js';
import {count, gain} from '../core/format.js';
import {caption, card, planButton, planRow, table} from './widgets.js';

/** @typedef {import('../study/types.js').Plan} Plan */
/** @typedef {import('../study/types.js').Unseen} Unseen */

/**
 * The best plan's gain on them, for the top of the first screen.
 * @param {{best: Plan | null, solutions: Plan[], verifier: string | null}} study
 */
export function unseenHeadline({best, solutions, verifier}) {
  if (!best?.unseen) {
    return false;
  }
  const {unseen} = best;
  const sentences = [
    `It beats the base case on ${unseen.wins} of them.`,
    unseen.verified_gain !== null && `By ${verifier}, it gains ${gain(unseen.verified_gain)}.`,
    ...choice(unseen, solutions),
  ];
  return h(
    'section.card.headline',
    {class: (unseen.low ?? unseen.gain) <= 0 && 'doubtful'},
    h('h2', {}, `${best.id} on ${count(unseen.realizations, 'realization')} that the search never saw`),
    h(
      'p.value',
      {},
      gain(unseen.gain),
      unseen.low !== null && h('span.beside', {}, `90% interval ${interval(unseen)}`),
    ),
    h('p.quiet', {}, sentences.filter(Boolean).join(' ')),
  );
}

/**
 * The gain of each of these plans on them.
 * @param {{simulator: string}} study
 * @param {Plan[]} plans
 */
export function unseenCard(study, plans) {
  const tested = plans.flatMap((plan) => (plan.unseen ? [{plan, unseen: plan.unseen}] : []));
  const rows = tested.map(({plan, unseen}) => [
    planButton(plan),
    gain(unseen.gain),
    interval(unseen),
    `${unseen.wins} of ${unseen.realizations}`,
    unseen.untouched ? h('span.chip', {}, 'Untouched by any choice') : '',
  ]);
  return (
    tested.length > 0 &&
    card(
      {title: 'On the realizations that the search never saw', class: 'dense'},
      table(['Plan', '>Gain', '>90% interval', '>Wins', ''], rows, (index) =>
        planRow(tested[index].plan),
      ),
      caption(`By ${study.simulator}. To pick a plan by these figures flatters its own.`),
    )
  );
}

/** @param {Unseen} unseen */
function interval({low, high}) {
  return low === null ? '–' : `${gain(low)} to ${gain(high)}`;
}

/**
 * @param {Unseen} ofBest
 * @param {Plan[]} solutions
 */
function choice(ofBest, solutions) {
  if (ofBest.untouched) {
    return ['The search would pick this plan by itself, so no choice has touched this figure.'];
  }
  const own = solutions.find((plan) => plan.unseen?.untouched);
  return [
    'They helped to pick it, which may flatter this figure.',
    own?.unseen && `Untouched by any choice is the search’s own pick, ${own.id}, with ${gain(own.unseen.gain)}.`,
  ];
}
