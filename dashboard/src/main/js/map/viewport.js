/** @fileoverview The part of the map that is shown, at the same scale along both axes. */
/** @import {XY} from '../study/types.js' */

/** @typedef {{west: number, east: number, south: number, north: number}} Bounds */

const MARGIN = {left: 82, right: 24, top: 8, bottom: 40};
const AIR = 22;

export class Viewport {
  /**
   * `zoom` is 1 for the whole reservoir, and `centre` is a point of the map or null.
   *
   * @param {number} width
   * @param {number} height
   * @param {Bounds} bounds
   * @param {number} zoom
   * @param {XY | null} centre
   */
  constructor(width, height, bounds, zoom, centre) {
    this.frame = {
      x: MARGIN.left,
      y: MARGIN.top,
      width: Math.max(4 * AIR, width - MARGIN.left - MARGIN.right),
      height: Math.max(4 * AIR, height - MARGIN.top - MARGIN.bottom),
    };
    /** @type {XY} */
    this.centre = centre ?? [(bounds.west + bounds.east) / 2, (bounds.south + bounds.north) / 2];
    this.scale =
      zoom *
      Math.min(
        (this.frame.width - 2 * AIR) / (bounds.east - bounds.west),
        (this.frame.height - 2 * AIR) / (bounds.north - bounds.south),
      );
  }

  /**
   * @param {number[]} point
   * @returns {XY}
   */
  toScreen([x, y]) {
    const {frame, centre, scale} = this;
    return [
      frame.x + frame.width / 2 + (x - centre[0]) * scale,
      frame.y + frame.height / 2 - (y - centre[1]) * scale,
    ];
  }

  /**
   * @param {XY} pixel
   * @returns {XY}
   */
  toMap([x, y]) {
    const {frame, centre, scale} = this;
    return [
      centre[0] + (x - frame.x - frame.width / 2) / scale,
      centre[1] - (y - frame.y - frame.height / 2) / scale,
    ];
  }

  /**
   * Round coordinates within the frame along axis 0 or 1, the same distance apart along both.
   *
   * @param {0 | 1} axis
   */
  ticks(axis) {
    const least = 80 / this.scale;
    const decade = 10 ** Math.floor(Math.log10(least));
    const step = decade * ([1, 2, 5].find((factor) => decade * factor >= least) ?? 10);
    const reach = (axis === 0 ? this.frame.width : this.frame.height) / 2 / this.scale;
    const first = Math.ceil((this.centre[axis] - reach) / step);
    const last = Math.floor((this.centre[axis] + reach) / step);
    return Array.from({length: Math.max(0, last - first + 1)}, (unused, n) => (first + n) * step);
  }

  /**
   * The path data of lines or polygons.
   *
   * @param {number[][][]} shapes
   * @param {boolean} closed
   */
  path(shapes, closed) {
    const screen = (/** @type {number[]} */ point) =>
      this.toScreen(point)
        .map((value) => value.toFixed(1))
        .join(' ');
    return shapes.map((shape) => `M${shape.map(screen).join('L')}${closed ? 'Z' : ''}`).join('');
  }
}
