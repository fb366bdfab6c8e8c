/** @fileoverview Puts a what-if: says which plans survive its areas, and starts its branch. */
/** @import {Study} from '../study/study.js' */
/** @import {FieldMap, Plan} from '../study/types.js' */
import {h} from '../core/dom.js';
import {command, count, listed, money} from '../core/format.js';
import {canAct, selectedPlan, state} from '../core/state.js';
import {startBranch} from '../live/actions.js';
import {latticeOf} from '../map/lattice.js';
import {enters} from '../study/areas.js';
import {branchOptions, branchRequest} from '../study/requests.js';
import {cost, worth} from '../study/valuation.js';
import {areaFields, marked} from './what-if-areas.js';
import {changeFields} from './what-if-changes.js';
import {action, card, costText, planButton} from './widgets.js';

/**
 * @param {Study} study
 * @param {FieldMap} map
 */
export function whatIfCard(study, map) {
  const hasAreas = state.marks.length > 0 || state.polygons.some((corners) => corners.length > 2);
  return card(
    {title: 'What if…', class: 'what-if'},
    areaFields(map),
    h('div', {role: 'status'}, hasAreas && outcome(study, map)),
    changeFields(study, map),
    newBranch(study),
  );
}

/**
 * @param {Study} study
 * @param {FieldMap} map
 */
function outcome(study, map) {
  const {best, base} = study;
  if (!best) {
    return h('div.outcome', {}, 'The study has delivered no plan yet.');
  }
  const blockedIn = (/** @type {Plan} */ plan) =>
    plan.wells.filter((well) => enters(well, marked(), latticeOf(map))).map(({name}) => name);
  const rivals = study.plans(study.rankings.rivals);
  const survivors = rivals.filter((plan) => blockedIn(plan).length === 0);
  const blocked = blockedIn(best);
  const next = survivors.at(0);
  return h(
    'div.outcome',
    {},
    h(
      'b',
      {},
      `${survivors.length} of ${count(rivals.length, 'plan')} `,
      survivors.length === 1 ? 'survives' : 'survive',
    ),
    h(
      'p',
      {},
      `The best plan, ${best.id}, `,
      blocked.length > 0
        ? `has ${listed(blocked)} there.`
        : 'is among them, so this costs nothing.',
    ),
    next &&
      next !== best &&
      h(
        'p',
        {},
        'The best survivor is ',
        h('b', {}, next.id),
        ` at ${money(worth(next, best).npv)}. It gives up `,
        h('b', {}, costText(cost(next, best))),
        '.',
      ),
    !next &&
      h(
        'p',
        {},
        blockedIn(base).length > 0
          ? 'The base case has a well there too.'
          : `The base case keeps clear, and gives up ${costText(cost(base, best))}.`,
      ),
    h('p.survivors', {}, survivors.map(planButton)),
  );
}

/**
 * Nothing until something is asked.
 *
 * @param {Study} study
 */
function newBranch(study) {
  const request = branchRequest(selectedPlan().id, state, study.units.length);
  const options = branchOptions(request, state.changes.design?.file);
  if (options.at(-2) === '--from') {
    return null;
  }
  const resumes = study.results.status === 'paused' ? ' This resumes the study.' : '';
  return h(
    'div.new-branch',
    {},
    canAct() &&
      action(`Start a branch from ${request.from}`, () => startBranch(request), {
        key: 'start',
        class: 'primary',
      }),
    h(
      'p.caption',
      {},
      canAct()
        ? `It searches for the best plans on these terms.${resumes} The same as a command:`
        : 'To search for the best plans on these terms:',
    ),
    h('code', {}, command('branch', study.data.folder, ...options)),
  );
}
