package welltree.builtin.initial;

/** A cell's state, in SI. The pressure is the oil's, or the gas's in a deck without oil. */
public record CellState(double pressure, double sw, double sg, double rs, double rv) {}
