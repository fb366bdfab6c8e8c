/** @fileoverview Live only: the nodes, the queue, the branches at work and the runs that failed. */
/** @import {Study} from '../study/study.js' */
/** @import {FailedRuns} from '../study/types.js' */
import {h} from '../core/dom.js';
import {count, money, number} from '../core/format.js';
import {canAct} from '../core/state.js';
import {cancelButton} from './tree.js';
import {caption, card, empty, meter, table} from './widgets.js';

/** @param {Study} study */
export function activityView(study) {
  return [
    h('div.pair', {}, nodes(study), branches(study)),
    failures(study.data.failures ?? {count: 0, shown: []}),
  ];
}

/** @param {Study} study */
function nodes({progress: {queue}, results: {simulations}}) {
  const title = 'Nodes and queue';
  if (!queue || !canAct()) {
    return card({title}, empty('No node is at work on this study.'));
  }
  /** @type {[name: string, value: number][]} */
  const figures = [
    ['Waiting', queue.waiting],
    ['Running', queue.running],
    ['Run', simulations.run],
    ['Reused', simulations.cached],
    ['Failed', simulations.failed],
  ];
  return card(
    {title},
    h(
      'dl.figures',
      {},
      figures.map(([name, value]) => h('div', {}, h('dt', {}, name), h('dd', {}, number(value)))),
    ),
    table(
      ['Node', '', '>Busy slots'],
      queue.nodes.map(({node, slots, busy}) => [
        node,
        meter(busy, slots, `Busy slots of ${node}`),
        `${busy} of ${slots}`,
      ]),
    ),
    queue.stranded.length > 0 &&
      h('p.banner.caution', {}, `Waiting for a node that can run ${queue.stranded.join(' and ')}.`),
  );
}

/** @param {Study} study */
function branches(study) {
  const title = 'Open branches';
  const open = study.branches.filter((branch) => branch.status === 'open');
  const rows = open.map((branch) => [
    h('b', {}, branch.id),
    branch.purpose,
    meter(branch.iterations_done, branch.iterations, `Progress of ${branch.id}`),
    `${number(branch.iterations_done)} of ${number(branch.iterations)}`,
    money(branch.best_npv),
    canAct() && cancelButton(branch.id),
  ]);
  return card(
    {title},
    open.length === 0
      ? empty('No branch is searching.')
      : table(['Branch', 'Seeks', '', '>Iteration', '>Best NPV', '>'], rows, (n) => ({
          key: open[n].id,
        })),
  );
}

/** @param {FailedRuns} failedRuns */
function failures({count: failed, shown}) {
  return card(
    {title: 'Failed runs'},
    failed === 0 && empty('No simulation has failed.'),
    h(
      'div',
      {},
      shown.map((run, index) =>
        h(
          'details.failure',
          {key: run.simulation, open: index === 0},
          h(
            'summary',
            {},
            run.reason,
            h('span.quiet', {}, ` · ${count(run.attempts, 'attempt')}, the last on ${run.node}`),
          ),
          run.log && h('pre', {}, run.log),
          caption(`The whole log is failures/${run.simulation}.log in the study’s folder.`),
        ),
      ),
    ),
    failed > shown.length && caption(`${number(failed - shown.length)} more are in failures/.`),
  );
}
