package welltree.engine.tree;

import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;

/**
 * A delivered plan.
 *
 * @param id its branch's id followed by its rank there, such as L2 or L2C1
 * @param parent the solution that it was optimized from; null for the base case
 * @param npv in USD, on the simulator of the search and at its exploration's prices
 */
public record Solution(
    String id, @Nullable String parent, String branch, Design design, double npv) {}
