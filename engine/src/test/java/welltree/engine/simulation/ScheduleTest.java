package welltree.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void aControlStepThatEndsBetweenReportsGetsAReportOfItsOwn() {
    assertThat(
            new Schedule(Schedule.Start.INITIAL_STATE, 100, 2, 30, Schedule.Operations.STUDY, null)
                .reportTimes())
        .containsExactly(
            new Schedule.ReportTime(30, 0),
            new Schedule.ReportTime(50, 0),
            new Schedule.ReportTime(60, 1),
            new Schedule.ReportTime(90, 1),
            new Schedule.ReportTime(100, 1));
  }

  @Test
  void roundOffMakesNoSliverOfAStep() {
    assertThat(
            new Schedule(Schedule.Start.INITIAL_STATE, 0.9, 3, 0.1, Schedule.Operations.STUDY, null)
                .reportTimes())
        .hasSize(9);
  }

  @Property(seed = "1")
  void reportTimesRiseToTheHorizon(
      @ForAll @DoubleRange(min = 1, max = 500) double horizon,
      @ForAll @IntRange(min = 1, max = 20) int steps,
      @ForAll @DoubleRange(min = 1, max = 900) double reportStep) {
    List<Double> times =
        new Schedule(
                Schedule.Start.INITIAL_STATE,
                horizon,
                steps,
                reportStep,
                Schedule.Operations.STUDY,
                null)
            .reportTimes().stream().map(Schedule.ReportTime::seconds).toList();

    assertThat(times).isSorted().doesNotHaveDuplicates();
    assertThat(times.get(times.size() - 1)).isCloseTo(horizon, within(1e-9));
  }
}
