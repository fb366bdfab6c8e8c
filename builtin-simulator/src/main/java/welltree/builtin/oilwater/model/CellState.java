package welltree.builtin.oilwater.model;

/** A cell's oil pressure, in Pa, and its water saturation. */
public record CellState(double pressure, double saturation) {}
