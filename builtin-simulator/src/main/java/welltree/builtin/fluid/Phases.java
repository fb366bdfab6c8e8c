package welltree.builtin.fluid;

/** Which phases a deck has, and which of the hydrocarbons holds some of the other. */
public record Phases(
    boolean water, boolean oil, boolean gas, boolean dissolvedGas, boolean vaporisedOil) {}
