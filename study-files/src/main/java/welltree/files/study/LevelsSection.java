package welltree.files.study;

import java.util.List;
import java.util.function.Consumer;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.study.Level;
import welltree.files.document.DocumentNode;

/** Reads {@code levels}. */
final class LevelsSection {
  private static final int MOST_LEVELS = 20;
  private static final int MOST_ITERATIONS = 1_000_000;
  private static final int MOST_SIMULATIONS = 100_000_000;

  /** Of several kinds that a level searches, the first of these names its branches. */
  private static final List<Level.Variables> LEADING_FIRST =
      List.of(
          Level.Variables.PLACEMENT,
          Level.Variables.DRILLING,
          Level.Variables.COMPLETIONS,
          Level.Variables.CONTROLS);

  private LevelsSection() {}

  static List<Level> read(DocumentNode levels, Consumer<String> warn) {
    levels.require(levels.items().size() <= MOST_LEVELS, "at most " + MOST_LEVELS + " levels");
    return levels.items().stream().map(level -> level(level, warn)).toList();
  }

  private static Level level(DocumentNode level, Consumer<String> warn) {
    DocumentNode optimize = level.get("optimize").required("placement");
    List<Level.Variables> given =
        optimize.items().stream().map(kind -> kind.choice(Level.Variables.class)).toList();
    optimize.require(!given.isEmpty(), "at least one kind of decision");
    List<Level.Variables> kinds = LEADING_FIRST.stream().filter(given::contains).toList();
    Level.Variables variables = kinds.get(0);
    OptimizerSettings optimizer = OptimizerChoice.read(level, kinds, warn);
    Level.Budget budget = budget(level);
    DocumentNode screenings = level.get("screenings");
    if (screenings.isGiven() && !(budget instanceof Level.Budget.Simulations)) {
      throw screenings.error("This goes with a budget of 'simulations', not of 'iterations'.");
    }
    return new Level(
        variables,
        optimizer,
        budget,
        BreadthKeys.read(level, variables, optimizer),
        screenings.optional(node -> node.integer(0, MOST_SIMULATIONS)).orElse(null),
        kinds.subList(1, kinds.size()));
  }

  /** An override of one kind of budget takes the place of the file's other kind. */
  private static Level.Budget budget(DocumentNode level) {
    DocumentNode iterations = level.get("iterations");
    DocumentNode simulations = level.get("simulations");
    if (simulations.isGiven() && (!iterations.isGiven() || simulations.overrides(iterations))) {
      return new Level.Budget.Simulations(simulations.integer(1, MOST_SIMULATIONS));
    }
    if (iterations.isGiven() && (!simulations.isGiven() || iterations.overrides(simulations))) {
      return new Level.Budget.Iterations(iterations.integer(1, MOST_ITERATIONS));
    }
    throw level.error(
        "A level needs exactly one budget. Give either 'iterations' for each of its branches,"
            + " or 'simulations' for all of them together.");
  }
}
