/** @fileoverview Points and lines against a polygon, as seen from above. */

/**
 * @param {number[][]} polygon
 * @param {number[]} point
 */
export function encloses(polygon, [x, y]) {
  let inside = false;
  let [x0, y0] = polygon[polygon.length - 1];
  for (const [x1, y1] of polygon) {
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) {
      inside = !inside;
    }
    [x0, y0] = [x1, y1];
  }
  return inside;
}

/**
 * Whether any of the line through some points lies in a polygon.
 *
 * @param {number[][]} polygon
 * @param {number[][]} points
 */
export function meets(polygon, points) {
  const edges = pieces([...polygon, polygon[0]]);
  return (
    encloses(polygon, points[0]) ||
    pieces(points).some((own) => edges.some((edge) => parts(own, edge) && parts(edge, own)))
  );
}

/** @param {number[][]} points */
function pieces(points) {
  return points.slice(1).map((end, n) => [points[n], end]);
}

/**
 * Whether a line runs between two points.
 *
 * @param {number[][]} line
 * @param {number[][]} points
 */
function parts([[x0, y0], [x1, y1]], points) {
  const [first, second] = points.map(([x, y]) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0));
  return first > 0 !== second > 0;
}
