package welltree.builtin.schedule;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.StateBuilder;
import welltree.bridge.wells.UserArguments;
import welltree.bridge.wells.WellEvent;
import welltree.builtin.actions.FieldReadings;
import welltree.builtin.actions.Moment;
import welltree.builtin.actions.SummaryVectors;
import welltree.builtin.actions.Trigger;
import welltree.builtin.actions.UdqRecord;
import welltree.builtin.actions.UserQuantities;

/**
 * Gives one simulation its periods as it goes, where actions, user-defined targets or WELPI change
 * them. Once one has, the later keywords go through their handlers again.
 */
public final class LiveSchedule {
  /** How often an action has been triggered, and when last. */
  private record Triggered(Trigger trigger, int times, double seconds) {}

  private final LiveSteps timeline;
  private final DeckSchedule deck;
  private final TimelineBuilder periods;
  private final UserQuantities quantities;
  private final Map<ScheduleKeyword, Triggered> actions;
  private ScheduleState state;

  /** Whether the state is no longer that of its report step. */
  private boolean changed;

  private int nextStep;
  private double end;

  /**
   * @param earlier that of the timeline which this one follows, if any. It stays as it is
   */
  public LiveSchedule(LiveSteps timeline, @Nullable LiveSchedule earlier) {
    this.timeline = timeline;
    deck = timeline.reader().completions().reservoir().schedule();
    periods = timeline.reader().newBuilder(false);
    quantities = earlier == null ? new UserQuantities() : earlier.quantities.copy();
    actions = new HashMap<>(earlier == null ? Map.of() : earlier.actions);
    state = earlier == null ? deck.initial() : earlier.state;
    changed = earlier != null && earlier.changed;
  }

  /** Whether the end of any time step may change the period. */
  public boolean isWatching() {
    return actions.keySet().stream().anyMatch(this::mayTrigger) || !settling().isEmpty();
  }

  /** Goes on to the next report step, and hands over its period. That may take several. */
  public void enterNextStep(FieldReadings readings, Consumer<SchedulePeriod> periodTaker) {
    ReportStep step = timeline.steps().get(nextStep++);
    state = changed ? after(step.keywords()) : step.state();
    end = step.end();
    take(step.keywords(), readings);
    while (!isWatching()
        && nextStep < timeline.steps().size()
        && timeline.steps().get(nextStep).keywords().isEmpty()) {
      end = timeline.steps().get(nextStep++).end();
    }
    handOver(readings, periodTaker);
  }

  /**
   * Works out the user-defined quantities, and applies the actions whose conditions hold.
   *
   * @return whether it has handed over another period
   */
  public boolean endTimeStep(FieldReadings readings, Consumer<SchedulePeriod> periodTaker) {
    Moment moment = moment(readings);
    quantities.update(moment);
    Map<ScheduleKeyword, Set<String>> triggered = new LinkedHashMap<>();
    for (ScheduleState.Action action : state.actions().values()) {
      Triggered past = requireNonNull(actions.get(action.keyword()));
      if (past.trigger.isReady(past.times, readings.seconds() - past.seconds)) {
        past.trigger
            .test(moment)
            .ifPresent(
                wells -> {
                  triggered.put(action.keyword(), wells);
                  actions.put(
                      action.keyword(),
                      new Triggered(past.trigger, past.times + 1, readings.seconds()));
                });
      }
    }
    triggered.forEach(
        (action, wells) -> {
          state =
              after(
                  action.body().stream()
                      .flatMap(keyword -> keyword.forWells(wells).stream())
                      .toList());
          changed = true;
          take(action.body(), readings);
          handOver(readings, periodTaker);
        });
    boolean hasArguments = !settling().isEmpty();
    if (triggered.isEmpty() && hasArguments) {
      handOver(readings, periodTaker);
    }
    return hasArguments || !triggered.isEmpty();
  }

  /** Takes up what the states do not hold of some keywords. */
  private void take(List<ScheduleKeyword> keywords, FieldReadings readings) {
    for (ScheduleKeyword keyword : keywords) {
      if (keyword.name().equals("UDQ")) {
        UdqRecord.allOf(keyword)
            .forEach(
                record ->
                    UserQuantities.effectOf(record, timeline.quantities())
                        .accept(moment(readings)));
      }
    }
    List<ScheduleKeyword> inForce =
        state.actions().values().stream().map(ScheduleState.Action::keyword).toList();
    actions.keySet().retainAll(inForce);
    inForce.forEach(
        action ->
            actions.computeIfAbsent(
                action, first -> new Triggered(new Trigger(action, timeline.quantities()), 0, 0)));
  }

  /** Hands over the period of a new state, and again if WELPI then scales a well. */
  private void handOver(FieldReadings readings, Consumer<SchedulePeriod> periodTaker) {
    List<String> indexed =
        state.events().stream()
            .filter(event -> event.cause().keyword().equals("WELPI"))
            .map(WellEvent::well)
            .distinct()
            .toList();
    periodTaker.accept(period());
    if (!indexed.isEmpty()) {
      StateBuilder scaled = deck.after(state);
      indexed.forEach(well -> scaled.scale(well, indexFactor(well, readings)));
      state = scaled.settle();
      changed = true;
      periodTaker.accept(period());
    }
  }

  private double indexFactor(String well, FieldReadings readings) {
    double present = SummaryVectors.productivityIndex(well, moment(readings));
    if (!(present > 0)) {
      throw state
          .well(well)
          .last("WELPI")
          .orElseThrow()
          .error(
              "the phase of well %s cannot flow through any open connection, so it has no index to scale. Remove the record."
                  .formatted(well));
    }
    return state.well(well).get(KeywordHandlers.WELPI) / present;
  }

  private SchedulePeriod period() {
    periods.follow(state);
    state = state.goingOn();
    List<DeckRecord> settling = settling();
    if (!settling.isEmpty()) {
      periods.follow(after(ScheduleKeyword.gathering(settling)));
    }
    return periods.until(end);
  }

  private List<DeckRecord> settling() {
    return timeline.quantities().isEmpty()
        ? List.of()
        : UserArguments.settling(state, (name, owner) -> quantities.value(name, owner, 0));
  }

  private ScheduleState after(List<ScheduleKeyword> keywords) {
    StateBuilder builder = deck.after(state);
    keywords.forEach(builder::accept);
    ScheduleState next = builder.settle();
    timeline.reader().requireNoProblem(next);
    return next;
  }

  private boolean mayTrigger(ScheduleKeyword action) {
    Triggered past = requireNonNull(actions.get(action));
    return past.trigger.isReady(past.times, Double.POSITIVE_INFINITY);
  }

  private Moment moment(FieldReadings readings) {
    return new Moment(readings, state, deck, quantities);
  }
}
