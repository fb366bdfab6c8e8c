package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.WellMatcher;

/**
 * Brings forward what a deck says about a well up to its opening, for a plan that drills it sooner.
 * What the deck says after its own opening keeps its date.
 */
final class EarlyOpening {
  private final String well;
  private final WellMatcher names = new WellMatcher();
  private final List<ScheduleKeyword> moved = new ArrayList<>();

  private EarlyOpening(String well) {
    this.well = well;
  }

  /** One of the {@code steps} must start at {@code opens}. */
  static List<ReportStep> of(DeckWell well, double opens, List<ReportStep> steps) {
    double deckOpens = well.readyAt();
    EarlyOpening opening = new EarlyOpening(well.name());
    List<ReportStep> edited = new ArrayList<>();
    int target = 0;
    for (ReportStep step : steps) {
      boolean isLater = step.start() > opens + ReportStep.SAME_TIME;
      target = isLater ? target : edited.size();
      edited.add(opening.follow(step, isLater && step.start() < deckOpens + ReportStep.SAME_TIME));
    }
    ReportStep first = edited.get(target);
    edited.set(
        target,
        first.with(Stream.concat(first.keywords().stream(), opening.moved.stream()).toList()));
    return edited;
  }

  private ReportStep follow(ReportStep step, boolean takesRecords) {
    List<ScheduleKeyword> left = new ArrayList<>();
    for (ScheduleKeyword keyword : step.keywords()) {
      if (keyword.action().isPresent()) {
        left.add(keyword);
        continue;
      }
      keyword.wellRecords().forEach(names::accept);
      (takesRecords ? withoutTheWell(keyword) : Optional.of(keyword)).ifPresent(left::add);
    }
    return step.with(left);
  }

  /** Empty if none of its records is left. */
  private Optional<ScheduleKeyword> withoutTheWell(ScheduleKeyword keyword) {
    if (keyword.segmentedWell().equals(Optional.of(well))) {
      moved.add(keyword);
      return Optional.empty();
    }
    List<DeckRecord> records = keyword.wellRecords();
    if (keyword.name().equals("WLIST") || records.stream().noneMatch(this::mayNameTheWell)) {
      return Optional.of(keyword);
    }
    List<DeckRecord> own = new ArrayList<>();
    List<DeckRecord> others = new ArrayList<>();
    for (DeckRecord record : records) {
      for (String name : names.namedBy(record)) {
        (name.equals(well) ? own : others).add(record.with(1, name));
      }
    }
    if (!own.isEmpty()) {
      moved.add(keyword.withRecords(own));
    }
    return others.isEmpty() ? Optional.empty() : Optional.of(keyword.withRecords(others));
  }

  /** A wildcard that the deck has before the well would reach it, now that it is there sooner. */
  private boolean mayNameTheWell(DeckRecord record) {
    return names.namedBy(record).contains(well) || WellMatcher.matches(record.text(1, "*"), well);
  }
}
