/** @fileoverview For each well of the best plan: its alternative, and what that costs. */
/** @import {Study} from '../study/study.js' */
/** @import {Choice, Column} from '../study/types.js' */
import {h} from '../core/dom.js';
import {column, count, money, moneyApart, percent} from '../core/format.js';
import {selectedPlan} from '../core/state.js';
import {mapCard} from '../map/map-card.js';
import {relianceCard} from './interventions.js';
import {caption, card, empty, planButton, planRow, table} from './widgets.js';

/** @typedef {Column & Partial<Choice> & {well: string}} Row */

/** @param {Study} study */
export function fallbacksView(study) {
  const {best, fallbacks} = study;
  if (!best || fallbacks.length === 0) {
    const why = best
      ? 'No well of this study can move, so none has a fallback.'
      : 'Fallbacks appear here when the study has a best plan.';
    return relianceCard(study) ?? card({title: 'Fallbacks'}, empty(why));
  }
  const plan = selectedPlan();
  const areas = fallbacks
    .filter((fallback) => [fallback.plan, fallback.in_place?.plan].includes(plan.id))
    .map(({well, radius}) => ({
      centres: best.wells.find(({name}) => name === well)?.columns ?? [],
      radius,
    }));
  const inPlace = fallbacks.map(({well, i, j, in_place: choice}) => ({well, i, j, ...choice}));
  return h(
    'div.split',
    {},
    h(
      'div.stack',
      {},
      card(
        {title: 'If a well of the best plan cannot be drilled', class: 'anywhere'},
        costs(study, fallbacks),
        caption(
          valuedBy(study, fallbacks),
          'A well’s fallback is the best plan that has no well within',
          `${count(fallbacks[0].radius, 'cell')} of it. Choose one to see what moves.`,
          study.results.status !== 'finished' && 'Cheaper ones may yet be found.',
        ),
      ),
      card(
        {title: 'If the wells before it are in the ground', class: 'in-place'},
        costs(study, inPlace),
        caption(
          valuedBy(study, inPlace),
          'These plans leave the earlier wells where they are.',
          'Without an order of drilling, that is all other wells.',
        ),
      ),
      relianceCard(study),
    ),
    mapCard({plan, compared: plan === best ? null : best, marks: {areas, polygons: []}}),
  );
}

/**
 * A verifier whose budget has run out may have valued only some of the plans.
 *
 * @param {Study} study
 * @param {Row[]} fallbacks
 */
function valuedBy(study, fallbacks) {
  const found = fallbacks.filter((fallback) => fallback.plan);
  const unverified = found.filter(({verified}) => !verified).map(({well}) => well);
  if (unverified.length === found.length) {
    return `NPV by ${study.simulator}.`;
  }
  const others =
    unverified.length > 0 ? `, but for ${unverified.join(', ')} by ${study.simulator}` : '';
  return `NPV by ${study.verifier}${others}.`;
}

/**
 * @param {Study} study
 * @param {Row[]} fallbacks
 */
function costs(study, fallbacks) {
  const dearest = Math.max(...fallbacks.map((fallback) => fallback.cost_share ?? 0));
  const plans = fallbacks.map((fallback) => study.plan(fallback.plan));
  const rows = fallbacks.map((fallback, index) => [
    fallback.well,
    column(fallback),
    ...(plans[index]
      ? [
          planButton(plans[index]),
          money(fallback.npv),
          moneyApart(fallback.cost ?? 0, fallback.npv ?? 0),
          percent(fallback.cost_share ?? 0),
          h('i.bar', {
            style: {width: `${(80 * Math.max(0, fallback.cost_share ?? 0)) / (dearest || 1)}px`},
          }),
        ]
      : [h('span.quiet', {}, 'None found'), '–', '–', '–', '']),
  ]);
  return table(['Well', 'Column', 'Fallback', '>NPV', '>Cost', '>Of the best', ''], rows, (index) =>
    planRow(plans[index]),
  );
}
