package welltree.builtin.blackoil.model;

/** A cell at the start. The pressure is the oil's, or the gas's in a deck without oil. */
public record InitialCell(double pressure, double sw, double sg, double rs, double rv) {}
