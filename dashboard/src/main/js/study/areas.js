/** @fileoverview Which wells stand in areas that cannot be drilled. */
/** @import {Circle, Column, Site, XY} from './types.js' */
import {meets} from '../map/polygons.js';

/**
 * It lies around its own column, or around all those that a path passes through.
 *
 * @typedef {Circle | {centres: Column[], radius: number}} Area
 */

/** @typedef {{areas: Area[], polygons: XY[][]}} Marks */

/** @param {Area} area */
export function centresOf(area) {
  return 'centres' in area ? area.centres : [area];
}

/**
 * As the engine has it: circles counted in cells, whose rims belong to them.
 *
 * @param {Area} area
 * @param {Column} column
 */
export function covers(area, {i, j}) {
  return centresOf(area).some(
    (centre) => Math.sqrt((i - centre.i) ** 2 + (j - centre.j) ** 2) <= area.radius,
  );
}

/**
 * Whether any part of a well is in a marked area. A vertical well is the middle of its column.
 *
 * @param {Pick<Site, 'columns' | 'ends'>} well
 * @param {Marks} marks
 * @param {{centre: (column: Column) => XY}} lattice
 */
export function enters({columns, ends}, {areas, polygons}, lattice) {
  const course = ends.length > 0 ? ends : [lattice.centre(columns[0])];
  return (
    columns.some((column) => areas.some((area) => covers(area, column))) ||
    polygons.some((polygon) => polygon.length > 2 && meets(polygon, course))
  );
}
