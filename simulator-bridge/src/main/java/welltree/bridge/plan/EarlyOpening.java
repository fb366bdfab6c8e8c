package welltree.bridge.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.WellEvent;
import welltree.bridge.wells.WellMatcher;

/**
 * Brings forward what a deck says about a well up to its opening, for a plan that drills it sooner.
 * What the deck says after its own opening keeps its date.
 */
final class EarlyOpening {
  private final String well;
  private final double opens;
  private final double deckOpens;
  private final List<ScheduleKeyword> moved = new ArrayList<>();

  /** A step must start at {@code opens}. */
  EarlyOpening(DeckWell well, double opens) {
    this.well = well.name();
    this.opens = opens;
    this.deckOpens = well.readyAt();
  }

  /** The keywords of each of the deck's steps, once all these wells open in time. */
  static List<List<ScheduleKeyword>> keywords(List<ReportStep> steps, List<EarlyOpening> openings) {
    List<List<ScheduleKeyword>> keywords = new ArrayList<>();
    for (ReportStep step : steps) {
      List<EarlyOpening> taking = openings.stream().filter(it -> it.takesFrom(step)).toList();
      List<ScheduleKeyword> left = new ArrayList<>();
      step.keywords().forEach(keyword -> left.addAll(without(taking, keyword, step.state())));
      keywords.add(left);
    }
    for (EarlyOpening opening : openings) {
      long earlier = steps.stream().filter(step -> !opening.precedes(step)).count();
      keywords.get((int) earlier - 1).addAll(opening.moved);
    }
    return keywords;
  }

  private boolean precedes(ReportStep step) {
    return step.start() > opens + ReportStep.SAME_TIME;
  }

  private boolean takesFrom(ReportStep step) {
    return precedes(step) && step.start() < deckOpens + ReportStep.SAME_TIME;
  }

  /** What is left of a keyword. */
  private static List<ScheduleKeyword> without(
      List<EarlyOpening> taking, ScheduleKeyword keyword, ScheduleState state) {
    if (taking.isEmpty()) {
      return List.of(keyword);
    }
    for (EarlyOpening opening : taking) {
      if (keyword.segmentedWell().equals(Optional.of(opening.well))) {
        opening.moved.add(keyword);
        return List.of();
      }
    }
    Map<String, List<DeckRecord>> taken = new HashMap<>();
    taking.forEach(opening -> taken.put(opening.well, new ArrayList<>()));
    List<DeckRecord> left = new ArrayList<>();
    for (DeckRecord record : keyword.wellRecords()) {
      List<String> named =
          state.events().stream()
              .filter(event -> event.cause().equals(record))
              .map(WellEvent::well)
              .toList();
      // A wildcard that the deck has before a well would reach it, now that it is there sooner.
      if (taken.keySet().stream()
          .anyMatch(
              well -> named.contains(well) || WellMatcher.matches(record.text(1, "*"), well))) {
        named.forEach(well -> taken.getOrDefault(well, left).add(record.with(1, well)));
      } else {
        left.add(record);
      }
    }
    taking.forEach(
        opening ->
            opening.moved.addAll(
                ScheduleKeyword.gathering(requireNonNull(taken.get(opening.well)))));
    return left.equals(keyword.wellRecords()) ? List.of(keyword) : ScheduleKeyword.gathering(left);
  }
}
