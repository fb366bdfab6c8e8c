/** @fileoverview The last column of a table of wells: each well's in-place fallback. */
/** @import {Study} from '../study/study.js' */
/** @import {Fallback} from '../study/types.js' */
import {h} from '../core/dom.js';
import {percent} from '../core/format.js';
import {planButton} from './widgets.js';

/**
 * No heading where no well has one.
 *
 * @param {Study} study
 * @returns {string[]}
 */
export function inPlaceHeading(study) {
  const found = fallbacksOf(study).some((fallback) => fallback.in_place);
  return found ? [`If it fails in ${study.best.id}`] : [];
}

/**
 * As many cells as there are headings.
 *
 * @param {Study} study
 * @param {string} well
 */
export function inPlaceCell(study, well) {
  return inPlaceHeading(study).map(() => {
    const fallback = fallbacksOf(study).find((each) => each.well === well);
    const choice = fallback?.in_place;
    return choice
      ? h(
          'span.in-place-choice',
          {},
          planButton(study.plan(choice.plan)),
          h('span.quiet', {}, ` costs ${percent(choice.cost_share ?? 0)}`),
        )
      : h('span.quiet', {}, fallback ? 'None found' : '–');
  });
}

/**
 * @param {Study} study
 * @returns {Fallback[]}
 */
function fallbacksOf(study) {
  return study.results.fallbacks.filter((/** @type {Fallback} */ each) => each.movable);
}
