package welltree.engine.optimize;

import welltree.engine.risk.Objective;

/**
 * What an optimizer is set to solve.
 *
 * @param iterations how often it will be asked
 * @param realizations on how many a point is valued, under {@code objective}
 */
public record Problem(Point start, int iterations, int realizations, Objective objective) {}
