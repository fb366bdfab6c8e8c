/** @fileoverview The solution tree, with the branches at work and the what-ifs. */
/** @import {ComponentChildren, VNode} from 'preact' */
/** @import {Study} from '../study/study.js' */
/** @import {Branch, Plan, Request} from '../study/types.js' */
import {h} from '../core/dom.js';
import {capitalized, gain, money} from '../core/format.js';
import {canAct, select, selectedPlan} from '../core/state.js';
import {cancel} from '../live/actions.js';
import {phrases} from '../study/requests.js';
import {areVerified, worth} from '../study/valuation.js';
import {action, caption, card, meter} from './widgets.js';

/** More siblings without children than this are set side by side. */
const LONGEST_COLUMN = 5;

/** @param {Study} study */
export function treeView(study) {
  const root = fork(planNode(study, study.base), offshoots(study, null, null));
  return card(
    {title: 'Solution tree'},
    h('div.scroller', {}, h('ul.tree', {}, root)),
    caption(
      'Each plan was optimized from the one to its left: L for the wells’ locations, C for their',
      'controls, P for their completions, F as a fallback, B for a what-if. ★ is the best plan.',
      'Gains are over the base case at the same prices.',
      study.verifier
        ? `NPVs marked ✓ are by ${study.verifier}, any others by ${study.simulator}.`
        : `NPVs are by ${study.simulator}.`,
    ),
  );
}

/**
 * @param {ComponentChildren} node
 * @param {VNode[]} children
 */
function fork(node, children) {
  return h('li', {}, node, children.length > 0 && h('ul', {}, children));
}

/**
 * What grows from a plan, or from the base case if `parent` is null.
 *
 * @param {Study} study
 * @param {string | null} parent
 * @param {string | null} request
 * @returns {VNode[]}
 */
function offshoots(study, parent, request) {
  const asked = study.results.requests.filter(({from}) => from === parent);
  return [
    ...yields(study, parent, request),
    ...asked.map((whatIf) => fork(requestNode(study, whatIf), yields(study, parent, whatIf.id))),
  ];
}

/**
 * The solutions of one exploration's branches from a plan, or the branches if they have none.
 *
 * @param {Study} study
 * @param {string | null} parent
 * @param {string | null} request
 * @returns {VNode[]}
 */
function yields(study, parent, request) {
  const branches = study.branches.filter((own) => own.parent === parent && own.request === request);
  return branches.flatMap((branch) => {
    const plans = study.plans(study.rankings.branches[branch.id] ?? []).map((plan) => ({
      node: planNode(study, plan),
      children: offshoots(study, plan.id, request),
    }));
    if (plans.length > LONGEST_COLUMN && plans.every(({children}) => children.length === 0)) {
      const nodes = plans.map(({node}) => node);
      return fork(h('div.bunch', {}, nodes), []);
    }
    return plans.length > 0
      ? plans.map(({node, children}) => fork(node, children))
      : fork(branchNode(branch), []);
  });
}

/**
 * @param {Study} study
 * @param {Plan} plan
 */
function planNode(study, plan) {
  const value = worth(plan);
  return h(
    'button.node',
    {
      'key': plan.id,
      'data-plan': plan.id,
      'aria-pressed': plan === selectedPlan(),
      'onclick': () => select(plan.id),
    },
    h('b', {}, plan.name, plan === study.best && ' ★'),
    h('span.spacer', {}),
    h(
      'span',
      {},
      value.npv === null ? 'no result yet' : money(value.npv),
      areVerified(plan) && ' ✓',
    ),
    value.gain !== null && h('span.gain', {class: value.gain < 0 && 'loss'}, gain(value.gain)),
  );
}

/** @param {Branch} branch */
function branchNode(branch) {
  const open = branch.status === 'open';
  return h(
    'div.node.pending',
    {key: branch.id, class: branch.status},
    h('b', {}, branch.id),
    open
      ? [
          h('span.quiet', {}, branch.purpose),
          meter(branch.iterations_done, branch.iterations, `Progress of ${branch.id}`),
          h('span', {}, branch.best_npv === null ? '' : money(branch.best_npv)),
          canAct() && cancelButton(branch.id),
        ]
      : h('span.quiet', {}, branch.status === 'cancelled' ? 'cancelled' : 'found no plan'),
  );
}

/**
 * @param {Study} study
 * @param {Request} request
 */
function requestNode(study, request) {
  const repriced = !study.haveSamePrices({request: request.id}, study.base) && request.base;
  return h(
    'div.node.request',
    {key: request.id},
    h(
      'p',
      {},
      h('b', {}, `What-if ${request.id}`),
      h('span.spacer', {}),
      request.status !== 'finished' && h('span.quiet', {}, capitalized(request.status)),
      request.status === 'open' && canAct() && cancelButton(request.id),
    ),
    phrases(request).map((phrase) => h('div', {}, phrase)),
    repriced && h('div.quiet', {}, `Base case at these prices: ${money(worth(repriced).npv)}`),
  );
}

/** @param {string} id */
export function cancelButton(id) {
  return action('Cancel', () => cancel(id), {'class': 'small', 'aria-label': `Cancel ${id}`});
}
