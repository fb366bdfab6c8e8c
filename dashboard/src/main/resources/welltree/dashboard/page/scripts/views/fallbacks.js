/** @fileoverview For each well of the best plan: its alternative, and what that costs. */
import {h} from '../core/dom.js';
import {column, count, money, moneyApart, percent} from '../core/format.js';
import {selectedPlan} from '../core/state.js';
import {mapCard} from '../map/map-card.js';
import {caption, card, empty, planButton, planRow, table} from './widgets.js';

export function fallbacksView(study) {
  const {best} = study;
  const fallbacks = study.results.fallbacks.filter((fallback) => fallback.movable);
  if (!best || fallbacks.length === 0) {
    return card(
      {title: 'Fallbacks'},
      empty(
        best
          ? 'No well of this study can move, so none has a fallback.'
          : 'Fallbacks appear here when the study has a best plan.',
      ),
    );
  }
  const plan = selectedPlan();
  const marks = fallbacks.filter((fallback) => fallback.plan === plan.id);
  return h(
    'div.split',
    {},
    card(
      {title: `If a well of ${best.id} cannot be drilled`},
      costs(study, fallbacks),
      caption(
        `NPV by ${fallbacks[0].verified ? study.verifier : study.simulator}.`,
        'A well’s fallback is the best plan that has no well within',
        `${count(fallbacks[0].radius, 'cell')} of its column. Choose one to see what moves.`,
        study.results.status !== 'finished' && 'Cheaper ones may yet be found.',
      ),
    ),
    mapCard({plan, compared: plan === best ? null : best, marks}),
  );
}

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
          moneyApart(fallback.cost, fallback.npv),
          percent(fallback.cost_share ?? 0),
          h('i.bar', {
            style: {width: `${(80 * Math.max(0, fallback.cost_share)) / (dearest || 1)}px`},
          }),
        ]
      : [h('span.quiet', {}, 'None found'), '–', '–', '–', '']),
  ]);
  return table(['Well', 'Column', 'Fallback', '>NPV', '>Cost', '>Of the best', ''], rows, (index) =>
    planRow(plans[index]),
  );
}
