package welltree.persistence.query;

/**
 * The simulations of a study's search and base case. No count depends on timing or on crashes.
 *
 * @param run distinct designs that gave a result
 * @param cached further requests for those designs
 * @param failed distinct designs that gave none in any attempt
 * @param screened distinct runs on the screen, which the other counts leave out
 */
public record SimulationCounts(int run, int cached, int failed, int screened) {}
