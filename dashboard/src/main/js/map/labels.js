/** @fileoverview Puts wells' names where they hide the least. */
const CHARACTER_WIDTH = 7;
const HEIGHT = 12;
const GAP = 9;
const MARKER = 7;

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

/** The middle of each well's label. `markers` are the points that labels should keep off. */
export function placeLabels(wells, markers, frame) {
  const taken = markers.map(([x, y]) => box(x, y, 2 * MARKER, 2 * MARKER));
  return wells.map(({name, at: [x, y]}) => {
    const width = CHARACTER_WIDTH * name.length;
    const places = SIDES.map(([right, down]) => {
      const gap = right && down ? GAP * 0.8 : GAP;
      return box(x + right * (gap + width / 2), y + down * (gap + HEIGHT / 2), width, HEIGHT);
    });
    const hidden = places.map((place) =>
      Math.round(
        taken.reduce((sum, other) => sum + overlap(place, other), 0) +
          2 * (width * HEIGHT - overlap(place, frame)),
      ),
    );
    const chosen = places[hidden.indexOf(Math.min(...hidden))];
    taken.push(chosen);
    return [chosen.x + width / 2, chosen.y + HEIGHT / 2];
  });
}

function box(middleX, middleY, width, height) {
  return {x: middleX - width / 2, y: middleY - height / 2, width, height};
}

function overlap(a, b) {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}
