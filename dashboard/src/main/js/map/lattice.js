/**
 * @fileoverview Where a grid's columns lie on the map. A place in the grid is (u, v), counted in
 * columns from its corner, so that the middle of column (1, 1) is (0.5, 0.5).
 */
/** @import {Column, FieldMap, XY} from '../study/types.js' */
import {encloses} from './polygons.js';

/** @typedef {{u: number, v: number, uEnd: number, vEnd: number}} Box */

/** @type {WeakMap<FieldMap, Lattice>} */
const lattices = new WeakMap();

/** @param {FieldMap} map */
export function latticeOf(map) {
  const lattice = lattices.get(map) ?? new Lattice(map);
  lattices.set(map, lattice);
  return lattice;
}

export class Lattice {
  /** @param {FieldMap} map */
  constructor(map) {
    this.map = map;
    this.across = Math.ceil(map.nx / map.stride);
    this.down = Math.ceil(map.ny / map.stride);
    this.slots = new Int32Array(this.across * this.down).fill(-1);
    map.active.forEach((block, slot) => (this.slots[block] = slot));

    const whole = {u: 0, v: 0, uEnd: map.nx, vEnd: map.ny};
    /** The four corners of each active block, and the edges of them all. */
    this.reservoir = this.region(whole, map.stride, () => true);
    this.bounds = boundsOf(this.reservoir.edges.flat());
  }

  /**
   * @param {number} u
   * @param {number} v
   * @returns {XY}
   */
  point(u, v) {
    const [a, s] = locate(u, this.map.nx, this.map.stride);
    const [b, t] = locate(v, this.map.ny, this.map.stride);
    const first = a + b * (this.across + 1);
    const next = first + this.across + 1;
    const between = (/** @type {number[]} */ at) =>
      (1 - t) * ((1 - s) * at[first] + s * at[first + 1]) +
      t * ((1 - s) * at[next] + s * at[next + 1]);
    return [between(this.map.x), between(this.map.y)];
  }

  /** @param {Column} column */
  centre({i, j}) {
    return this.point(i - 0.5, j - 0.5);
  }

  /**
   * The index of a column's values in a layer; -1 if it is inactive or off the grid.
   *
   * @param {Column} column
   */
  slot({i, j}) {
    const {nx, ny, stride} = this.map;
    const block = Math.floor((i - 1) / stride) + this.across * Math.floor((j - 1) / stride);
    return i >= 1 && i <= nx && j >= 1 && j <= ny ? this.slots[block] : -1;
  }

  /**
   * The column at a point of the map, or null outside the reservoir.
   *
   * @param {number} x
   * @param {number} y
   */
  columnAt(x, y) {
    const {nx, ny, stride, active} = this.map;
    const slot = this.reservoir.quads.findIndex((quad) => encloses(quad, [x, y]));
    if (slot < 0) {
      return null;
    }
    const u = (active[slot] % this.across) * stride;
    const v = Math.floor(active[slot] / this.across) * stride;
    let nearest = {distance: Infinity, column: {i: u + 1, j: v + 1}};
    for (let j = v + 1; j <= Math.min(v + stride, ny); j++) {
      for (let i = u + 1; i <= Math.min(u + stride, nx); i++) {
        const [centreX, centreY] = this.centre({i, j});
        const distance = Math.hypot(centreX - x, centreY - y);
        nearest = distance < nearest.distance ? {distance, column: {i, j}} : nearest;
      }
    }
    return nearest.column;
  }

  /**
   * The active columns of a box for which `holds`, in squares of `step`: quads, and their rim.
   *
   * @param {Box} box
   * @param {number} step
   * @param {(column: Column) => boolean} holds
   */
  region(box, step, holds) {
    /** @type {(u: number, v: number) => boolean} */
    const has = (u, v) =>
      u >= box.u &&
      u < box.uEnd &&
      v >= box.v &&
      v < box.vEnd &&
      this.slot({i: u + 1, j: v + 1}) >= 0 &&
      holds({i: u + 1, j: v + 1});
    const quads = [];
    const edges = [];
    for (let v = box.v; v < box.vEnd; v += step) {
      for (let u = box.u; u < box.uEnd; u += step) {
        if (has(u, v)) {
          const quad = [
            [u, v],
            [u + step, v],
            [u + step, v + step],
            [u, v + step],
          ].map(([across, down]) => this.point(across, down));
          const beyond = [
            [u, v - step],
            [u + step, v],
            [u, v + step],
            [u - step, v],
          ];
          quads.push(quad);
          edges.push(
            ...beyond.flatMap(([across, down], side) =>
              has(across, down) ? [] : [[quad[side], quad[(side + 1) % 4]]],
            ),
          );
        }
      }
    }
    return {quads, edges};
  }
}

/**
 * The block that a coordinate lies in, and how far through it. The last block may be narrower.
 *
 * @param {number} coordinate
 * @param {number} columns
 * @param {number} stride
 */
function locate(coordinate, columns, stride) {
  const within = Math.min(Math.max(coordinate, 0), columns);
  const block = Math.min(Math.floor(within / stride), Math.ceil(columns / stride) - 1);
  const start = block * stride;
  return [block, (within - start) / (Math.min(start + stride, columns) - start)];
}

/** @param {XY[]} points */
function boundsOf(points) {
  /** @type {(pick: (a: number, b: number) => number, axis: number) => number} */
  const extreme = (pick, axis) =>
    points.reduce((at, point) => pick(at, point[axis]), points[0][axis]);
  return {
    west: extreme(Math.min, 0),
    east: extreme(Math.max, 0),
    south: extreme(Math.min, 1),
    north: extreme(Math.max, 1),
  };
}
