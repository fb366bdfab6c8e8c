package welltree.files.study;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.engine.decision.Decision;
import welltree.engine.decision.Decisions;
import welltree.engine.decision.Violations;
import welltree.engine.design.Design;
import welltree.engine.input.BadInputException;
import welltree.engine.select.SelectionSettings;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.Study;
import welltree.engine.tree.Exploration;
import welltree.files.document.DocumentNode;
import welltree.files.simulators.Simulators;
import welltree.files.text.Formats;

/** Finds what would keep a study's search from delivering, before anything is simulated. */
final class SearchCheck {
  private static final int MOST_BRANCHES = 10_000;

  private final DocumentNode root;
  private final LoadedStudy loaded;
  private final Study study;

  SearchCheck(DocumentNode root, LoadedStudy loaded) {
    this.root = root;
    this.loaded = loaded;
    this.study = loaded.study();
  }

  /** Returns warnings, and throws for what is worse. */
  List<String> run() {
    DocumentNode levels = root.get("levels").required("[{optimize: placement, iterations: 50}]");
    levels.require(!study.levels().isEmpty(), "at least one level");
    if (study.levels().stream().anyMatch(level -> level.searches(Level.Variables.PLACEMENT))) {
      root.get("wells").items().forEach(this::requireDeviatedWellsPinned);
    }
    List<LevelSize> sizes = LevelSize.of(study);
    for (int index = 0; index < sizes.size(); index++) {
      check(levels.items().get(index), sizes.get(index));
    }
    List<String> warnings = new ArrayList<>();
    Stream.of(repairs(), cappedSelection(), screen())
        .flatMap(Optional::stream)
        .forEach(warnings::add);
    for (int index = 0; index < sizes.size(); index++) {
      warnings.addAll(withoutEffect(levels.items().get(index), study.levels().get(index)));
    }
    return warnings;
  }

  /**
   * What the screen leaves out. Realizations differ in their data, and seldom in their keywords.
   */
  private Optional<String> screen() {
    if (!study.simulators().screened()) {
      return Optional.empty();
    }
    List<String> leftOut =
        Simulators.checkScreen(loaded.reservoir(), study.scenario(study.intervening()));
    String simulator = study.simulators().search().kind().label();
    String remark =
        "The screen leaves out what the built-in simulator does not model: %s."
            + " Every NPV that is delivered comes from %s, with the whole deck.";
    return leftOut.isEmpty()
        ? Optional.empty()
        : Optional.of(remark.formatted(String.join(", ", leftOut), simulator));
  }

  private List<String> withoutEffect(DocumentNode node, Level level) {
    List<String> warnings = new ArrayList<>();
    String optimizer = level.optimizer().label();
    if (level.screenings() != null && !study.simulators().screened()) {
      warnings.add(
          node.get("screenings").remark("This is not used, because the study has no screen."));
    }
    boolean unasked =
        study.simulators().screen() == Screen.COARSE
            && !root.get("simulator").get("screen").isGiven();
    if (!level.optimizer().climbs() && study.simulators().screened() && !unasked) {
      warnings.add(
          node.get("optimizer")
              .remark(
                  optimizer
                      + " needs the true value of each design, so this level goes without the screen."));
    }
    if (!level.optimizer().climbs() && study.parallelism() != null) {
      warnings.add(
          node.get("optimizer")
              .remark(
                  optimizer
                      + " needs each batch before it can propose the next, so parallelism has no effect on this level. Give it larger batches or more starts."));
    }
    return warnings;
  }

  private Optional<String> cappedSelection() {
    // Only the paper's method promises exactly the top p%.
    long mostIterations =
        study.levels().stream()
            .filter(level -> !level.breadth().everyDesign())
            .mapToLong(
                level ->
                    level.allowance(study, 1)
                        / level.optimizer().batchCost(study.ensemble().size()))
            .max()
            .orElse(0);
    int most = SelectionSettings.MAX_CANDIDATES;
    if (study.selection().top() * mostIterations <= most) {
      return Optional.empty();
    }
    return Optional.of(
        root.get("selection")
            .get("top")
            .remark(
                "This may come to more than %s designs of a branch. Only its best %s are clustered."
                    .formatted(most, most)));
  }

  private Optional<String> repairs() {
    Design start = start();
    List<String> violations = Violations.of(study.baseCase(), study, loaded.footprint());
    if (violations.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "In the base case, %s. The search starts with %s."
            .formatted(
                String.join("; ", violations), Decisions.change(study.baseCase(), start, study)));
  }

  private void requireDeviatedWellsPinned(DocumentNode entry) {
    if (entry.get("movable").isGiven() || entry.get("path").isGiven()) {
      return;
    }
    for (String name : WellNames.of(entry, loaded.reservoir())) {
      Optional<String> fixed = loaded.whyFixed(name);
      if (fixed.isPresent() && !loaded.isHistoric(name)) {
        throw entry
            .get("name")
            .error(fixed.get() + " Pin it with 'movable: false', or give it a 'path'.");
      }
    }
  }

  private void check(DocumentNode node, LevelSize size) {
    Level level = size.level();
    for (Level.Variables kind : level.kinds()) {
      if (Decisions.variables(kind, study) == 0) {
        throw node.error(
            "There is nothing to optimize: "
                + Decisions.of(kind).stream()
                    .map(Decision::lack)
                    .distinct()
                    .collect(joining(", or "))
                + ", or remove "
                + (level.alongside().isEmpty()
                    ? "this level."
                    : kind.label() + " from this level."));
      }
    }
    if (size.widest() > MOST_BRANCHES) {
      throw node.error(
          "This level could have more than the limit of %s branches. Use fewer levels, lower selection.max-clusters, or set cycles.max-branches."
              .formatted(MOST_BRANCHES));
    }
    long needed = level.leastAllowance(study);
    if (level.allowance(study, size.widest()) < needed) {
      long branches = (long) size.widest() * study.cycles().max();
      throw node.get("simulations")
          .error(
              "This is too few: an iteration takes %s simulations, and the level may have %s. Allow at least %s."
                  .formatted(
                      needed,
                      Formats.count(branches, "branch"),
                      (long) Math.ceil(needed * branches / (1 - level.breadth().fallbackShare()))));
    }
  }

  private Design start() {
    try {
      return Exploration.of(study, loaded.footprint()).start();
    } catch (BadInputException e) {
      throw new BadInputException(
          root.get("constraints").remark(String.valueOf(e.getMessage())), e);
    }
  }
}
