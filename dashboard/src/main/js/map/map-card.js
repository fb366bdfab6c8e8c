/** @fileoverview The map with its choice of layer and its key, as several views show it. */
/** @import {Marks} from '../study/areas.js' */
/** @import {Study} from '../study/study.js' */
/** @import {FieldMap, Layer, Plan} from '../study/types.js' */
/** @import {OnMark, Scene} from './overlay.js' */
import {dotKey, scaleKey} from '../charts/parts.js';
import {shade} from '../core/colours.js';
import {filledBy, h} from '../core/dom.js';
import {inSentence} from '../core/format.js';
import {canAct, shownStudy, state, update} from '../core/state.js';
import {card, choice, empty} from '../views/widgets.js';
import {MapPane} from './map-pane.js';
import {marker} from './overlay.js';
import {scaleOf} from './scale.js';

/** @type {WeakMap<Element, MapPane>} */
const panes = new WeakMap();

/** @type {Marks} */
const NO_MARKS = {areas: [], polygons: []};

const SQUARE = 'M2 2h14v14h-14z';

/**
 * With `over`, the map shows that layer under its name, and offers no other.
 *
 * @param {{plan: Plan, compared: Plan | null, marks?: Marks, onmark?: OnMark, over?: Layer}} subject
 */
export function mapCard({plan, compared, marks = NO_MARKS, onmark, over}) {
  const study = shownStudy();
  const {map, mapError} = study.data;
  const title = over?.name ?? `Wells of ${inSentence(plan)}`;
  if (!map) {
    const reading = canAct() && !mapError;
    const why = mapError ?? 'The deck was not read.';
    return card({title}, empty(reading ? 'Reading the deck…' : `There is no map. ${why}`));
  }
  const shown = map.layers[state.layer] ? state.layer : 0;
  const layer = over ?? map.layers[shown];
  const ground = groundOf(study, plan, map);
  const scene = {study, plan, compared, layer, ...ground, marks, onmark: onmark ?? null};
  const drawMap = (/** @type {HTMLElement} */ element) => {
    const pane = panes.get(element) ?? new MapPane(element, map, scene);
    panes.set(element, pane);
    pane.show(scene);
  };
  const layers = map.layers.map(({name}, index) => [index, name]);
  const tools = !over && choice('Over', layers, shown, (index) => update({layer: Number(index)}));
  return card(
    {title, tools, class: 'map-card'},
    filledBy('div.map', {}, drawMap),
    keys(scene),
    h('p.caption', {}, caption(study, map, layer)),
  );
}

export function redrawMaps() {
  document.querySelectorAll('.map').forEach((element) => panes.get(element)?.draw());
}

/**
 * What a plan's wells had to keep clear of.
 *
 * @param {Study} study
 * @param {Plan} plan
 * @param {FieldMap} map
 */
function groundOf(study, plan, map) {
  const {avoid: areas, old_wells: old, land: binding} = study.conditions(plan);
  // Faults that bind a plan are those of all realizations.
  const land = binding.faults.length > 0 ? binding : {...binding, faults: map.faults};
  const named = study.setting.wells.map(({name}) => name);
  const oldWells = map.wells.filter(({name}) => Object.hasOwn(old, name) && !named.includes(name));
  // A well's own column needs no outline.
  const clearances = Object.values(old).filter((own) => own.some(({radius}) => radius > 0));
  return {areas, land, oldWells, clearances: clearances.flat()};
}

/** @param {Scene} scene */
function keys({study, compared, layer, areas, oldWells, clearances, land, marks}) {
  /** @type {(name: string, shape: preact.VNode) => preact.VNode} */
  const symbol = (name, shape) =>
    h('span.key', {}, h('svg', {'width': 18, 'height': 18, 'aria-hidden': true}, shape), name);
  /** @type {(injector: boolean, condition: string | null) => preact.VNode} */
  const well = (injector, condition) =>
    marker({name: '', injector, at: [9, injector ? 8 : 9]}, condition);
  const area = (/** @type {string} */ kind) =>
    h('g.area', {class: kind}, h('path.inside', {d: SQUARE}), h('path.rim', {d: SQUARE}));
  const {lowest, highest, stops, flat, fraction} = scaleOf(layer);
  return h(
    'div.keys',
    {},
    symbol('Producer', well(false, null)),
    symbol('Injector', well(true, null)),
    compared && symbol(compared.name, well(false, 'before')),
    oldWells.length > 0 && symbol('Well of the deck', well(false, 'old')),
    clearances.length > 0 && symbol('Too close to a well of the deck', area('clearance')),
    study.setting.platforms.length > 0 &&
      symbol('Platform', h('rect.platform', {x: 4, y: 4, width: 10, height: 10})),
    areas.length + land.hazards.length > 0 && symbol('Area to avoid', area('ruled')),
    land.within.length > 0 && symbol('Wells stay within', h('path.licence', {d: SQUARE})),
    land.faults.length > 0 && symbol('Fault', h('path.fault', {d: 'M2 15l14-12'})),
    marks.areas.length + marks.polygons.length > 0 && symbol('Cannot be drilled', area('marked')),
    h('span.spacer', {}),
    flat
      ? dotKey(`${highest} ${layer.unit} everywhere`, shade(stops, fraction(0)))
      : scaleKey(stops, lowest, `${highest} ${layer.unit}`),
  );
}

/**
 * @param {Study} study
 * @param {FieldMap} map
 * @param {Layer} layer
 */
function caption(study, map, layer) {
  return [
    layer.meaning,
    scaleOf(layer).logarithmic && 'Logarithmic colours.',
    map.stride > 1 && `Averaged over ${map.stride} × ${map.stride} columns.`,
    study.setting.objective && !layer.ofAll && 'First realization.',
  ]
    .filter(Boolean)
    .join(' ');
}
