/** @fileoverview The reservoir under the wells: a layer in colour, and the outline. */
import {MUTED, ROCK, shade} from '../core/colours.js';
import {number} from '../core/format.js';

const SHADES = 48;

/** The share of the values beyond each end of the colours, so that a few do not set the scale. */
const TAIL = 0.01;

const scales = new WeakMap();

/** A layer's colour scale: its ends in words, and where each value lies on it. */
export function scaleOf(layer) {
  if (!scales.has(layer)) {
    const sorted = Float64Array.from(layer.scaleValues ?? layer.values).sort();
    const tail = Math.floor(TAIL * sorted.length);
    const [low, high] = [sorted[tail], sorted.at(-1 - tail)];
    const logarithmic = layer.unit.startsWith('mD') && low > 0 && high > 10 * low;
    const warp = logarithmic ? Math.log : (value) => value;
    const words = (value) => number(Number(value.toPrecision(high > 2 * low ? 3 : 4)), 4);
    scales.set(layer, {
      lowest: (low > sorted[0] ? '≤ ' : '') + words(low),
      highest: (high < sorted.at(-1) ? '≥ ' : '') + words(high),
      logarithmic,
      stops: layer.colours ?? ROCK,
      fraction: (value) =>
        high === low
          ? layer.colours
            ? 0.5
            : 0.3
          : (warp(value) - warp(low)) / (warp(high) - warp(low)),
    });
  }
  return scales.get(layer);
}

export function paint(canvas, lattice, layer, viewport) {
  const ratio = window.devicePixelRatio;
  canvas.width = canvas.clientWidth * ratio;
  canvas.height = canvas.clientHeight * ratio;
  const context = canvas.getContext('2d');
  context.scale(ratio, ratio);
  const {x, y, width, height} = viewport.frame;
  context.rect(x, y, width, height);
  context.clip();

  // Each block is stroked too, or the background would show through the seams.
  context.lineWidth = 0.8;
  context.lineJoin = 'round';
  const {fraction, stops} = scaleOf(layer);
  const colours = Array.from({length: SHADES + 1}, (unused, n) => shade(stops, n / SHADES));
  lattice.reservoir.quads.forEach((quad, slot) => {
    const colour =
      colours[Math.round(SHADES * Math.min(1, Math.max(0, fraction(layer.values[slot]))))];
    context.fillStyle = colour;
    context.strokeStyle = colour;
    context.beginPath();
    quad.forEach((corner) => context.lineTo(...viewport.toScreen(corner)));
    context.closePath();
    context.fill();
    context.stroke();
  });

  context.strokeStyle = MUTED;
  context.lineWidth = 1;
  context.lineCap = 'round';
  context.stroke(new Path2D(viewport.path(lattice.reservoir.edges, false)));
}
