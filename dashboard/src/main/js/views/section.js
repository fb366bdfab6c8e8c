/** @fileoverview A well in the vertical plane through its heel and its toe. */
/** @import {Study} from '../study/study.js' */
/** @import {FieldMap, Point, Site} from '../study/types.js' */
import {chart} from '../charts/chart.js';
import {line, lineKey, tag, xAxis, yAxis} from '../charts/parts.js';
import {INK, MUTED, ROCK} from '../core/colours.js';
import {h} from '../core/dom.js';
import {fixed, percent} from '../core/format.js';
import {state, update} from '../core/state.js';
import {latticeOf} from '../map/lattice.js';
import {caption, card, choice, empty} from './widgets.js';

/** @typedef {[distance: number, depth: number | null]} Place */

const SAMPLES = 160;

/** In the deck's unit of length: how far the close view reaches beyond the heel and the toe. */
const LEAST_MARGIN = 400;

/** A smaller share would be written as 0%. */
const LEAST_OUTSIDE = 0.005;

const PENS = {
  completed: {color: INK, width: 5, type: 'solid'},
  cased: {color: MUTED, width: 1.5, type: 'solid'},
  reservoir: {color: ROCK[3], width: 2, type: 'solid'},
};

/**
 * @param {Study} study
 * @param {Site} well one with a path
 */
export function sectionCard(study, well) {
  const title = `Section through ${well.name}`;

  const map = study.data.map;
  if (!map) {
    return card({title}, empty('The section needs the map.'));
  }
  const plane = planeThrough(well.ends[0], well.ends[well.ends.length - 1]);
  const completed = well.ends.map(plane.project);
  const [heel, toe] = [completed[0], completed[completed.length - 1]];
  const trajectory = well.trajectory.map(plane.project);
  const distances = (state.wholeWell ? trajectory : completed).map(([distance]) => distance);
  const margin = Math.max(LEAST_MARGIN, toe[0] / 2);
  const [min, max] = [Math.min(...distances) - margin, Math.max(...distances) + margin];
  const {top, base} = surfaces(map, plane.pointAt, min, max);
  const depths = [...top, ...base, ...completed].flatMap(([, depth]) => depth ?? []);
  const [highest, lowest] = [Math.min(...depths), Math.max(...depths)];
  const air = Math.max(1, (lowest - highest) / 10);
  const unit = study.units.length;
  const ends = [
    {value: heel, label: tag('Heel', {position: 'top'})},
    ...completed.slice(1, -1).map((value) => ({value, symbol: 'none'})),
    {value: toe, label: tag('Toe', {position: 'bottom'})},
  ];
  const views = [
    [false, 'The reservoir'],
    [true, 'The whole well'],
  ];
  const tools = choice('Show', views, state.wholeWell, (/** @type {string} */ chosen) =>
    update({wholeWell: chosen === 'true'}),
  );
  return card(
    {title, tools, class: 'section-card'},
    chart({
      label: `${title}: its heel is at ${fixed(heel[1])} ${unit}, and its toe at ${fixed(toe[1])} ${unit}`,
      option: {
        xAxis: xAxis(`Distance from the heel (${unit})`, {min, max, ragged: true}),
        yAxis: yAxis(`Depth (${unit})`, {
          inverse: true,
          min: state.wholeWell ? 0 : highest - air,
          max: lowest + air,
          ragged: true,
        }),
        series: [
          line('Top', top, PENS.reservoir, {
            areaStyle: {origin: 'end', color: ROCK[1], opacity: 1},
            z: 1,
          }),
          line('Base', base, PENS.reservoir, {
            areaStyle: {origin: 'end', color: '#fff', opacity: 1},
            z: 2,
          }),
          line('To the heel', trajectory, PENS.cased),
          line('Completed', ends, PENS.completed, {symbol: 'circle', symbolSize: 7}),
        ],
      },
      tip: (/** @type {{value: number[]}} */ {value}) => [`Depth ${fixed(value[1])} ${unit}`],
    }),
    h(
      'div.keys',
      {},
      lineKey('Completed', PENS.completed),
      lineKey('The way there, seen from the side', PENS.cased),
      lineKey('Top and base of the active cells', PENS.reservoir),
    ),
    placing(well),
    caption(
      'Depth is not to the scale of distance, and each column is drawn at its mean depths.',
      study.setting.objective && 'First realization.',
    ),
  );
}

/** @param {Site} well */
function placing({outside}) {
  return outside < LEAST_OUTSIDE
    ? caption('The completed section lies in the reservoir.')
    : h(
        'p.banner.caution',
        {},
        `${percent(outside, 0)} of the completed section lies outside the reservoir. `,
        'It is drilled and paid for, and nothing flows there.',
      );
}

/**
 * That of a vertical well runs from west to east.
 *
 * @param {Point} heel
 * @param {Point} toe
 */
function planeThrough([x0, y0], [x1, y1]) {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [east, north] = length > 0 ? [(x1 - x0) / length, (y1 - y0) / length] : [1, 0];
  return {
    /** @type {(point: Point) => [distance: number, depth: number]} */
    project: ([x, y, depth]) => [(x - x0) * east + (y - y0) * north, depth],
    /** @type {(distance: number) => [x: number, y: number]} */
    pointAt: (distance) => [x0 + distance * east, y0 + distance * north],
  };
}

/**
 * The depth is null where the plane has left the reservoir.
 *
 * @param {FieldMap} map
 * @param {(distance: number) => [x: number, y: number]} pointAt
 * @param {number} min
 * @param {number} max
 * @returns {{top: Place[], base: Place[]}}
 */
function surfaces(map, pointAt, min, max) {
  const lattice = latticeOf(map);
  const samples = Array.from({length: SAMPLES + 1}, (unused, n) => {
    const distance = min + ((max - min) * n) / SAMPLES;
    const column = lattice.columnAt(...pointAt(distance));
    return {distance, slot: column ? lattice.slot(column) : -1};
  });
  /** @type {(depths: number[]) => Place[]} */
  const along = (depths) => samples.map(({distance, slot}) => [distance, depths[slot] ?? null]);
  return {top: along(map.surfaces.top), base: along(map.surfaces.base)};
}
