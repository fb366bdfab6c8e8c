package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.deck.Names;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Perforations;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.StateBuilder;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellState;
import welltree.engine.simulation.Intervention;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/**
 * Turns a producer into an injector. From then on the plan alone runs the well: later records no
 * longer control, limit, open or shut it, though they still work on its connections.
 */
final class ConversionEditor implements Amendment {
  private static final Set<String> RUNNING_A_WELL =
      Names.of(
          "WCONPROD WCONHIST WCONINJE WCONINJH WELTARG WTMULT WELCNTL WECON CECON WTEST WELDRAW WCUTBACK");

  private final Reservoir reservoir;
  private final ScheduledWell injector;
  private final double begins;
  private final double injects;
  private final Location location;
  private boolean begun;

  /** Null until it injects. */
  private ScheduledWell.@Nullable Target target;

  ConversionEditor(
      Reservoir reservoir,
      Schedule schedule,
      Intervention.Converting conversion,
      Location location) {
    this.reservoir = reservoir;
    this.injector = reservoir.spelledAsInDeck(conversion.injector());
    this.begins = schedule.controlStepStart(conversion.step());
    this.injects = begins + conversion.downtime();
    this.location = location;
  }

  @Override
  public DoubleStream times() {
    return DoubleStream.of(injects);
  }

  /** A pattern gives way to one record for each of its other wells. */
  @Override
  public List<ScheduleKeyword> kept(ScheduleKeyword keyword, Now now, StateBuilder inForce) {
    if (!now.hasReached(begins)) {
      return List.of(keyword);
    }
    List<DeckRecord> left = new ArrayList<>();
    for (DeckRecord record : keyword.wellRecords()) {
      List<String> named = runsWells(record) ? inForce.matching(record.text(1, "*")) : List.of();
      if (named.contains(injector.name())) {
        named.stream()
            .filter(well -> !well.equals(injector.name()))
            .forEach(well -> left.add(record.with(1, well)));
      } else {
        left.add(record);
      }
    }
    return left.equals(keyword.wellRecords()) ? List.of(keyword) : ScheduleKeyword.gathering(left);
  }

  @Override
  public List<DeckRecord> records(Now now, StateBuilder inForce) {
    WellState well = inForce.well(injector.name()).orElse(null);
    if (well == null || !now.hasReached(begins)) {
      return List.of();
    }
    List<DeckRecord> records = new ArrayList<>();
    if (!begun) {
      begun = true;
      well.last("WECON").ifPresent(limits -> records.add(record("WECON")));
      well.last("WTEST")
          .ifPresent(test -> records.add(record("WTEST").with(2, StudyTargets.NEVER).with(3, "P")));
      if (!now.hasReached(injects)) {
        records.add(record("WELOPEN").with(2, "SHUT"));
      }
    }
    ScheduledWell.Target wanted = injector.targets().get(now.controlStep());
    if (now.hasReached(injects) && !wanted.equals(target)) {
      boolean isFirst = target == null;
      if (isFirst) {
        records.addAll(reopened(well.perforations()));
      }
      records.add(
          WellControl.of(injector, wanted, reservoir.units(), location)
              .toRecord(injector.name(), "OPEN"));
      if (isFirst) {
        records.addAll(reservoir.injectedWater(injector));
      }
      target = wanted;
    }
    return records;
  }

  /**
   * Undoes what limits on its production have shut. A well that was left without an open connection
   * gets them all back.
   */
  private List<DeckRecord> reopened(Perforations perforations) {
    return perforations.all().stream()
        .filter(it -> it.completion() > 0 && (it.open() || !perforations.anyOpen()))
        .map(it -> it.connection().switched(injector.name(), true, location))
        .toList();
  }

  private static boolean runsWells(DeckRecord record) {
    return record.keyword().equals("WELOPEN")
        ? !Perforations.areSelectedBy(record)
        : RUNNING_A_WELL.contains(record.keyword());
  }

  private DeckRecord record(String keyword) {
    return DeckRecord.of(keyword, location, injector.name());
  }
}
