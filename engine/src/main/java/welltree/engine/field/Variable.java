package welltree.engine.field;

/**
 * A number on a well that a plan chooses within a range, and the value that a search starts from.
 */
public record Variable(Range range, double start) {}
