package welltree.files.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Relocation;
import welltree.engine.optimize.Reordering;
import welltree.engine.optimize.SpsaSettings;
import welltree.engine.optimize.Stosag;
import welltree.engine.study.Level;
import welltree.files.document.DocumentNode;

/** Each optimizer that a level can name, with the keys that tune it. */
enum OptimizerChoice {
  RELOCATION("placement", "batch"),
  COARSE_TO_FINE("controls and completions", "batch"),
  REORDERING("drilling", "batch"),
  SPSA(null, "pairs", "first-step", "last-perturbation", "scaling"),
  STOSAG(null, "perturbations", "spread", "first-step"),
  CMA_ES(null, "population", "spread");

  private static final int LARGEST_BATCH = 10_000;
  private static final int MOST_PAIRS = 1_000;

  /** What it is for, in words; null if it serves any level. */
  private final @Nullable String only;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
  private final List<String> keys;

  OptimizerChoice(@Nullable String only, String... keys) {
    this.only = only;
    this.keys = List.of(keys);
  }

  private static List<String> allKeys() {
    return Stream.of(values()).flatMap(choice -> choice.keys.stream()).distinct().toList();
  }

  /** Takes the level's kinds of decision, the leading one first. */
  static OptimizerSettings read(
      DocumentNode level, List<Level.Variables> kinds, Consumer<String> warn) {
    DocumentNode name = level.get("optimizer");
    OptimizerChoice usual =
        switch (kinds.get(0)) {
          case PLACEMENT -> RELOCATION;
          case CONTROLS, COMPLETIONS -> COARSE_TO_FINE;
          case DRILLING -> kinds.size() == 1 ? REORDERING : COARSE_TO_FINE;
        };
    OptimizerChoice choice = name.choice(usual);
    OptimizerSettings settings = choice.settings(level, kinds.get(0));
    if (choice.only != null && choice != usual) {
      throw name.error(
          "%s optimizes %s only. Choose another, or leave this out."
              .formatted(settings.label(), choice.only));
    }
    for (String key : allKeys()) {
      if (level.get(key).isGiven() && !choice.keys.contains(key)) {
        warn.accept(
            level
                .get(key)
                .remark(
                    "This has no effect, because the level's optimizer is "
                        + settings.label()
                        + "."));
      }
    }
    return settings;
  }

  private OptimizerSettings settings(DocumentNode level, Level.Variables variables) {
    return switch (this) {
      case RELOCATION ->
          new Relocation.Settings(
              count(level, "batch", 1).orElse(Relocation.Settings.DEFAULT.batch()));
      case COARSE_TO_FINE ->
          new CoarseToFine.Settings(
              count(level, "batch", 1).orElse(CoarseToFine.Settings.DEFAULT.batch()));
      case REORDERING ->
          new Reordering.Settings(
              count(level, "batch", 1).orElse(Reordering.Settings.DEFAULT.batch()));
      case SPSA -> spsa(level, variables);
      case STOSAG ->
          new Stosag.Settings(
              count(level, "perturbations", 1).orElse(null),
              share(level, "spread", Stosag.Settings.DEFAULT.spread()),
              share(level, "first-step", Stosag.Settings.DEFAULT.firstStep()));
      case CMA_ES ->
          new CmaEs.Settings(
              count(level, "population", 4).orElse(CmaEs.Settings.DEFAULT.population()),
              share(level, "spread", CmaEs.Settings.DEFAULT.spread()));
    };
  }

  private static SpsaSettings spsa(DocumentNode level, Level.Variables variables) {
    return new SpsaSettings(
        level.get("pairs").integer(1, MOST_PAIRS, SpsaSettings.DEFAULT_PAIRS),
        share(level, "first-step", SpsaSettings.DEFAULT_FIRST_STEP),
        share(level, "last-perturbation", SpsaSettings.DEFAULT_LAST_PERTURBATION),
        level
            .get("scaling")
            .choice(
                variables == Level.Variables.PLACEMENT
                    ? SpsaSettings.Scaling.LENGTH
                    : SpsaSettings.Scaling.LARGEST_COMPONENT));
  }

  private static Optional<Integer> count(DocumentNode level, String key, int least) {
    return level.get(key).optional(node -> node.integer(least, LARGEST_BATCH));
  }

  private static double share(DocumentNode level, String key, double usual) {
    return level.get(key).optional(Values::share).orElse(usual);
  }
}
