/** @fileoverview Says where wells' rates and maps of oil come from, and how far they hold. */
/** @import {Study} from '../study/study.js' */
/** @import {Drainage} from '../study/types.js' */
import {h} from '../core/dom.js';
import {percent} from '../core/format.js';
import {SIMULATORS} from '../study/study.js';

/** A smaller share would be written as 0.0%. */
const LEAST_SHOWN = 0.0005;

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
  const [{simulator, maps_by: mapsBy}] = runs;
  const sentences = [
    `From a run of ${SIMULATORS[simulator]}${study.setting.objective ? ' on the first realization' : ''}.`,
    mapsBy !== simulator &&
      `This release of it does not write the oil in each cell, so the maps of oil are by ${SIMULATORS[mapsBy]}.`,
    apart >= LEAST_SHOWN && `Its oil is up to ${percent(apart)} from that of the study’s own runs.`,
    leftOut.length > 0 &&
      `The built-in simulator leaves out what it does not model: ${leftOut.join('; ')}.`,
  ];
  const doubtful = apart > study.rankings.tolerated_disagreement || leftOut.length > 0;
  return h(doubtful ? 'p.banner.caution' : 'p.caption', {}, sentences.filter(Boolean).join(' '));
}
