/** @fileoverview The map with its choice of layer and its key, as several views show it. */
import {scaleKey} from '../charts/parts.js';
import {filledBy, h} from '../core/dom.js';
import {inSentence} from '../core/format.js';
import {canAct, state, update} from '../core/state.js';
import {card, choice, empty} from '../views/widgets.js';
import {MapPane} from './map-pane.js';
import {marker} from './overlay.js';
import {scaleOf} from './underlay.js';

const panes = new WeakMap();

/**
 * `marks` are areas that a question is about, and `onmark` hears of a click on a column. With
 * `over`, the map shows that layer under its name, and offers no other.
 *
 * @param {{plan: any, compared: any, marks?: any[], onmark?: any, over?: any}} subject
 */
export function mapCard({plan, compared, marks = [], onmark = null, over = null}) {
  const {study} = state;
  const {map, mapError} = study.data;
  const title = over?.name ?? `Wells of ${inSentence(plan)}`;
  if (!map) {
    const reading = canAct() && !mapError;
    const why = mapError ?? 'The deck was not read.';
    return card({title}, empty(reading ? 'Reading the deck…' : `There is no map. ${why}`));
  }
  const layer = over ?? map.layers[state.layer];
  const {avoid: areas, land: binding} = study.conditions(plan);
  // Faults that bind a plan are those of all realizations.
  const land = binding.faults.length > 0 ? binding : {...binding, faults: map.faults};
  const scene = {study, plan, compared, layer, areas, land, marks, onmark};
  const drawMap = (element) => {
    if (!panes.has(element)) {
      panes.set(element, new MapPane(element, map));
    }
    panes.get(element).show(scene);
  };
  const layers = map.layers.map(({name}, index) => [index, name]);
  const tools =
    !over && choice('Over', layers, state.layer, (index) => update({layer: Number(index)}));
  return card(
    {title, tools, class: 'map-card'},
    filledBy('div.map', {}, drawMap),
    keys(scene),
    h('p.caption', {}, caption(study, map, layer)),
  );
}

function keys({compared, layer, areas, land, marks}) {
  const symbol = (name, shape) =>
    h('span.key', {}, h('svg', {'width': 18, 'height': 18, 'aria-hidden': true}, shape), name);
  const well = (injector, condition) => marker({injector, at: [9, 9 - injector]}, condition);
  const area = (kind) =>
    h(
      'g.area',
      {class: kind},
      ['inside', 'rim'].map((part) => h(`path.${part}`, {d: 'M2 2h14v14h-14z'})),
    );
  const {lowest, highest, stops} = scaleOf(layer);
  return h(
    'div.keys',
    {},
    symbol('Producer', well(false, null)),
    symbol('Injector', well(true, null)),
    compared && symbol(compared.name, well(false, 'before')),
    areas.length + land.hazards.length > 0 && symbol('Area to avoid', area('ruled')),
    land.within.length > 0 && symbol('Wells stay within', h('path.licence', {d: 'M2 2h14v14h-14z'})),
    land.faults.length > 0 && symbol('Fault', h('path.fault', {d: 'M2 15l14-12'})),
    marks.length > 0 && symbol('Cannot be drilled', area('marked')),
    h('span.spacer', {}),
    scaleKey(stops, lowest, `${highest} ${layer.unit}`),
  );
}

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
