package welltree.builtin.wells;

/**
 * The reservoir volume of one surface m³ of each component, at the mean state of the field's
 * hydrocarbons: what RESV and voidage replacement count.
 *
 * @param oil for produced oil, less the gas that dissolves in it
 * @param gas for produced gas, less the oil that vaporises in it
 * @param injectedGas for dry gas
 * @param pressure of that mean state, in Pa
 */
public record Voidage(double oil, double water, double gas, double injectedGas, double pressure) {}
