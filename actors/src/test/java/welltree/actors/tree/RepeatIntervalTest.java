package welltree.actors.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.persistence.study.BaseCase;

class RepeatIntervalTest {
  /** The seconds at which orders are repeated in the first minute. */
  private static List<Integer> repeats(BaseCase baseCase) {
    RepeatInterval interval = new RepeatInterval(Duration.ofSeconds(3));
    return IntStream.rangeClosed(1, 20)
        .filter(tick -> interval.isDue(baseCase))
        .mapToObj(tick -> 3 * tick)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "10, 3", "60, 18", "36000, 21"})
  void ordersAreRepeatedThreeTimesInARunButAtLeastEvery21Seconds(int runSeconds, int interval) {
    BaseCase baseCase = new BaseCase(List.of(), List.of(), Duration.ofSeconds(runSeconds));

    assertThat(repeats(baseCase)).startsWith(interval, 2 * interval);
  }

  @Test
  void theLongerTheBaseCaseTakesTheRarerItIsOrderedAgain() {
    assertThat(repeats(null)).containsExactly(3, 6, 9, 12, 15, 21, 30, 42, 60);
  }
}
