/** @param {number} cells */
const double = (cells) => 2 * cells;

double('three');
