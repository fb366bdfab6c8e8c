/** @fileoverview A plan's zones, conversions and group targets, and the price of doing without. */
/** @import {Study} from '../study/study.js' */
/** @import {Plan} from '../study/types.js' */
import {OPENING, shade} from '../core/colours.js';
import {h} from '../core/dom.js';
import {money, number, percent} from '../core/format.js';
import {caption, card, table} from './widgets.js';

/**
 * Rows for the table of controls.
 *
 * @param {Plan} plan
 * @param {boolean[]} idle by control step, whether the field has stopped
 */
export function interventionRows(plan, idle) {
  return plan.steps.map(({subject, what, values, most}) =>
    h(
      'tr',
      {},
      h('th', {scope: 'row'}, subject),
      h('td.quiet', {}, what),
      values.map((value, step) => {
        if (value === null) return h('td.step.quiet', {}, '–');
        const open = {style: {background: shade(OPENING, value / (most || 1))}};
        return h('td.step', idle[step] ? {class: 'idle'} : open, number(value, 4));
      }),
    ),
  );
}

/**
 * Null unless the best plan relies on a conversion or a zone.
 *
 * @param {Study} study
 */
export function relianceCard(study) {
  /** @type {{id: string, npv: number, wells: Record<string, {relies_on?: object}>} | undefined} */
  const best = study.results.solutions.find(
    (/** @type {{id: string}} */ plan) => plan.id === study.results.best,
  );
  const losses = Object.entries(best?.wells ?? {})
    .flatMap(([well, {relies_on: work = {}}]) =>
      Object.entries(work).map(([without, cost]) => ({well, without, cost})),
    )
    .sort((a, b) => b.cost - a.cost);
  if (!best || losses.length === 0) return null;
  return card(
    {title: `If work that ${best.id} relies on fails`, class: 'reliance'},
    table(
      ['Well', 'Without', '>Cost', '>Of the best'],
      losses.map(({well, without, cost}) => [
        well,
        without,
        money(cost),
        percent(cost / Math.abs(best.npv)),
      ]),
    ),
    caption(`NPV by ${study.simulator}, with all else as the plan has it.`),
  );
}
