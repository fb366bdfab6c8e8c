/** @fileoverview How far an unfinished study has come. */
/** @import {Study} from '../study/study.js' */
/** @import {Results} from '../study/types.js' */
import {h} from '../core/dom.js';
import {count, duration, number} from '../core/format.js';
import {state} from '../core/state.js';
import {meter} from './widgets.js';

/** @param {Study} study */
export function progressCard({results, progress, branches}) {
  const {simulations_done: done, simulations_left: left} = progress;
  const open = branches.filter((branch) => branch.status === 'open').length;
  const stranded = progress.queue?.stranded ?? [];
  const facts = [
    results.base === null ? 'The base case comes first' : `${count(done, 'simulation')} done`,
    left > 0 && `about ${number(left)} to go`,
    progress.survey &&
      `surveying on the screen, with ${count(progress.survey.left, 'run')} to go`,
    open > 0 && `${count(open, 'branch')} open`,
    progress.verifications_left > 0 && `${count(progress.verifications_left, 'plan')} to confirm`,
    stranded.length > 0 && `waiting for a node that can run ${stranded.join(' and ')}`,
  ];
  return h(
    'section.card.progress',
    {class: results.status},
    h(
      'p',
      {},
      facts.filter(Boolean).join(' · '),
      h('span.spacer', {}),
      h('b', {}, timeLeft(results)),
    ),
    meter(done, done + left, 'Simulations done'),
  );
}

/** @param {Results} results */
function timeLeft({status, progress: {seconds_left: seconds}}) {
  if (status !== 'running' || state.contact !== 'open') {
    return status === 'paused' ? 'Paused' : '';
  }
  return seconds === null ? 'Estimating the time left…' : `About ${duration(seconds)} left`;
}
