/**
 * @fileoverview Where a grid's columns lie on the map. A place in the grid is (u, v), counted in
 * columns from its corner, so that the middle of column (1, 1) is (0.5, 0.5).
 */
const lattices = new WeakMap();

export function latticeOf(map) {
  if (!lattices.has(map)) {
    lattices.set(map, new Lattice(map));
  }
  return lattices.get(map);
}

class Lattice {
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

  point(u, v) {
    const [a, s] = locate(u, this.map.nx, this.map.stride);
    const [b, t] = locate(v, this.map.ny, this.map.stride);
    const first = a + b * (this.across + 1);
    const next = first + this.across + 1;
    return [this.map.x, this.map.y].map(
      (at) =>
        (1 - t) * ((1 - s) * at[first] + s * at[first + 1]) +
        t * ((1 - s) * at[next] + s * at[next + 1]),
    );
  }

  centre({i, j}) {
    return this.point(i - 0.5, j - 0.5);
  }

  /** The index of a column's values in a layer; -1 if it is inactive or off the grid. */
  slot({i, j}) {
    const {nx, ny, stride} = this.map;
    const block = Math.floor((i - 1) / stride) + this.across * Math.floor((j - 1) / stride);
    return i >= 1 && i <= nx && j >= 1 && j <= ny ? this.slots[block] : -1;
  }

  /** The column at a point of the map, or null outside the reservoir. */
  columnAt(x, y) {
    const {nx, ny, stride, active} = this.map;
    const slot = this.reservoir.quads.findIndex((quad) => encloses(quad, x, y));
    if (slot < 0) {
      return null;
    }
    const u = (active[slot] % this.across) * stride;
    const v = Math.floor(active[slot] / this.across) * stride;
    let nearest = {distance: Infinity};
    for (let j = v + 1; j <= Math.min(v + stride, ny); j++) {
      for (let i = u + 1; i <= Math.min(u + stride, nx); i++) {
        const [centreX, centreY] = this.centre({i, j});
        const distance = Math.hypot(centreX - x, centreY - y);
        nearest = distance < nearest.distance ? {distance, column: {i, j}} : nearest;
      }
    }
    return nearest.column;
  }

  /** The active columns of a box for which `holds`, in squares of `step`: quads, and their rim. */
  region(box, step, holds) {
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
          ].map((corner) => this.point(...corner));
          const beyond = [
            [u, v - step],
            [u + step, v],
            [u, v + step],
            [u - step, v],
          ];
          quads.push(quad);
          edges.push(
            ...beyond.flatMap((place, side) =>
              has(...place) ? [] : [[quad[side], quad[(side + 1) % 4]]],
            ),
          );
        }
      }
    }
    return {quads, edges};
  }
}

/** The block that a coordinate lies in, and how far through it. The last block may be narrower. */
function locate(coordinate, columns, stride) {
  const within = Math.min(Math.max(coordinate, 0), columns);
  const block = Math.min(Math.floor(within / stride), Math.ceil(columns / stride) - 1);
  const start = block * stride;
  return [block, (within - start) / (Math.min(start + stride, columns) - start)];
}

function encloses(polygon, x, y) {
  let inside = false;
  let [x0, y0] = polygon.at(-1);
  for (const [x1, y1] of polygon) {
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) {
      inside = !inside;
    }
    [x0, y0] = [x1, y1];
  }
  return inside;
}

function boundsOf(points) {
  const extreme = (pick, axis) =>
    points.reduce((at, point) => pick(at, point[axis]), points[0][axis]);
  return {
    west: extreme(Math.min, 0),
    east: extreme(Math.max, 0),
    south: extreme(Math.min, 1),
    north: extreme(Math.max, 1),
  };
}
