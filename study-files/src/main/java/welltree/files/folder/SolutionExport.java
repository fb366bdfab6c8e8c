package welltree.files.folder;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import welltree.bridge.external.ExportCheck;
import welltree.bridge.model.Reservoir;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.writer.DeckExport;
import welltree.bridge.writer.DeviationFile;
import welltree.engine.design.Design;
import welltree.engine.economics.CashBook;
import welltree.engine.geometry.Trajectory;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.files.driller.WellSheet;
import welltree.files.driller.WellSheets;
import welltree.files.simulators.Simulators;
import welltree.files.study.DeckVersion;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** Writes a plan of a stored study as a complete deck. */
public final class SolutionExport {
  /** {@code productions} are by realization, from the simulator that had the last word on it. */
  private record ExportedPlan(Study study, Design design, Supplier<List<Production>> productions) {}

  private SolutionExport() {}

  /**
   * Returns the deck's main file. If it fails, it leaves nothing.
   *
   * @param id a solution's, or {@link Verification#BASE_CASE}
   * @param realization its name; null for the first, or where there are none
   * @param warn hears what was changed so that Flow runs the deck, or why it does not
   */
  public static Path write(
      StudyFolder folder,
      String id,
      @Nullable String realization,
      Path target,
      Consumer<String> warn)
      throws IOException {
    ExportedPlan plan = plan(folder, id, warn);
    folder.requireDeckIntact();
    DeckVersion version = deck(folder.decks(), realization);
    boolean isNew = Files.notExists(target, LinkOption.NOFOLLOW_LINKS);
    DeckExport.requireNewOrEmpty(target);
    try {
      Reservoir reservoir = version.read();
      Files.createDirectories(target);
      Permissions.limit(target, reservoir.deck().realFiles());
      Path deck = write(plan, reservoir, folder.decks().indexOf(version), target, warn);
      Permissions.handDown(target);
      return deck;
    } catch (IOException | RuntimeException e) {
      // Half a deck could be taken for a whole one, and would block the next try.
      if (Files.isDirectory(target)) {
        FileUtils.cleanDirectory(target.toFile());
        if (isNew) {
          Files.delete(target);
        }
      }
      throw e;
    }
  }

  private static Path write(
      ExportedPlan plan, Reservoir reservoir, int realization, Path target, Consumer<String> warn)
      throws IOException {
    Path deck = DeckExport.write(reservoir, plan.study().scenario(plan.design()), target);
    if (plan.study().economics().accounts().economicLimit()) {
      stopAtTheLimit(plan, reservoir, realization, deck, warn);
    }
    for (Map.Entry<String, Trajectory> well : plan.study().trajectories(plan.design()).entrySet()) {
      DeviationFile.write(well.getKey(), well.getValue(), plan.study().units(), target);
    }
    if (plan.study().drilling().paths().turnRadius() == 0
        && !plan.study().trajectories(plan.design()).isEmpty()) {
      warn.accept(
          "The study has no drilling.max-dogleg, so its paths have corners that no rig can drill.");
    }
    for (WellSheet well : WellSheets.of(plan.study(), plan.design(), reservoir)) {
      if (well.survey() != null) {
        well.survey().writeTo(target);
      }
    }
    try {
      ExportCheck.run(simulatorOfExports(plan.study().simulators()), deck, warn);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      warn.accept("Flow was interrupted while it checked the exported deck.");
    }
    return deck;
  }

  private static void stopAtTheLimit(
      ExportedPlan plan, Reservoir reservoir, int realization, Path deck, Consumer<String> warn)
      throws IOException {
    Study study = plan.study();
    List<CashBook> books = study.cashBooks(plan.design(), plan.productions().get());
    if (books.isEmpty()) {
      warn.accept(
          "The deck runs to the horizon. Its economic limit is not known until the base case has been simulated.");
    } else if (books.get(realization).stopsEarly()) {
      double end = books.get(realization).end();
      FieldStop.write(
          deck,
          PlannedSchedule.of(reservoir, study.scenario(plan.design())),
          reservoir.schedule(),
          end);
      warn.accept(
          "The deck ends on %s, when the field reaches its economic limit."
              .formatted(study.economics().accounts().dateAt(end).orElseThrow()));
    }
  }

  /** The simulator that had the last word on the plans, or Flow for the built-in one alone. */
  private static SimulatorSpec simulatorOfExports(SimulatorSettings settings) {
    SimulatorSpec last = requireNonNullElse(settings.verifier(), settings.search());
    SimulatorSpec flow = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
    return last.kind() == SimulatorSpec.Kind.BUILTIN && Simulators.whyUnavailable(flow).isEmpty()
        ? flow
        : last;
  }

  private static DeckVersion deck(List<DeckVersion> decks, @Nullable String realization) {
    String known =
        decks.get(0).name().isEmpty()
            ? "none"
            : decks.stream().map(DeckVersion::name).collect(joining(", "));
    return decks.stream()
        .filter(deck -> realization == null || deck.name().equalsIgnoreCase(realization))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The study has no realization " + realization + ". It has " + known + "."));
  }

  private static ExportedPlan plan(StudyFolder folder, String id, Consumer<String> warn) {
    if (id.equalsIgnoreCase(Verification.BASE_CASE)) {
      Study study = folder.load(List.of()).study();
      return new ExportedPlan(
          study, study.baseCase(), () -> baseProductions(folder.read().state()));
    }
    StudyView view = folder.read();
    Tree tree = view.state().tree();
    Solution solution = tree.solution(id);
    if (!view.state().delivery().keepsLimits(solution)) {
      warn.accept(
          solution.id() + " breaks a limit of the study, and is none of its delivered plans.");
    }
    return new ExportedPlan(
        tree.studyOf(solution),
        solution.design(),
        () -> {
          List<Production> verified = view.verifiedProductions(solution);
          return verified.isEmpty() ? view.productions(solution) : verified;
        });
  }

  private static List<Production> baseProductions(StudyState state) {
    return Optional.ofNullable(state.verification().baseCase())
        .or(() -> Optional.ofNullable(state.baseCase()))
        .map(BaseCase::productions)
        .orElse(List.of());
  }
}
