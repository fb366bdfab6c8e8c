package welltree.app.studyfile;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import welltree.app.document.Node;
import welltree.app.document.Suggestion;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.SpsaSettings;
import welltree.engine.study.Level;

/** Reads {@code levels}. */
final class LevelsSection {
  private static final int MOST_LEVELS = 20;
  private static final int MOST_ITERATIONS = 1_000_000;
  private static final int MOST_SIMULATIONS = 100_000_000;
  private static final int MOST_PAIRS = 1_000;
  private static final String DEFAULT_OPTIMIZER = "spsa";

  /** Each optimizer's name, and the reader of its settings from a level. */
  private static final Map<String, BiFunction<Node, Level.Variables, OptimizerSettings>>
      OPTIMIZERS = Map.of("spsa", LevelsSection::spsa);

  private LevelsSection() {}

  static List<Level> read(Node levels) {
    levels.require(levels.items().size() <= MOST_LEVELS, "at most " + MOST_LEVELS + " levels");
    return levels.items().stream().map(LevelsSection::level).toList();
  }

  private static Level level(Node level) {
    Level.Variables variables =
        level.get("optimize").required("placement").choice(Level.Variables.class);
    Node optimizer = level.get("optimizer");
    String name = optimizer.optional(Node::text).orElse(DEFAULT_OPTIMIZER);
    BiFunction<Node, Level.Variables, OptimizerSettings> settings =
        OPTIMIZERS.get(name.toLowerCase(Locale.ROOT));
    if (settings == null) {
      throw optimizer.error(
          "'%s' is not supported by this version of welltree. %s"
              .formatted(
                  name, Suggestion.among(OPTIMIZERS.keySet().stream().sorted().toList(), name)));
    }
    return new Level(variables, settings.apply(level, variables), budget(level));
  }

  /** An override of one kind of budget takes the place of the file's other kind. */
  private static Level.Budget budget(Node level) {
    Node iterations = level.get("iterations");
    Node simulations = level.get("simulations");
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

  private static OptimizerSettings spsa(Node level, Level.Variables variables) {
    return new SpsaSettings(
        level
            .get("pairs")
            .optional(pairs -> pairs.integer(1, MOST_PAIRS))
            .orElse(SpsaSettings.DEFAULT_PAIRS),
        level.get("first-step").optional(Values::share).orElse(SpsaSettings.DEFAULT_FIRST_STEP),
        level
            .get("last-perturbation")
            .optional(Values::share)
            .orElse(SpsaSettings.DEFAULT_LAST_PERTURBATION),
        level
            .get("scaling")
            .optional(scaling -> scaling.choice(SpsaSettings.Scaling.class))
            .orElse(
                variables == Level.Variables.PLACEMENT
                    ? SpsaSettings.Scaling.LENGTH
                    : SpsaSettings.Scaling.LARGEST_COMPONENT));
  }
}
