package welltree.builtin.fluid;

/** The oil and the water of one PVT region. Densities are at the surface, in kg/m³. */
public record Fluids(Pvt oil, Pvt water, double oilDensity, double waterDensity) {}
