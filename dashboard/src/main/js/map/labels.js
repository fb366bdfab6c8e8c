/** @fileoverview Puts names on the map so that none hides another, or a well. */
/** @import {XY} from '../study/types.js' */

/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/**
 * @typedef {object} Place
 * @property {XY} middle
 * @property {XY | null} leader where a line from its marker ends, if the label is far from that
 */

const HEIGHT = 14;
const MARKER = 7;

/** From a marker's middle to its label's edge, in order of preference. */
const GAPS = [9, 20, 34, 50, 70];

/** In order of preference: right, left, above, below, then the corners. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/**
 * A label has no place if its marker is outside the frame, or if there is no room near that.
 *
 * @param {{at: XY, width: number}[]} labels the earlier have the first claim
 * @param {XY[]} markers the points that labels keep off
 * @param {Box} frame
 * @returns {(Place | null)[]}
 */
export function placeLabels(labels, markers, frame) {
  const taken = markers.map((at) => box(at, 2 * MARKER, 2 * MARKER));
  return labels.map(({at, width}) => {
    const candidates = holds(frame, box(at, 0, 0)) ? placesAround(at, width) : [];
    const place = candidates.find(({middle}) => {
      const own = box(middle, width, HEIGHT);
      return holds(frame, own) && !taken.some((other) => overlap(own, other));
    });
    if (place) {
      taken.push(box(place.middle, width, HEIGHT));
    }
    return place ?? null;
  });
}

/**
 * @param {XY} marker
 * @param {number} width
 * @returns {Place[]}
 */
function placesAround([x, y], width) {
  return GAPS.flatMap((distance) =>
    SIDES.map(([right, down]) => {
      const gap = right && down ? distance * 0.8 : distance;
      return {
        middle: [x + right * (gap + width / 2), y + down * (gap + HEIGHT / 2)],
        leader: distance > GAPS[0] ? [x + right * gap, y + down * gap] : null,
      };
    }),
  );
}

/**
 * @param {XY} middle
 * @param {number} width
 * @param {number} height
 */
function box([x, y], width, height) {
  return {x: x - width / 2, y: y - height / 2, width, height};
}

/**
 * @param {Box} outer
 * @param {Box} inner
 */
function holds(outer, {x, y, width, height}) {
  return (
    x >= outer.x &&
    y >= outer.y &&
    x + width <= outer.x + outer.width &&
    y + height <= outer.y + outer.height
  );
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
