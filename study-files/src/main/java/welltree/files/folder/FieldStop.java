package welltree.files.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.KeywordRewriter;
import welltree.bridge.deck.Section;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.writer.DatesKeyword;

/** Ends an exported deck when its field stops, so that a run of it gives the plan's NPV. */
final class FieldStop {
  private static final String END =
      "\n-- The field stops here, at its economic limit. Remove this END to run on.\nEND\n\n";

  private FieldStop() {}

  /**
   * @param deck has one DATES or TSTEP for each step of {@code planned}
   * @param seconds from the plan's start
   */
  static void write(Path deck, PlannedSchedule planned, DeckSchedule calendar, double seconds)
      throws IOException {
    double stop = planned.planStart() + seconds;
    List<ReportStep> steps = planned.steps();
    List<Keyword> stepEnds =
        Deck.read(deck).keywords(Section.SCHEDULE).stream()
            .filter(keyword -> Set.of("DATES", "TSTEP").contains(keyword.name()))
            .toList();
    if (stepEnds.size() != steps.size()) {
      throw new IllegalStateException("The export does not have one keyword for each step's end");
    }
    int index =
        (int) steps.stream().takeWhile(step -> step.end() < stop - ReportStep.SAME_TIME).count();
    ReportStep step = steps.get(index);
    KeywordRewriter.rewrite(
        List.of(stepEnds.get(index)),
        own ->
            step.end() < stop + ReportStep.SAME_TIME
                ? own + END
                : DatesKeyword.of(calendar.dateAt(stop)) + END + own);
  }
}
