package welltree.engine.risk;

/**
 * What one run of a design comes to, by a study's {@link Aims}.
 *
 * @param objective the value of the {@link Goal}
 * @param breach the sum of the shares by which it exceeds the limits; 0 if it keeps them
 * @param strain the same, of the tighter limits that the search aims for
 */
public record Performance(double npv, double objective, double breach, double strain) {}
