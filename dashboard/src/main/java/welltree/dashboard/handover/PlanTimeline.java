package welltree.dashboard.handover;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.study.Study;

/**
 * When a plan drills, converts, opens and shuts, and what it asks of groups, until the field stops.
 *
 * @param whole from the plan's start until then
 * @param rows none for a well that keeps its role and is there from the start
 */
public record PlanTimeline(Period whole, List<Row> rows) {

  /** Written in lower case. */
  public enum State {
    DRILLING,
    PRODUCER,
    INJECTOR,
    OPEN,
    CHOKED,
    SHUT,
    TARGET;

    @Override
    @JsonValue
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A time in which one thing holds.
   *
   * @param from in calendar years, as is {@code to}
   * @param starts the same as a date, as is {@code ends}
   */
  public record Period(
      State state, String words, double from, double to, String starts, String ends) {}

  /**
   * A well's role, one of its zones, its turns, or a group's target.
   *
   * @param what empty for the role
   * @param usual the state that needs no work at the start; null if there is none
   */
  public record Row(
      String subject, String what, List<Period> periods, @JsonIgnore @Nullable State usual) {}

  /** {@code end} is the seconds from the plan's start until the field stops. */
  public static PlanTimeline of(Study study, Design design, double end) {
    return new TimelineRows(study, design, end).timeline();
  }
}
