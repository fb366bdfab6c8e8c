/**
 * @fileoverview Colours that colour-blind readers tell apart: Okabe and Ito's for kinds, and scales
 * that darken steadily for amounts. No view relies on hue alone.
 */
export const INK = '#1c2733';
export const MUTED = '#5a6775';
export const FAINT = '#b4bec9';
export const RULE = '#e6eaee';

export const SELECTED = '#0072b2';
export const COMPARED = '#d55e00';

export const KINDS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#1c2733'];

export const ROCK = ['#fdf8ea', '#f3e2b3', '#e2bf7f', '#c4935a', '#96663f'];
export const VALUE = ['#e3cf4c', '#6fb86c', '#2a8a8c', '#38588c', '#3d1560'];
export const OIL = ['#f7faf3', '#cfe6c0', '#8cc58b', '#3d9660', '#0b5a3a'];
export const LESS_OR_MORE = ['#0072b2', '#9cc9e6', '#f7f7f7', '#f2b98a', '#d55e00'];
export const OPENING = ['#f7fafd', '#cfe3f2', '#8fbfe0'];

/**
 * The colour at `fraction` of the way along a scale.
 *
 * @param {string[]} scale
 * @param {number} fraction
 */
export function shade(scale, fraction) {
  const position = Math.min(1, Math.max(0, fraction)) * (scale.length - 1);
  const below = Math.min(Math.floor(position), scale.length - 2);
  const [from, to] = [below, below + 1].map((stop) => channels(scale[stop]));
  return `rgb(${from.map((value, n) => Math.round(value + (to[n] - value) * (position - below)))})`;
}

/** @param {string} colour */
function channels(colour) {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}
