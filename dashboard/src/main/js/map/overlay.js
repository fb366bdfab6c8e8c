/** @fileoverview What is drawn over the reservoir: axes, areas, wells and their moves. */
/** @import {Area, Marks} from '../study/areas.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Circle, Column, FieldMap, Land, Layer, Plan, Site, XY} from '../study/types.js' */
/** @import {Lattice} from './lattice.js' */
/** @import {Viewport} from './viewport.js' */
import {h} from '../core/dom.js';
import {number} from '../core/format.js';
import {centresOf, covers, enters} from '../study/areas.js';
import {placeLabels} from './labels.js';

/** @typedef {(point: XY, column: Column | null) => void} OnMark hears of a click on the map */

/** @typedef {{name: string, injector: boolean, columns: Column[]}} OldWell */

/**
 * @typedef {object} Scene
 * @property {Study} study
 * @property {Plan} plan
 * @property {Plan | null} compared
 * @property {Layer} layer
 * @property {Circle[]} areas those that the plan had to avoid
 * @property {OldWell[]} oldWells the deck's, which the study does not name
 * @property {Circle[]} clearances around the deck's wells
 * @property {Land} land
 * @property {Marks} marks what a question is about
 * @property {OnMark | null} onmark
 */

/** @typedef {{name: string, injector: boolean, at: XY}} Marker */

/** Beyond this many squares along its radius, an area's steps would not show. */
const FINEST_AREA = 30;

/** As the style sheet has it for names. */
const NAME_FONT = '600 11px';

/** Areas are hatched, so that they show over any colour and to any eye. */
function hatches() {
  const patterns = Object.entries({marked: 45, ruled: -45}).map(([kind, degrees]) =>
    h(
      'pattern.hatch',
      {
        class: kind,
        id: `${kind}-hatch`,
        width: 6,
        height: 6,
        patternUnits: 'userSpaceOnUse',
        patternTransform: `rotate(${degrees})`,
      },
      h('rect', {width: 6, height: 6}),
      h('path', {d: 'M3 0v6'}),
    ),
  );
  return h('defs', {}, patterns);
}

/**
 * @param {Lattice} lattice
 * @param {Viewport} viewport
 * @param {Scene} scene
 */
export function overlay(lattice, viewport, scene) {
  const {study, areas, clearances, land, marks} = scene;
  const {frame} = viewport;
  return [
    hatches(),
    axes(lattice.map, viewport, study.units.length),
    h(
      'svg',
      {...frame, viewBox: `${frame.x} ${frame.y} ${frame.width} ${frame.height}`},
      clearances.length > 0 && region('clearance', clearances, lattice, viewport),
      areas.map((area) => region('ruled', [area], lattice, viewport)),
      outlines(land, viewport),
      marks.areas.map((area) => region('marked', [area], lattice, viewport)),
      marks.polygons.map((corners) => polygon(corners, viewport)),
      wellsAndNames(lattice, viewport, scene),
    ),
  ];
}

/**
 * @param {Lattice} lattice
 * @param {Viewport} viewport
 * @param {Scene} scene
 */
function wellsAndNames(lattice, viewport, {study, plan, compared, oldWells, marks}) {
  const onScreen = (/** @type {Plan | null} */ subject) =>
    (subject?.wells ?? []).map((well) => ({
      ...well,
      injector: study.well(well.name).injector || well.converted !== null,
      at: viewport.toScreen(well.ends[0] ?? lattice.centre(well)),
    }));
  const wells = onScreen(plan);
  const moves = onScreen(compared)
    .map((from) => ({from, to: wells.find((well) => well.name === from.name)}))
    .filter(({from, to}) => !to || place(from) !== place(to));
  const old = oldWells.map((well) => {
    const course = well.columns.map((column) => lattice.centre(column));
    return {...well, course, at: viewport.toScreen(course[0])};
  });
  const platforms = study.setting.platforms.map(({name, x, y}) => ({
    name,
    at: viewport.toScreen([x, y]),
  }));
  const before = moves.map(({from}) => from);
  const gone = moves.filter(({to}) => !to).map(({from}) => from);
  const markers = [...wells, ...before, ...old, ...platforms].map(({at}) => at);
  const condition = (/** @type {Site} */ well) => (enters(well, marks, lattice) ? 'blocked' : null);
  /** @type {(selector: string, points: number[][], kind?: string | null) => preact.ComponentChild} */
  const line = (selector, points, kind = null) =>
    points.length > 1 && h(selector, {class: kind, d: viewport.path([points], false)});
  return [
    wells.map(({trajectory}) => line('path.track', trajectory)),
    old.map(({course}) => line('path.old-section', course)),
    platforms.map(({at: [x, y]}) =>
      h('rect.platform', {x: x - 5, y: y - 5, width: 10, height: 10}),
    ),
    before.map(({ends}) => line('path.section', ends, 'before')),
    wells.map((well) => line('path.section', well.ends, condition(well))),
    moves.map(({from, to}) => to && arrow(from.at, to.at)),
    before.map((well) => marker(well, 'before')),
    wells.map((well) => marker(well, condition(well))),
    old.map((well) => marker(well, 'old')),
    names([...wells, ...gone, ...old, ...platforms], markers, viewport),
  ];
}

/**
 * @param {{name: string, at: XY}[]} named
 * @param {XY[]} markers
 * @param {Viewport} viewport
 */
function names(named, markers, {frame}) {
  const ruler = /** @type {CanvasRenderingContext2D} */ (
    document.createElement('canvas').getContext('2d')
  );
  ruler.font = `${NAME_FONT} ${getComputedStyle(document.body).fontFamily}`;
  const labels = named.map(({name, at}) => ({at, width: ruler.measureText(name).width + 3}));
  return placeLabels(labels, markers, frame).map(
    (label, n) =>
      label && [
        label.leader && h('path.leader', {d: `M${named[n].at}L${label.leader}`}),
        h('text.well-name', {x: label.middle[0], y: label.middle[1]}, named[n].name),
      ],
  );
}

/**
 * @param {Land} land
 * @param {Viewport} viewport
 */
function outlines({within, hazards, faults}, viewport) {
  return [
    hazards.map(({name, rings}) =>
      h('path.hazard.ruled', {d: viewport.path(rings, true)}, h('title', {}, name)),
    ),
    within.map(({name, rings}) =>
      h('path.licence', {d: viewport.path(rings, true)}, h('title', {}, name)),
    ),
    faults.length > 0 && h('path.fault', {d: viewport.path(faults, false)}),
  ];
}

/**
 * One that the reader draws, which may have no corner yet.
 *
 * @param {XY[]} corners
 * @param {Viewport} viewport
 */
function polygon(corners, viewport) {
  return h(
    'g.drawn.marked',
    {},
    corners.length > 0 && h('path.hazard', {d: viewport.path([corners], true)}),
    corners.map((at) => viewport.toScreen(at)).map(([cx, cy]) => h('circle', {cx, cy, r: 3})),
  );
}

/** @param {Site} well */
function place({i, j, ends}) {
  return [i, j, ends].join();
}

/**
 * An injector is a triangle and a producer a disc, so that colour only repeats the shape. It says
 * its name when pointed at, since a crowded map has no room for every label.
 *
 * @param {Marker} well
 * @param {string | null} condition
 */
export function marker({name, injector, at: [x, y]}, condition) {
  const title = name && h('title', {}, name);
  return injector
    ? h('path.well.injector', {class: condition, d: `M${x - 7.5} ${y - 5}h15l-7.5 13z`}, title)
    : h('circle.well.producer', {class: condition, cx: x, cy: y, r: 6}, title);
}

/**
 * @param {XY} from
 * @param {XY} to
 */
function arrow([x0, y0], [x1, y1]) {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const degrees = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
  const tip = length - 8;
  return h(
    'g.move',
    {transform: `translate(${x0} ${y0}) rotate(${degrees})`},
    h('path', {d: length > 20 ? `M6 0H${tip}m-6 -3.5l6 3.5l-6 3.5` : `M0 0H${length}`}),
  );
}

/**
 * The very columns that some areas hold, since a well on a rim is within it.
 *
 * @param {string} kind
 * @param {Area[]} areas
 * @param {Lattice} lattice
 * @param {Viewport} viewport
 */
function region(kind, areas, lattice, viewport) {
  const {nx, ny} = lattice.map;
  const reach = Math.min(Math.floor(Math.max(...areas.map(({radius}) => radius))), nx + ny);
  const centres = areas.flatMap(centresOf);
  const [is, js] = [centres.map(({i}) => i), centres.map(({j}) => j)];
  const box = {
    u: Math.max(0, Math.min(...is) - 1 - reach),
    v: Math.max(0, Math.min(...js) - 1 - reach),
    uEnd: Math.min(nx, Math.max(...is) + reach),
    vEnd: Math.min(ny, Math.max(...js) + reach),
  };
  const step = Math.max(1, Math.ceil(reach / FINEST_AREA));
  const {quads, edges} = lattice.region(box, step, (column) =>
    areas.some((area) => covers(area, column)),
  );
  return h(
    'g.area',
    {class: kind},
    h('path.inside', {d: viewport.path(quads, true)}),
    h('path.rim', {d: viewport.path(edges, false)}),
  );
}

/**
 * @param {FieldMap} map
 * @param {Viewport} viewport
 * @param {string} unit
 */
function axes(map, viewport, unit) {
  const {frame} = viewport;
  const bottom = frame.y + frame.height;
  const [xName, yName] = map.on_map_axes ? ['Easting', 'Northing'] : ['x', 'y'];
  return h(
    'g.axes',
    {},
    h('rect', frame),
    viewport.ticks(0).map((value) => {
      const [x] = viewport.toScreen([value, 0]);
      return [
        h('path', {d: `M${x} ${bottom}v4`}),
        h('text', {x, y: bottom + 14}, number(value, 7)),
      ];
    }),
    viewport.ticks(1).map((value) => {
      const [, y] = viewport.toScreen([0, value]);
      return [
        h('path', {d: `M${frame.x} ${y}h-4`}),
        h('text.end', {x: frame.x - 7, y}, number(value, 7)),
      ];
    }),
    h('text', {x: frame.x + frame.width / 2, y: bottom + 32}, `${xName} (${unit})`),
    h(
      'text',
      {transform: `translate(7 ${frame.y + frame.height / 2}) rotate(-90)`},
      `${yName} (${unit})`,
    ),
  );
}
