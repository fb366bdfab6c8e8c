/** @fileoverview The reservoir under the wells: a layer in colour, and the outline. */
/** @import {Layer} from '../study/types.js' */
/** @import {Lattice} from './lattice.js' */
/** @import {Viewport} from './viewport.js' */
import {MUTED, shade} from '../core/colours.js';
import {scaleOf} from './scale.js';

const SHADES = 48;

/** Pixels along one of the page's. With fewer, a map is blurred on paper and in a saved picture. */
const LEAST_RATIO = 2;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Lattice} lattice
 * @param {Layer} layer
 * @param {Viewport} viewport
 */
export function paint(canvas, lattice, layer, viewport) {
  const ratio = Math.max(LEAST_RATIO, window.devicePixelRatio);
  canvas.width = canvas.clientWidth * ratio;
  canvas.height = canvas.clientHeight * ratio;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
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
