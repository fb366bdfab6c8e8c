/** @fileoverview P90, P50 and P10 maps of the oil that a plan leaves. */
/** @import {OilRange} from '../study/handover-types.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Plan} from '../study/types.js' */
import {OIL} from '../core/colours.js';
import {h} from '../core/dom.js';
import {command, inSentence} from '../core/format.js';
import {canAct} from '../core/state.js';
import {runEveryRealization} from '../live/handover.js';
import {mapCard} from '../map/map-card.js';
import {action, caption, card, meter} from './widgets.js';

/**
 * Nothing for a study without realizations.
 *
 * @param {Study} study
 * @param {Plan & {spread?: {realizations: unknown[]} | null}} plan
 */
export function oilRangeCards(study, plan) {
  const realizations = plan.spread?.realizations.length ?? 0;
  if (realizations < 2) {
    return null;
  }
  const title = `Oil left by ${inSentence(plan)} over ${realizations} realizations`;
  /** @type {OilRange | undefined} */
  const range = study.data.oil_ranges?.[plan.id];
  if (!range?.layers?.length) {
    return card({title, class: 'oil-range'}, awaited(study, plan, range, realizations));
  }
  const scaleValues = range.layers.flatMap((layer) => layer.values);
  const maps = range.layers.map((layer) =>
    mapCard({plan, compared: null, over: {...layer, scaleValues, colours: OIL, ofAll: true}}),
  );
  return h(
    'section.oil-range',
    {},
    h('h2', {}, title),
    h('div.charts.row', {}, maps),
    caption(
      'Each column is ranked by itself, so no map is that of one realization,',
      'and its columns do not add up to the field’s percentile.',
      range.left_out.length > 0 &&
        `The built-in simulator leaves out what it does not model: ${range.left_out.join('; ')}.`,
    ),
  );
}

/**
 * @param {Study} study
 * @param {Plan} plan
 * @param {OilRange | undefined} range
 * @param {number} realizations
 */
function awaited(study, plan, range, realizations) {
  if (range && !range.error) {
    const progress = `${range.done} of ${realizations} realizations`;
    return h('p', {}, meter(range.done, realizations, progress), ` ${progress}`);
  }
  const remedy = command('report', study.data.folder, '--plan', plan.id);
  return [
    range && h('p', {}, range.error),
    canAct()
      ? h(
          'p',
          {},
          action('Make the P90, P50 and P10 maps', () => runEveryRealization(plan, realizations)),
          ' This runs the plan once more on each realization.',
        )
      : !range && h('p', {}, 'To add its P90, P50 and P10 maps, run ', h('code', {}, remedy)),
  ];
}
