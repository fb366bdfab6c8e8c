package welltree.builtin.fluid;

/** Which hydrocarbons a deck has beside water, and which of them holds some of the other. */
public record Phases(boolean oil, boolean gas, boolean dissolvedGas, boolean vaporisedOil) {}
