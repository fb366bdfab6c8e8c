package welltree.engine.optimize;

import org.jspecify.annotations.Nullable;

/**
 * A point whose value an optimizer wants.
 *
 * @param iterate whether it is a step of the optimizer's path, rather than a perturbation
 * @param realization the only one to simulate, counted from 0; null for all
 */
public record Proposal(Point point, boolean iterate, @Nullable Integer realization) {
  public static Proposal ofIterate(Point point) {
    return new Proposal(point, true, null);
  }

  public static Proposal ofPerturbation(Point point) {
    return new Proposal(point, false, null);
  }
}
