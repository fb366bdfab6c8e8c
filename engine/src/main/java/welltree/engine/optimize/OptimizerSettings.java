package welltree.engine.optimize;

/** An optimizer's name and tuning, before it is given a problem. */
public sealed interface OptimizerSettings
    permits SpsaSettings,
        Relocation.Settings,
        Reordering.Settings,
        CoarseToFine.Settings,
        Stosag.Settings,
        CmaEs.Settings {
  /** As a study file spells it. */
  String label();

  /** The most simulations that one iteration takes. */
  int batchCost(int realizations);

  Optimizer start(Problem problem);

  /** Whether it starts a {@link HillClimber}. */
  default boolean climbs() {
    return this instanceof Relocation.Settings
        || this instanceof Reordering.Settings
        || this instanceof CoarseToFine.Settings;
  }
}
