package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.bridge.deck.Section.RUNSPEC;
import static welltree.bridge.deck.Section.SOLUTION;
import static welltree.builtin.blackoil.RockDecks.FLOOD;
import static welltree.builtin.blackoil.RockDecks.sloping;
import static welltree.builtin.blackoil.RockDecks.withTwoTables;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.control.ReservoirState;
import welltree.builtin.fixtures.TestWells;
import welltree.builtin.initial.CellState;
import welltree.builtin.simulator.PreparedDeck;

/** What Flow refuses of EQUIL and EQLOPTS, against geometry and against rest. */
class FineEquilibrationTest {
  @TempDir Path folder;

  @Test
  void tiltedSlicesHoldTheOilThatLiesAboveTheContact() {
    // The contact cuts the top of the first cells, which falls by 12 m, a third of the way along.
    BlackOilDeck deck =
        sloping(FLOOD, 12, 0).with(SOLUTION, "EQUIL|2000 200 2004 0 1900 0 1 0 20 /");
    double wedge = 0.5 * 4 * 10 * 150;

    assertThat(oilPores(deck)).isCloseTo(wedge * 0.2 * 0.8, withinPercentage(3));
    assertThat(oilPores(deck.with(SOLUTION, "EQUIL|2000 200 2004 0 1900 0 1 0 -20 /")))
        .isCloseTo(0, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {-10, 10})
  void slicesStayAtRestOnlyWhenQuiescent(int accuracy) throws Exception {
    BlackOilDeck deck =
        sloping(withTwoTables(FLOOD, 0.1), 7, 0)
            .without("RSVD")
            .with(SOLUTION, "EQUIL|2020 200 2055 0 2020 0 0 0 %d /".formatted(accuracy));

    assertThat(largestMove(deck.with(RUNSPEC, "EQLOPTS|QUIESC /"))).isLessThan(0.005);
    assertThat(largestMove(deck)).isGreaterThan(0.05);
  }

  private double oilPores(BlackOilDeck deck) {
    return initial(deck).cells().stream()
        .mapToDouble(cell -> (1 - cell.sw()) * 30 * 30 * 6 * 0.2)
        .sum();
  }

  private double largestMove(BlackOilDeck deck) throws Exception {
    ReservoirState initial = initial(deck);
    List<CellState> start = initial.cells();
    List<CellState> end = TestWells.leaveAlone(initial, 3650, 365);
    return IntStream.range(0, start.size())
        .mapToDouble(
            at ->
                Math.abs(end.get(at).sw() - start.get(at).sw())
                    + Math.abs(end.get(at).sg() - start.get(at).sg()))
        .max()
        .orElseThrow();
  }

  private ReservoirState initial(BlackOilDeck deck) {
    return new PreparedDeck(deck.in(folder)).buildInitialState();
  }
}
