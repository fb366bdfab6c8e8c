/** @fileoverview What is drawn over the reservoir: axes, areas, wells and their moves. */
import {h} from '../core/dom.js';
import {number} from '../core/format.js';
import {centresOf, covers, enters} from '../study/areas.js';
import {placeLabels} from './labels.js';

/** Beyond this many squares along its radius, an area's steps would not show. */
const FINEST_AREA = 30;

/** Areas are hatched, so that they show over any colour and to any eye. */
const HATCHES = h(
  'defs',
  {},
  [
    ['marked', 45],
    ['ruled', -45],
  ].map(([kind, degrees]) =>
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
  ),
);

export function overlay(lattice, viewport, {study, plan, compared, areas, land, marks}) {
  const {frame} = viewport;
  const onScreen = (subject) =>
    (subject?.wells ?? []).map((well) => ({
      ...well,
      injector: study.well(well.name).injector || well.converted !== null,
      at: viewport.toScreen(well.ends[0] ?? lattice.centre(well)),
    }));
  const wells = onScreen(plan);
  const moves = onScreen(compared)
    .map((from) => ({from, to: wells.find((well) => well.name === from.name)}))
    .filter(({from, to}) => !to || place(from) !== place(to));
  const named = [...wells, ...moves.filter(({to}) => !to).map(({from}) => from)];
  const markers = [...wells, ...moves.map(({from}) => from)].map((well) => well.at);
  const labels = placeLabels(named, markers, frame);
  const condition = (well) => (enters(well, marks) ? 'blocked' : null);
  const section = (well, kind) =>
    well.ends.length > 0 && h('path.section', {class: kind, d: viewport.path([well.ends], false)});
  return [
    HATCHES,
    axes(lattice.map, viewport, study.units.length),
    h(
      'svg',
      {...frame, viewBox: `${frame.x} ${frame.y} ${frame.width} ${frame.height}`},
      areas.map((area) => region('ruled', area, lattice, viewport)),
      outlines(land, viewport),
      marks.map((area) => region('marked', area, lattice, viewport)),
      wells.map(({trajectory}) => track(trajectory, viewport)),
      study.setting.platforms.map((site) => platform(site, viewport)),
      moves.map(({from}) => section(from, 'before')),
      wells.map((well) => section(well, condition(well))),
      moves.filter(({to}) => to).map(({from, to}) => arrow(from.at, to.at)),
      moves.map(({from}) => marker(from, 'before')),
      wells.map((well) => marker(well, condition(well))),
      named.map(({name}, n) => h('text.well-name', {x: labels[n][0], y: labels[n][1]}, name)),
    ),
  ];
}

/** @param {import('../study/types.js').Land} land */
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

/** The way from the surface to the toe, seen from above. */
function track(trajectory, viewport) {
  return trajectory.length > 0 && h('path.track', {d: viewport.path([trajectory], false)});
}

function platform({name, x, y}, viewport) {
  return h(
    'g.platform',
    {transform: `translate(${viewport.toScreen([x, y])})`},
    h('rect', {x: -5, y: -5, width: 10, height: 10}),
    h('text.platform-name', {y: 15}, name),
  );
}

function place({i, j, ends}) {
  return [i, j, ends].join();
}

/** An injector is a triangle and a producer a disc, so that colour only repeats the shape. */
export function marker({injector, at: [x, y]}, condition) {
  return injector
    ? h('path.well.injector', {class: condition, d: `M${x - 7.5} ${y - 5}h15l-7.5 13z`})
    : h('circle.well.producer', {class: condition, cx: x, cy: y, r: 6});
}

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

/** The very columns that an area holds, since a well on its rim is within it. */
function region(kind, area, lattice, viewport) {
  const {nx, ny} = lattice.map;
  const reach = Math.min(Math.floor(area.radius), nx + ny);
  const extreme = (pick, axis) => pick(...centresOf(area).map((centre) => centre[axis]));
  const box = {
    u: Math.max(0, extreme(Math.min, 'i') - 1 - reach),
    v: Math.max(0, extreme(Math.min, 'j') - 1 - reach),
    uEnd: Math.min(nx, extreme(Math.max, 'i') + reach),
    vEnd: Math.min(ny, extreme(Math.max, 'j') + reach),
  };
  const step = Math.max(1, Math.ceil(reach / FINEST_AREA));
  const {quads, edges} = lattice.region(box, step, (column) => covers(area, column));
  return h(
    'g.area',
    {class: kind},
    h('path.inside', {d: viewport.path(quads, true)}),
    h('path.rim', {d: viewport.path(edges, false)}),
  );
}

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
