/** @import {Point, XY} from '../../main/js/study/types.js' */
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {shade} from '../../main/js/core/colours.js';
import {placeLabels} from '../../main/js/map/labels.js';
import {latticeOf} from '../../main/js/map/lattice.js';
import {scaleOf} from '../../main/js/map/scale.js';
import {Viewport} from '../../main/js/map/viewport.js';
import {enters} from '../../main/js/study/areas.js';

/** Two by two columns of 100 m, of which the last is inactive. */
const LATTICE = latticeOf({
  nx: 2,
  ny: 2,
  stride: 1,
  on_map_axes: false,
  x: [0, 100, 200, 0, 100, 200, 0, 100, 200],
  y: [0, 0, 0, 100, 100, 100, 200, 200, 200],
  active: [0, 1, 2],
  layers: [],
  surfaces: {top: [], base: []},
  faults: [],
  wells: [],
});

const FRAME = {x: 0, y: 0, width: 400, height: 400};

/** @param {number[]} values */
function scale(values, unit = 'm') {
  return scaleOf({name: '', meaning: '', unit, values});
}

test('a point of the map lies in its column, unless that is inactive', () => {
  assert.deepEqual(LATTICE.centre({i: 2, j: 1}), [150, 50]);
  assert.deepEqual(LATTICE.columnAt(10, 190), {i: 1, j: 2});
  assert.equal(LATTICE.columnAt(150, 150), null);
  assert.equal(LATTICE.reservoir.edges.length, 8);
});

test('the viewport has one scale, north up, and leads back to the map', () => {
  const viewport = new Viewport(800, 400, LATTICE.bounds, 2, null);
  const [[x0, y0], [x1, y1]] = [viewport.toScreen([0, 0]), viewport.toScreen([100, 100])];

  assert.ok(x1 > x0);
  assert.equal(x1 - x0, y0 - y1);
  assert.deepEqual(viewport.toMap([x1, y1]), [100, 100]);
});

test('a circle holds its rim', () => {
  const within = (/** @type {number} */ radius) =>
    enters(
      {columns: [{i: 4, j: 5}], ends: []},
      {areas: [{i: 1, j: 1, radius}], polygons: []},
      LATTICE,
    );

  assert.deepEqual([5, 4.99].map(within), [true, false]);
});

test('a polygon stops a well in it, and a path across it whose ends are outside', () => {
  /** @type {XY[]} */
  const strip = [
    [40, 0],
    [60, 0],
    [60, 90],
    [40, 90],
  ];
  /** @type {(i: number, ends: Point[]) => boolean} */
  const blocked = (i, ends) =>
    enters({columns: [{i, j: 1}], ends}, {areas: [], polygons: [strip]}, LATTICE);

  assert.deepEqual([blocked(1, []), blocked(2, [])], [true, false]);
  assert.equal(
    blocked(1, [
      [10, 50, 0],
      [190, 50, 0],
    ]),
    true,
  );
  assert.equal(
    blocked(1, [
      [10, 95, 0],
      [190, 95, 0],
    ]),
    false,
  );
});

test('a label stands beside its well, further off in a crowd, and nowhere without room', () => {
  /** @type {XY} */
  const at = [200, 200];
  const places = placeLabels(Array(80).fill({at, width: 40}), [at], FRAME);
  const middles = places.flatMap((place) => (place ? [place.middle] : []));

  assert.deepEqual(places[0], {middle: [229, 200], leader: null});
  assert.ok(places[8]?.leader);
  assert.equal(places.at(-1), null);
  for (const [n, [x, y]] of middles.entries()) {
    assert.ok(
      middles.slice(0, n).every(([u, v]) => Math.abs(u - x) >= 40 || Math.abs(v - y) >= 14),
    );
  }
});

test('a well outside the frame has no label', () => {
  assert.deepEqual(placeLabels([{at: [-5, 50], width: 20}], [], FRAME), [null]);
});

test('rounding makes no scale, but a metre of relief does', () => {
  assert.equal(scale([2000, 2000.1]).flat, true);
  const {flat, lowest, highest} = scale([2000, 2001.2]);
  assert.deepEqual([flat, lowest, highest], [false, '2,000', '2,001.2']);
});

test('a few values do not set the scale, unless all others are alike', () => {
  const rising = Array.from({length: 199}, (unused, n) => n);

  assert.equal(scale([...rising, 1e6]).highest, '≥ 197');
  assert.equal(scale([...rising.fill(1), 50]).highest, '50');
});

test('permeabilities over several decades are coloured by their logarithm', () => {
  assert.equal(scale([1, 100], 'mD·m').fraction(10), 0.5);
  assert.equal(shade(['#000000', '#c86400'], 0.5), 'rgb(100,50,0)');
});
