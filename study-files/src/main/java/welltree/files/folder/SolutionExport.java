package welltree.files.folder;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.bridge.writer.DeckExport;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Scenario;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.files.study.DeckVersion;
import welltree.persistence.study.Verification;

/** Writes a plan of a stored study as a complete deck. */
public final class SolutionExport {
  private SolutionExport() {}

  /**
   * Returns the deck's main file.
   *
   * @param id a solution's, or {@link Verification#BASE_CASE}
   * @param realization its name; null for the first, or where there are none
   */
  public static Path write(StudyFolder folder, String id, @Nullable String realization, Path target)
      throws IOException {
    Scenario scenario = scenario(folder, id);
    folder.requireDeckIntact();
    return DeckExport.write(deck(folder.decks(), realization).read(), scenario, target);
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

  private static Scenario scenario(StudyFolder folder, String id) {
    if (id.equalsIgnoreCase(Verification.BASE_CASE)) {
      Study study = folder.load(List.of()).study();
      return study.scenario(study.baseCase());
    }
    Tree tree = folder.read().state().tree();
    Solution solution = tree.solution(id);
    return tree.studyOf(solution).scenario(solution.design());
  }
}
