/** @fileoverview Says where wells' rates and maps of oil come from, and how far they hold. */
/** @import {Study} from '../study/study.js' */
/** @import {Drainage} from '../study/types.js' */
import {h} from '../core/dom.js';
import {percent} from '../core/format.js';
import {TOLERATED_DISAGREEMENT} from '../study/valuation.js';

/**
 * @param {Study} study
 * @param {Drainage[]} runs
 */
export function drainageNote(study, runs) {
  if (runs.length === 0) {
    return null;
  }
  const apart = Math.max(...runs.map((run) => Math.abs(run.oil_difference)));
  const leftOut = [...new Set(runs.flatMap((run) => run.left_out))];
  const sentences = [
    `From a run of the built-in simulator${study.setting.objective ? ' on the first realization' : ''}.`,
    apart > 0 && `Its oil is up to ${percent(apart)} from that of the study’s own runs.`,
    leftOut.length > 0 && `It leaves out what it does not model: ${leftOut.join('; ')}.`,
  ];
  const doubtful = apart > TOLERATED_DISAGREEMENT || leftOut.length > 0;
  return h(doubtful ? 'p.banner.caution' : 'p.caption', {}, sentences.filter(Boolean).join(' '));
}
