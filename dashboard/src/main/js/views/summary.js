/** @fileoverview The first screen: what the study found, and how far it can be trusted. */
/** @import {Study} from '../study/study.js' */
/** @import {Layout, Plan} from '../study/types.js' */
import {h} from '../core/dom.js';
import {capitalized, count, fixed, number, percent} from '../core/format.js';
import {selectedPlan} from '../core/state.js';
import {mapCard} from '../map/map-card.js';
import {cost} from '../study/valuation.js';
import {figuresCard} from './figures.js';
import {headlines} from './headlines.js';
import {progressCard} from './progress.js';
import {unseenHeadline} from './unseen.js';
import {
  caption,
  card,
  costText,
  empty,
  planButton,
  planRow,
  table,
  whoseFigures,
  worthCells,
} from './widgets.js';

/** @param {Study} study */
export function summaryView(study) {
  return [
    unseenHeadline(study),
    headlines(study),
    study.results.status !== 'finished' && progressCard(study),
    h(
      'div.split',
      {},
      mapCard({plan: selectedPlan(), compared: null}),
      h(
        'div.stack',
        {},
        layouts(study),
        figuresCard(study, selectedPlan()),
        change(selectedPlan()),
        basis(study),
        notes(study),
      ),
    ),
  ];
}

/** @param {Study} study */
function layouts(study) {
  const title = 'The best plan for each layout of wells';
  const shown = study.layouts.filter(({plan, near}) => !(near && plan.fallback));
  if (shown.length === 0) {
    return card({title}, empty('Layouts appear here when the study has a best plan.'));
  }
  const plans = shown.map(({plan}) => plan);
  const rows = shown.map(({plan, ...layout}, rank) => [
    planButton(plan),
    ...worthCells(plan, plans),
    rank === 0 ? '' : costText(cost(plan, plans[0], ...plans)),
    rank === 0 ? '' : distance(layout),
    verdict(layout, rank),
  ]);
  const {rule} = study;
  return card(
    {title},
    table(['Plan', '>NPV', '>Gain', '>Gives up', '>From the best', 'Verdict'], rows, (index) =>
      planRow(plans[index]),
    ),
    caption(
      whoseFigures(plans),
      `A real alternative beats the base case, gives up at most ${percent(rule.tolerated_cost, 0)},`,
      `and has its movable wells on average ${rule.distinct_cells} cells or more`,
      'from those of each better one.',
    ),
  );
}

/** @param {Layout} layout */
function distance({cells_per_well: cells}) {
  return cells === null ? 'other wells' : `${fixed(cells, 1)} cells`;
}

/**
 * @param {Layout} layout
 * @param {number} rank
 */
function verdict({near, alternative}, rank) {
  if (rank === 0) {
    return h('span.chip.strong', {}, 'Best');
  }
  return alternative
    ? h('span.chip', {}, 'Alternative')
    : h('span.quiet', {}, near ? `Close to ${near}` : 'Gives up too much');
}

/** @param {Plan} plan */
function change(plan) {
  const title = `What ${plan.name} changes`;
  return Boolean(plan.change) && card({title}, h('p', {}, `From the base case: ${plan.change}.`));
}

/** @param {Study} study */
function basis(study) {
  const {
    setting,
    results: {simulations},
  } = study;
  const injectors = setting.wells.filter((well) => well.injector).length;
  const {economics, constraints} = study.conditions(study.base);
  const facts = [
    [
      'Wells',
      `${count(setting.wells.length - injectors, 'producer')}, ${count(injectors, 'injector')}`,
    ],
    [
      'Forecast',
      `${count(setting.horizon_years, 'year')} in ${count(setting.control_steps, 'control step')}`,
    ],
    setting.goal && ['Maximizes', capitalized(setting.goal)],
    setting.objective && ['NPV', capitalized(setting.objective)],
    ['Economics', capitalized(economics)],
    [
      'Constraints',
      capitalized(constraints.replace(/(^|, )0 areas to avoid/, '').replace(/^, /, '') || 'none'),
    ],
    [
      'Search',
      `${count(simulations.run, 'simulation')} by ${study.simulator}` +
        (simulations.failed > 0 ? `; ${number(simulations.failed)} more failed` : ''),
    ],
  ];
  return card(
    {title: 'Basis'},
    h(
      'dl',
      {},
      facts.filter(Array.isArray).map(([name, fact]) => [h('dt', {}, name), h('dd', {}, fact)]),
    ),
  );
}

/** @param {Study} study */
function notes({results: {warnings}}) {
  return (
    warnings.length > 0 &&
    card(
      {title: 'Notes'},
      h(
        'ul.notes',
        {},
        warnings.map((warning) => h('li', {}, warning)),
      ),
    )
  );
}
