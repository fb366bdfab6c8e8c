package welltree.builtin.wells;

/**
 * What a well did in a time step.
 *
 * @param rates while it flowed: its volumes are these times its efficiency times the step
 * @param gradient the weight of the mixture above its first perforation, in Pa/m
 * @param blocked whether its pressure limits kept it from flowing at all
 */
public record WellFlow(SurfaceRates rates, double gradient, boolean blocked) {}
