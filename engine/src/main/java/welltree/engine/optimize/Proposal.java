package welltree.engine.optimize;

/**
 * A point whose value an optimizer wants.
 *
 * @param iterate whether it is a step of the optimizer's path, and so may become a solution, rather
 *     than a perturbation
 */
public record Proposal(Point point, boolean iterate) {}
