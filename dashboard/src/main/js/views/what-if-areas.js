/** @fileoverview The areas that a what-if avoids: circles of cells, and polygons drawn on the map. */
/** @import {Circle, Column, FieldMap, XY} from '../study/types.js' */
import {h} from '../core/dom.js';
import {count} from '../core/format.js';
import {selectedPlan, state, update} from '../core/state.js';
import {latticeOf} from '../map/lattice.js';
import {enters} from '../study/areas.js';
import {fieldRow, numberField, smallButton} from './fields.js';

export function marked() {
  return {areas: state.marks, polygons: state.polygons};
}

/**
 * A click on the map is a corner while a polygon is being drawn, and else the middle of a circle.
 *
 * @param {XY} point
 * @param {Column | null} column
 */
export function mark([x, y], column) {
  if (state.drawing) {
    /** @type {XY[]} */
    const corners = [...(state.polygons.at(-1) ?? []), [Math.round(x), Math.round(y)]];
    update({polygons: state.polygons.with(-1, corners)});
  } else if (column) {
    addCircle(column);
  }
}

/** @param {FieldMap} map */
export function areaFields(map) {
  const corners = state.polygons.at(-1)?.length ?? 0;
  const hint = state.drawing
    ? 'Click the map at each corner, three or more.'
    : 'An area cannot be drilled? Click the map to mark it.';
  return h(
    'div.fields',
    {},
    h('p.quiet', {}, hint),
    state.marks.map((area, index) => circleRow(map, area, index)),
    state.polygons.map(polygonRow),
    h(
      'p.field-row',
      {},
      smallButton('Add an area', () => addCircle(firstGuess(map))),
      state.drawing
        ? smallButton(corners > 2 ? 'Finish the polygon' : 'Cancel the polygon', stopDrawing)
        : smallButton('Draw a polygon', () =>
            update({drawing: true, polygons: [...state.polygons, []]}),
          ),
    ),
  );
}

/** @param {Column} column */
function addCircle({i, j}) {
  update({marks: [...state.marks, {i, j, radius: state.radius}]});
}

function stopDrawing() {
  update({drawing: false, polygons: state.polygons.filter((corners) => corners.length > 2)});
}

/**
 * The question is most often about where a well stands.
 *
 * @param {FieldMap} map
 */
function firstGuess(map) {
  const {wells} = selectedPlan();
  return wells.find((well) => !enters(well, marked(), latticeOf(map))) ?? wells[0] ?? {i: 1, j: 1};
}

/**
 * @param {FieldMap} map
 * @param {Circle} area
 * @param {number} index
 */
function circleRow(map, area, index) {
  const subject = `area ${index + 1}`;
  /** @type {(name: keyof Circle, limits: object) => preact.VNode} */
  const field = (name, limits) =>
    numberField(name, subject, area[name], limits, (value) =>
      update({
        marks: state.marks.with(index, {...area, [name]: value}),
        radius: name === 'radius' ? value : state.radius,
      }),
    );
  return fieldRow(
    {subject, class: 'area-row', onremove: () => update({marks: state.marks.toSpliced(index, 1)})},
    field('i', {min: 1, max: map.nx}),
    field('j', {min: 1, max: map.ny}),
    field('radius', {min: 0, step: 'any'}),
    h('span.quiet', {}, 'cells'),
  );
}

/**
 * @param {XY[]} corners
 * @param {number} index
 */
function polygonRow(corners, index) {
  const onremove = () => {
    update({polygons: state.polygons.toSpliced(index, 1)});
    stopDrawing();
  };
  return fieldRow(
    {subject: `polygon ${index + 1}`, class: 'polygon-row', onremove},
    `A polygon of ${count(corners.length, 'corner')}`,
  );
}
