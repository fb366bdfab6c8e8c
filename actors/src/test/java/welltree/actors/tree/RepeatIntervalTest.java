package welltree.actors.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.persistence.study.BaseCase;

class RepeatIntervalTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "10, 1", "60, 6", "36000, 7"})
  void ordersAreRepeatedThreeTimesInARunButAtLeastEvery21Seconds(int runSeconds, long ticks) {
    BaseCase baseCase = new BaseCase(List.of(), List.of(), Duration.ofSeconds(runSeconds));

    assertThat(RepeatInterval.inTicks(baseCase, Duration.ofSeconds(3))).isEqualTo(ticks);
  }
}
