package welltree.bridge.plan;

import java.util.List;
import java.util.stream.DoubleStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.StateBuilder;

/**
 * Carries out one {@link Intervention}, step by step, in a schedule that has all else of a plan.
 */
interface Amendment {
  /**
   * The start of a report step.
   *
   * @param seconds from the plan's start
   * @param unamended the state that the step would have without this kind of amendment
   */
  record Now(double seconds, int controlStep, ScheduleState unamended) {
    boolean hasReached(double time) {
      return seconds > time - ReportStep.SAME_TIME;
    }
  }

  /** The seconds from the plan's start at which it acts, besides the starts of control steps. */
  default DoubleStream times() {
    return DoubleStream.empty();
  }

  /** What stays of a keyword that the step has already. */
  default List<ScheduleKeyword> kept(ScheduleKeyword keyword, Now now, StateBuilder inForce) {
    return List.of(keyword);
  }

  /** Those that follow the step's own keywords, which {@code inForce} has accepted. */
  List<DeckRecord> records(Now now, StateBuilder inForce);
}
