package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TinyFlood;
import welltree.engine.simulation.Production;

/** A multi-segment well whose third connection lies on a branch of its own. */
class SegmentsAgainstFlowTest {
  private static final String SEGMENTS =
      "WELSEGS|P1 %s 0 1* ABS %s /|2 2 1 1 100 2003 %3$s 0.0001 /|3 3 1 2 160 2009 %3$s 0.0001 /|4 4 2 3 161 2015 0.1 0.0001 /|/|"
          + "COMPSEGS|P1 /|6 5 1 1 70 130 /|6 5 2 1 130 190 /|6 5 3 2 160 162 /|/|";
  private static final String WIDE = SEGMENTS.formatted(2003, "HF-", 0.2);

  @TempDir Path folder;

  static Stream<Arguments> wells() {
    return Stream.of(
        Arguments.of("a top far above the reservoir", SEGMENTS.formatted(1920, "'H--'", 0.2)),
        Arguments.of("friction and acceleration", SEGMENTS.formatted(2003, "HFA", 0.018)),
        Arguments.of("a spiral device", WIDE + "WSEGSICD|P1 4 4 0.02 -1 /|/|"),
        Arguments.of(
            "an autonomous device", WIDE + "WSEGAICD|P1 4 4 0.002 12 1000 1 5* 2.1 0.5 /|/|"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("wells")
  void agreesWithFlowAndNotWithAPlainWell(String name, String segments) throws Exception {
    TinyFlood flood = new TinyFlood(folder).withGas();
    Reservoir plain = flood.read(schedule(WIDE));
    Reservoir reservoir = flood.read(schedule(segments));

    Production flow = flood.flow(reservoir, TestSchedules.asInDeck(reservoir, 0));

    TinyFlood.assertAlike(TinyFlood.builtin(reservoir, TestSchedules.asInDeck(reservoir, 0)), flow);
    Production without = TinyFlood.builtin(plain, TestSchedules.asInDeck(plain, 0));
    assertThatThrownBy(() -> TinyFlood.assertAlike(without, flow))
        .isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @CsvSource({
    "WSEGSICD|P1 4 4 0.02 -1 7* SHUT /|/|, shut",
    "WSEGAICD|P1 4 4 0.002 12 1000 1 5* 2.1 0.5 7* 2 /|/|, item 22"
  })
  void whatADeviceHasAndIsNotModelledIsRefused(String device, String cause) throws Exception {
    assertThat(new TinyFlood(folder).refusalOf(schedule(WIDE + device))).contains(cause);
  }

  private static String schedule(String segments) {
    return TinyFlood.INJECTOR
        + TinyFlood.CONNECT
        + segments
        + TinyFlood.PRODUCE
        + TinyFlood.YEAR.repeat(2);
  }
}
