package welltree.actors.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private Duration now = Duration.ZERO;
  private final Allocation hour =
      new Allocation("job 7", Duration.ofHours(1), Duration.ofMinutes(5), () -> now.toNanos());

  private static Job taking(int minutes) {
    return WorkerTest.job("id", Duration.ofMinutes(minutes));
  }

  private void workUntil(Duration time) {
    now = time;
    hour.heardFromHead();
  }

  @Test
  void aRunNeedsAQuarterMoreThanTheBaseCaseAndTimeToHandItIn() {
    workUntil(Duration.ofMinutes(50).minusSeconds(10));
    assertThat(hour.admits(taking(8))).isTrue();

    workUntil(now.plusSeconds(1));
    assertThat(hour.admits(taking(8))).isFalse();
    assertThat(hour.ending().orElseThrow().failed()).isFalse();
    assertThat(hour.admits(taking(0))).as("once it has declined one").isFalse();
  }

  @Test
  void aSlowNodeGoesByItsOwnRuns() {
    workUntil(Duration.ofMinutes(40));
    hour.ran(taking(1), Duration.ofMinutes(20));

    assertThat(hour.admits(taking(1))).isFalse();
  }

  @Test
  void aJobThatIsTooShortForAnyRunFailsAndSaysSo() {
    assertThat(hour.admits(taking(60))).isFalse();

    assertThat(hour.ending().orElseThrow())
        .isEqualTo(
            new Allocation.Ending(
                "A run on builtin needs about 4510 s, and the job has 3600 s left. Give jobs a"
                    + " longer time limit.",
                true));
  }

  @Test
  void anIdleWorkerLeavesBeforeItsTimeIsUp() {
    workUntil(Duration.ofMinutes(59));
    assertThat(hour.ending()).isEmpty();

    workUntil(Duration.ofSeconds(3591));
    assertThat(hour.ending().orElseThrow().failed()).isFalse();
  }

  @Test
  void aWorkerWithoutAHeadLeaves() {
    workUntil(Duration.ofMinutes(10));
    now = Duration.ofMinutes(15);
    assertThat(hour.ending()).isEmpty();

    now = now.plusSeconds(1);
    assertThat(hour.ending().orElseThrow().reason()).contains("No head");
  }
}
