package welltree.builtin.schedule;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.Settings;
import welltree.bridge.wells.ShutInAction;
import welltree.bridge.wells.WellEvent;
import welltree.bridge.wells.WellState;
import welltree.bridge.wells.WellTest;
import welltree.engine.units.Units;

/** Puts the states of a schedule's steps in the kernels' terms, and collects their periods. */
final class TimelineBuilder {
  private final Deck deck;
  private final Completions completions;
  private final boolean standsInForActions;
  private final Function<ScheduleKeyword, LiftTable> liftTables;

  /** In the order in which they were defined. */
  private final Map<String, Followed> wells = new LinkedHashMap<>();

  private final Map<Integer, SchedulePeriod.Reopening> reopenings = new HashMap<>();
  private final List<SchedulePeriod> periods = new ArrayList<>();
  private final List<Double> stepEnds = new ArrayList<>();
  private final Map<String, LiftTable> tables = new HashMap<>();
  private List<WellInstructions> instructions = List.of();
  private GroupTree groups = GroupTree.NONE;
  private Settings field = Settings.NONE;
  private double start;

  /** What one well's earlier steps leave for its later ones. */
  private static final class Followed {
    final int number;
    WellInstructions instructions = WellInstructions.UNDEFINED;

    /** Whether an action that goes with WECON may have shut its connections. */
    boolean mayBeKeptShut;

    Followed(int number) {
      this.number = number;
    }
  }

  /** With {@code standsInForActions}, the periods have the effect of a plan's actions in them. */
  TimelineBuilder(
      Deck deck,
      Completions completions,
      Function<ScheduleKeyword, LiftTable> liftTables,
      boolean standsInForActions) {
    this.standsInForActions = standsInForActions;
    this.deck = deck;
    this.completions = completions;
    this.liftTables = liftTables;
  }

  /** Takes the state of the next step, in which {@link SupportedSchedule} has found nothing. */
  void follow(ScheduleState state) {
    groups = state.groups();
    field = state.field();
    boolean newTable = false;
    for (Map.Entry<String, ScheduleKeyword> table : state.tables().entrySet()) {
      LiftTable read = liftTables.apply(table.getValue());
      newTable |= !read.equals(tables.put(table.getKey(), read));
    }
    if (!newTable && state.events().isEmpty() && wells.size() == state.wells().size()) {
      return;
    }
    Map<String, List<WellEvent>> events =
        state.events().stream().collect(groupingBy(WellEvent::well));
    for (String name : state.wells().keySet()) {
      boolean isNew = !wells.containsKey(name);
      Followed well = wells.computeIfAbsent(name, unknown -> new Followed(wells.size()));
      if (isNew || newTable || events.containsKey(name)) {
        follow(well, state.well(name), events.getOrDefault(name, List.of()));
      }
    }
    state.actions().values().stream()
        .flatMap(action -> action.shutIn().filter(ShutInAction::connections).stream())
        .flatMap(action -> Stream.ofNullable(wells.get(action.well())))
        .forEach(well -> well.mayBeKeptShut = standsInForActions);
    instructions = wells.values().stream().map(well -> well.instructions).toList();
  }

  /** Ends a report step, to which the last state applies. */
  void advanceTo(double seconds) {
    SchedulePeriod period = until(seconds);
    int last = periods.size() - 1;
    if (last >= 0 && periods.get(last).goesOnAs(period)) {
      periods.set(last, periods.get(last).endingAt(seconds));
    } else {
      periods.add(period);
    }
    stepEnds.add(seconds);
  }

  /** The period of the last state, with what has reopened wells since the one before. */
  SchedulePeriod until(double seconds) {
    SchedulePeriod period = new SchedulePeriod(seconds, instructions, reopenings, groups, field);
    reopenings.clear();
    return period;
  }

  /** The timeline so far. The next one begins where it ends. */
  WellTimeline cut() {
    WellTimeline timeline = new WellTimeline(List.copyOf(wells.keySet()), start, periods, stepEnds);
    start = timeline.end();
    periods.clear();
    stepEnds.clear();
    return timeline;
  }

  private void follow(Followed well, WellState state, List<WellEvent> events) {
    WellTest test = state.get(KeywordHandlers.WTEST);
    boolean reconnected = well.instructions.equals(WellInstructions.UNDEFINED);
    for (WellEvent event : events) {
      String keyword = event.cause().keyword();
      reconnected |=
          event.changesConnections() || keyword.equals("WELSPECS") || keyword.equals("COMPORD");
      if (event.opens()) {
        reopen(
            well,
            well.mayBeKeptShut
                ? SchedulePeriod.Reopening.IF_STALLED
                : SchedulePeriod.Reopening.ALWAYS);
      } else if (keyword.equals("WTEST") && test.physical() && test.interval() <= Units.DAY) {
        // A daily test is due at once, and not after a time step that may last months.
        reopen(well, SchedulePeriod.Reopening.AFTER_TEST);
      }
    }

    WellConnections connections =
        reconnected ? completions.of(state) : well.instructions.connections();
    well.instructions = WellInstructions.of(state, connections, deck, tables);
  }

  private void reopen(Followed well, SchedulePeriod.Reopening event) {
    reopenings.merge(well.number, event, BinaryOperator.maxBy(Comparator.naturalOrder()));
  }
}
