package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeatsTest {
  @ParameterizedTest
  @CsvSource({"100, 3 3 2 2 1", "1920, 8 8 4 4 2", "30720, 32 16 8 4 2"})
  void aLargerBudgetStartsWiderAndCutsMoreOften(int designs, String widths) {
    Heats heats = Heats.of(designs, 12, 0.75);

    assertThat(
            DoubleStream.of(0, 0.2, 0.4, 0.6, 0.8)
                .mapToObj(spent -> Integer.toString(heats.width(spent))))
        .containsExactly(widths.split(" "));
  }
}
