package welltree.builtin.model;

/** A cell's oil pressure, in Pa, and its water saturation. */
public record CellState(double pressure, double saturation) {}
