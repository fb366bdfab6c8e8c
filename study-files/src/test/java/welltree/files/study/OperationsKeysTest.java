package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.design.Design;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.study.Study;
import welltree.engine.units.Units;
import welltree.testsupport.Channels;

class OperationsKeysTest {
  static final String STUDY =
      """
      deck: %s
      simulator: {kind: flow}
      schedule: {operations: deck, start: 2031-01-01, control-steps: 2}
      economics:
        oil-price: 300 USD/m3
        gas-injection-cost: 0
        discount-rate: 10%%
        reference-date: 2031-01-11
      wells:
        - {name: I1, rate: [0, 300 m3/day]}
        - {name: P1, control: oil, rate: [0, 2 m3/s], max-water-rate: 3 m3/s}
        - {name: P2}
        - {name: NEW1, role: producer, group: wells, at: [9, 10], layers: [1, 2], diameter: 0.2 m,
           bhp: 150 bar, max-oil-rate: 1 m3/s, max-gas-rate: 4 m3/s}
      levels: [{optimize: controls, simulations: 100}]
      """;

  @TempDir Path folder;

  @Test
  void eachKeyReachesTheStudy() throws IOException {
    Study study = read().study();

    assertThat(study.schedule())
        .isEqualTo(
            new Schedule(
                Schedule.Start.END_OF_HISTORY,
                3235 * Units.DAY,
                2,
                30 * Units.DAY,
                Schedule.Operations.DECK,
                365 * Units.DAY));
    assertThat(study.economics().referenceSeconds()).isEqualTo(10 * Units.DAY);
    assertThat(study.well("P1"))
        .extracting(Well::mode, Well::rate, Well::bhp, Well::limits, Well::movable)
        .containsExactly(
            ControlMode.OIL, new Range(0, 2), null, new RateLimits(null, 3.0, null), false);
    assertThat(study.well("P2"))
        .extracting(Well::role, Well::hasControl)
        .containsExactly(Role.PRODUCER, false);
    assertThat(study.well("NEW1"))
        .extracting(Well::group, Well::limits)
        .containsExactly("WELLS", new RateLimits(1.0, null, 4.0));
  }

  @Test
  void theBaseCaseSetsNoRangeAndTheSearchStartsFromTheDecksValues() throws IOException {
    Study study = read().study();

    assertThat(study.scenario(study.baseCase()).wells().subList(0, 3))
        .flatExtracting(ScheduledWell::targets)
        .containsOnly(ScheduledWell.Target.AS_IN_DECK);
    Design start = study.searchStart(study.baseCase());
    assertThat(start.well("I1").orElseThrow().controls())
        .allSatisfy(rate -> assertThat(rate.orElse(-1) * Units.DAY).isCloseTo(200, within(1e-9)));
    // The deck sets no limit on this well's oil.
    assertThat(start.well("P1").orElseThrow().controls())
        .containsOnly(new ControlSetting.Target(2));
  }

  @Test
  void aStepInWhichTheDeckChangesTheRateIsNullInADesign() throws IOException {
    Path deck =
        Channels.deckWith(
            folder.resolve("deck"),
            "40\\*90 /",
            "10*90 /\nWELTARG\n I1 WRAT 50 /\n/\nTSTEP\n 30*90 /");
    LoadedStudy loaded = read("deck=" + deck);
    Design start = loaded.study().searchStart(loaded.study().baseCase());

    ObjectNode wells = DesignFile.wells(start, loaded.study());

    assertThat(wells.at("/I1/controls")).hasToString("[null,50.0]");
    assertThat(wells.get("P2").has("controls")).isFalse();
    assertThat(DesignFile.read(wells.objectNode().set("wells", wells), "design", loaded))
        .isEqualTo(start);
  }

  @Test
  void aNewWellJoinsTheGroupOfItsNearestNeighbour() throws IOException {
    Path deck = Channels.deckWith(folder.resolve("deck"), "P2 +WELLS", "P2 NORTH");
    Column neighbour = read().study().well("P2").column();

    Study study =
        read(
                "deck=" + deck,
                "wells.3.group=null",
                "wells.3.at=[%s, %s]".formatted(neighbour.i() - 1, neighbour.j()))
            .study();

    assertThat(study.well("NEW1").group()).isEqualTo("NORTH");
  }

  @Test
  void aStartOnTheDecksFirstDayIsItsInitialState() throws IOException {
    assertThat(read("schedule.start=1 Jan 2030", "schedule.horizon=2030/01/31").study().schedule())
        .isEqualTo(
            new Schedule(
                Schedule.Start.INITIAL_STATE,
                30 * Units.DAY,
                2,
                30 * Units.DAY,
                Schedule.Operations.DECK,
                null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "schedule.start=03/02/2031; is ambiguous",
        "schedule.start=2029-12-31; within the deck's schedule, from 2030-01-01 to 2039-11-10",
        "schedule.start=end-of-history; schedule.horizon: This is missing",
        "schedule.horizon=2030-06-01; after 2031-01-01",
        "economics.reference-date=2031; is not a date",
        "wells.0.control=oil; water, gas or reservoir for an injector",
        "wells.0.control=gas; The deck has no gas",
        "wells.0.max-oil-rate=1 m3/day; Give an injector a 'rate'",
        "wells.0.group=WELLS; Only a new well joins a group",
        "wells.2.role=injector; wells.2.bhp: This is missing",
        "wells.3.group=WELS; Did you mean",
        "schedule.operations=study; schedule.horizon: This is missing"
      })
  void whatCannotBeMeantIsRefused(String override, String message) {
    assertThatThrownBy(() -> read(override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private LoadedStudy read(String... overrides) throws IOException {
    return StudyFile.read(
        Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(Channels.DECK)),
        List.of(overrides));
  }
}
