package welltree.app.running;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Placement;
import welltree.engine.input.BadInputException;
import welltree.engine.rank.Ranking;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.files.folder.GivenStart;
import welltree.files.folder.StudyFolder;
import welltree.files.results.ResultsReader;
import welltree.files.study.CarriedPlan;
import welltree.files.study.DrilledSince;
import welltree.files.study.LoadedStudy;
import welltree.persistence.query.StudyView;

/**
 * The plans of a stored study, for a new one to start from.
 *
 * @param plans the one to start from, and then the next best
 */
public record EarlierStudy(Path root, LoadedStudy loaded, List<Solution> plans) {
  /** More would take up the starts that a search needs for ground that is new to it. */
  private static final int MOST_PLANS = 8;

  public EarlierStudy {
    plans = List.copyOf(plans);
  }

  /**
   * Reads a study folder.
   *
   * @param id of the one plan to take; null for the best and its rivals
   * @throws BadInputException if the folder holds no such plan
   */
  public static EarlierStudy read(Path root, @Nullable String id) throws IOException {
    try (StudyFolder folder = StudyFolder.open(root)) {
      StudyView view = folder.read();
      Tree tree = view.state().tree();
      if (tree.solutions().isEmpty()) {
        throw new BadInputException(
            root + " has no plan yet. Let it finish with `welltree resume`, or leave out --from.");
      }
      return new EarlierStudy(
          root, folder.load(List.of()), id == null ? ranked(view) : List.of(tree.solution(id)));
    }
  }

  /** What the new study takes from this one, as sentences. */
  public String inWords(DrilledSince drilled) {
    return "Starting from %s of %s."
            .formatted(plans.stream().map(Solution::id).collect(joining(", ")), root)
        + (drilled.wells().isEmpty()
            ? ""
            : " Taken as drilled, where the deck has them: "
                + String.join(", ", drilled.wells())
                + ".");
  }

  /** {@code warn} hears of each part of the first plan that does not fit. */
  public GivenStart startFor(LoadedStudy later, Consumer<String> warn) {
    CarriedPlan first = new CarriedPlan(plans.get(0).design(), loaded, later);
    first.misfits().forEach(warn);
    ObjectNode json = first.json();
    ArrayNode others = json.putArray(GivenStart.OTHER_STARTS);
    plans.stream()
        .skip(1)
        .forEach(plan -> others.add(new CarriedPlan(plan.design(), loaded, later).json()));
    return GivenStart.of(json, root, later);
  }

  /** The best plan, and the best of each other layout. */
  private static List<Solution> ranked(StudyView view) {
    Tree tree = view.state().tree();
    String best = ResultsReader.of(view, false).best();
    Map<List<Placement>, Solution> byLayout = new LinkedHashMap<>();
    Stream.concat(
            Stream.ofNullable(best).map(tree::solution),
            tree.solutions().stream()
                .sorted(
                    Comparator.<Solution, Boolean>comparing(plan -> !Ranking.competes(plan, tree))
                        .thenComparing(Solution.BEST_FIRST)))
        .forEach(
            plan ->
                byLayout.putIfAbsent(
                    plan.design().wells().stream().map(WellPlan::placement).toList(), plan));
    return byLayout.values().stream().limit(MOST_PLANS).toList();
  }
}
