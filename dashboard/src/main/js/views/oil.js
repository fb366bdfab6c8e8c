/** @fileoverview Maps of the oil that a plan leaves, beside that of another. */
/** @import {Study} from '../study/study.js' */
/** @import {Drainage, Layer, Plan} from '../study/types.js' */
import {LESS_OR_MORE, OIL} from '../core/colours.js';
import {h} from '../core/dom.js';
import {inSentence} from '../core/format.js';
import {comparedPlan, selectedPlan} from '../core/state.js';
import {drainageOf} from '../live/drainage.js';
import {mapCard} from '../map/map-card.js';
import {areAlike} from '../map/scale.js';
import {drainageNote} from './drainage-note.js';
import {oilRangeCards} from './oil-range.js';
import {caption, card, empty} from './widgets.js';

/** @param {Study} study */
export function oilView(study) {
  /** @type {Plan} */
  const plan = selectedPlan();
  return [firstRealization(study, plan), oilRangeCards(study, plan)];
}

/**
 * @param {Study} study
 * @param {Plan} plan
 */
function firstRealization(study, plan) {
  /** @type {Plan | null} */
  const compared = comparedPlan();
  const own = drainageOf(study, plan);
  if (typeof own === 'string' || !own.oil_left || !own.oil_at_start) {
    const why = typeof own === 'string' ? own : 'The simulator has given no map of the oil.';
    return card({title: 'Oil left'}, empty(why));
  }
  const other = compared && drainageOf(study, compared);
  const left = named(own.oil_left, `Oil left by ${inSentence(plan)}`);
  if (!compared || !other || typeof other === 'string' || !other.oil_left) {
    return [
      typeof other === 'string' && caption(other),
      maps(study, [own], onOneScale([plan, own.oil_at_start], [plan, left])),
    ];
  }
  const otherLeft = named(other.oil_left, `Oil left by ${inSentence(compared)}`);
  return maps(
    study,
    [own, other],
    [
      ...onOneScale([compared, otherLeft], [plan, left]),
      [plan, difference(left, otherLeft, inSentence(plan))],
    ],
  );
}

/**
 * @param {Study} study
 * @param {Drainage[]} runs
 * @param {[Plan, Layer][]} shown each layer with the plan whose wells stand on it
 */
function maps(study, runs, shown) {
  return [
    h(
      'div.charts.row',
      {},
      shown.map(([plan, over]) => mapCard({plan, compared: null, over})),
    ),
    drainageNote(study, runs),
  ];
}

/**
 * @param {...[Plan, Layer]} shown
 * @returns {[Plan, Layer][]}
 */
function onOneScale(...shown) {
  const scaleValues = shown.flatMap(([, layer]) => layer.values);
  return shown.map(([plan, layer]) => [plan, {...layer, scaleValues, colours: OIL}]);
}

/**
 * @param {Layer} own
 * @param {Layer} other
 * @param {string} plan
 * @returns {Layer}
 */
function difference(own, other, plan) {
  const values = own.values.map((value, block) =>
    areAlike(value, other.values[block]) ? 0 : value - other.values[block],
  );
  return {
    name: 'The difference',
    unit: own.unit,
    meaning: `Blue is where ${plan} leaves less oil, and orange where it leaves more.`,
    values,
    // With each value's opposite, no difference lies in the middle of the scale.
    scaleValues: values.flatMap((value) => [value, -value]),
    colours: LESS_OR_MORE,
  };
}

/**
 * @param {Layer} layer
 * @param {string} name
 * @returns {Layer}
 */
function named(layer, name) {
  return {...layer, name};
}
