package welltree.bridge.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static welltree.bridge.fixtures.Scenarios.afterHistory;
import static welltree.bridge.fixtures.Scenarios.base;
import static welltree.bridge.fixtures.Scenarios.producer;
import static welltree.bridge.fixtures.Scenarios.replacing;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.wells.Connection;
import welltree.engine.field.Column;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Scenario;

class ReservoirTest {
  private static final Decks WITH_FACTORS =
      Decks.small().replace("'P' 2* 1 2 'OPEN' 2* 0.2", "'P' 2* 1 2 'OPEN' 1* 12 0.2 1* 3");
  private static final Decks DEVIATED =
      Decks.small()
          .replace("4 3 1* 'OIL'", "4 3 1900 'OIL'")
          .with("schedule", "COMPDAT|P 3 3 2 2 /|/");

  @TempDir Path folder;

  @Test
  void aMovedWellKeepsItsSkinButNotTheFactorsOfItsOldCells() {
    Reservoir reservoir = WITH_FACTORS.readIn(folder);

    Connection kept = reservoir.completion(producer("p", 4, 3, 1)).connections().get(0);
    Connection moved = reservoir.completion(producer("p", 2, 2, 1)).connections().get(0);

    assertThat(kept.factor()).isCloseTo(12 * 1e-3 / 86_400 / 1e5, within(1e-20));
    assertThat(moved)
        .extracting(Connection::column, Connection::skin, Connection::factor)
        .containsExactly(new Column(2, 2), 3.0, null);
    assertThat(reservoir.check(base()))
        .singleElement()
        .asString()
        .contains("connection factors")
        .endsWith(": P.");
  }

  @Test
  void inactiveCellsGetNoConnectionAndPressureHoldsAtTheTopOne() {
    Completion completion =
        Decks.small()
            .with("grid", "ACTNUM|12*0 12*1 /")
            .readIn(folder)
            .completion(producer("NEW", 2, 2, 1));

    assertThat(completion.connections()).extracting(Connection::k).containsExactly(2);
    assertThat(completion.referenceDepth()).isEqualTo(2015);
  }

  @Test
  void aDatumThatWellsShareHoldsWhereverTheyGo() {
    Reservoir reservoir =
        Decks.small()
            .replace("1* 'OIL'", "1900 'OIL'")
            .replace("1* 'WATER'", "1900 'WATER'")
            .readIn(folder);

    assertThat(reservoir.completion(producer("P", 2, 2, 1)).referenceDepth()).isEqualTo(1900);
    assertThat(reservoir.check(base())).isEmpty();
  }

  @Test
  void aDistantReferenceDepthOfAVerticalWellGetsAWarning() {
    assertThat(Decks.small().replace("4 3 1* 'OIL'", "4 3 1900 'OIL'").readIn(folder).check(base()))
        .singleElement()
        .asString()
        .contains("reference depth for: P.");
  }

  @Test
  void aDeviatedWellKeepsItsConnectionsAndDepthAndCannotMove() {
    Reservoir reservoir = DEVIATED.readIn(folder);

    assertThat(reservoir.completion(producer("P", 4, 3, 1)).connections()).hasSize(3);
    assertThat(reservoir.completion(producer("P", 4, 3, 1)).referenceDepth()).isEqualTo(1900);
    assertRefused(
        DEVIATED,
        replacing(60, 30, producer("P", 2, 2, 1)),
        "well P is deviated, so it cannot be moved");
  }

  @Test
  void whatTheStudyLeavesOutOrLeavesRunningIsSaid() {
    Reservoir reservoir = Decks.small().with("schedule", "WEFAC|P 0.9 /|/").readIn(folder);

    assertThat(String.join("\n", reservoir.check(replacing(60, 30, producer("P", 4, 3, 1)))))
        .contains("left out: I.", "no effect: WEFAC.");
    assertThat(String.join("\n", reservoir.check(afterHistory(60, 30, producer("P", 4, 3, 1)))))
        .contains("count in the NPV: I.", "controls: WEFAC.");
    assertThat(Decks.small().readIn(folder).check(base())).isEmpty();
  }

  @Test
  void aHistoryMustBeWholeAndItsWellsStayPut() {
    Scenario forecast = afterHistory(60, 30, producer("P", 4, 3, 1));

    assertRefused(
        Decks.small(),
        afterHistory(60, 30, producer("P", 2, 2, 1)),
        "was drilled during the history");
    assertRefused(
        Decks.small().with("later", "INCLUDE|gone.sch /"),
        forecast,
        "the history needs 'gone.sch'");
    assertRefused(Decks.small().replace("TSTEP| 2*25 /", ""), forecast, "there is no history");
  }

  @Test
  void whatNoSimulatorCouldRunIsRefused() {
    assertRefused(
        Decks.small().with("solution", "LOAD|BASE /"),
        base(),
        "LOAD: the deck starts from a SAVE file");
    assertRefused(Decks.small().replace("OIL|WATER", "OIL|GAS"), base(), "no WATER phase");
    assertRefused(
        Decks.small().with("grid", "EQUALS|ACTNUM 0 4 4 3 3 /|/"),
        base(),
        "well P reaches no active cell");
    assertRefused(
        Decks.small(),
        replacing(60, 30, producer("P", 4, 3, 1), producer("p", 4, 3, 1)),
        "two wells are named");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A' /\nEND", "P*", "A--B", "NINECHARS", ""})
  void aNameThatADeckWouldNotReadAsTextIsRefused(String name) {
    assertRefused(
        Decks.small(), replacing(60, 30, producer(name, 2, 2, 1)), "a new well cannot be named");
  }

  private void assertRefused(Decks deck, Scenario scenario, String message) {
    Reservoir reservoir = deck.readIn(folder);
    assertThatThrownBy(() -> reservoir.check(scenario))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
