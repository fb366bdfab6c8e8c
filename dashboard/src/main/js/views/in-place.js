/** @fileoverview The last column of a table of wells: each well's in-place fallback. */
/** @import {Study} from '../study/study.js' */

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
  const found = study.fallbacks.some((fallback) => fallback.in_place);
  return found ? [`If it fails in ${study.results.best}`] : [];
}

/**
 * As many cells as there are headings.
 *
 * @param {Study} study
 * @param {string} well
 */
export function inPlaceCell(study, well) {
  return inPlaceHeading(study).map(() => {
    const fallback = study.fallbacks.find((each) => each.well === well);
    const choice = fallback?.in_place;
    return choice
      ? h(
          'span.in-place-choice',
          {},
          study.plans([choice.plan ?? '']).map(planButton),
          h('span.quiet', {}, ` costs ${percent(choice.cost_share ?? 0)}`),
        )
      : h('span.quiet', {}, fallback ? 'None found' : '–');
  });
}
