package welltree.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;

class SimulationKeyTest {
  private static final SimulatorSpec BUILTIN = SimulatorSpec.of(SimulatorSpec.Kind.BUILTIN);

  private static Scenario scenario(int i, int layer, Double rate, double bhp, Double waterCut) {
    var well =
        plainWell(
            "P",
            Role.PRODUCER,
            new Column(i, 1),
            new Bore(List.of(layer), 0.2),
            List.of(new ScheduledWell.Target(rate, bhp)),
            waterCut);
    return new Scenario(
        new Schedule(Schedule.Start.INITIAL_STATE, 10, 1, 5, Schedule.Operations.STUDY, null),
        List.of(well),
        List.of());
  }

  /** A key that changed would hide a stored study's results from it. */
  @ParameterizedTest
  @CsvSource({
    "BUILTIN, INITIAL_STATE, 626c9aa594c3cbb0b72bc5211fa5d5c3",
    "BUILTIN, END_OF_HISTORY, 2fd823fe133c1a413a9d1b5ecf2f5675",
    "FLOW, INITIAL_STATE, 85d9f5654c951c42a21fb81f1f957d0b",
    "ECLIPSE, END_OF_HISTORY, f0178f264efce307151ebfa9f41a0dc5",
    "CUSTOM, INITIAL_STATE, 89354817d0a92c9300a00725b0c9cb0d",
    "COMMAND, INITIAL_STATE, ef1d1c98e4c58de2ac325c2744a8018f"
  })
  void keysAreThoseOfTheRelease(SimulatorSpec.Kind kind, Schedule.Start start, String key) {
    List<String> command =
        kind == SimulatorSpec.Kind.COMMAND ? List.of("run", "{deck}") : List.of();
    var injector =
        plainWell(
            "I",
            Role.INJECTOR,
            new Column(4, 7),
            new Bore(List.of(2, 3), 0.15),
            List.of(new ScheduledWell.Target(null, 3e7)),
            null);
    var scenario =
        new Scenario(
            new Schedule(start, 10, 1, 5, Schedule.Operations.STUDY, null),
            List.of(scenario(1, 1, 2.0, 3, 0.9).wells().get(0), injector),
            List.of());

    assertThat(SimulationKey.of(new SimulatorSpec(kind, command, true), 2, scenario))
        .isEqualTo(key);
  }

  @Test
  void eachRevisionOfASimulatorHasKeysOfItsOwn() {
    Scenario scenario = scenario(1, 1, 2.0, 3, null);

    assertThat(
            Stream.of("", "2", "3")
                .map(
                    revision ->
                        SimulationKey.of(new SimulatorVersion(BUILTIN, revision), 0, scenario)))
        .doesNotHaveDuplicates()
        .startsWith(SimulationKey.of(BUILTIN, 0, scenario));
  }

  @Test
  void equalScenariosShareAKey() {
    assertThat(SimulationKey.of(BUILTIN, 0, scenario(1, 1, 2.0, 3, null)))
        .isEqualTo(SimulationKey.of(BUILTIN, 0, scenario(1, 1, 2.0, 3, null)));
  }

  @Test
  void whateverChangesTheResultChangesTheKey() {
    assertThat(
            List.of(
                SimulationKey.of(BUILTIN, 0, scenario(1, 1, 2.0, 3, null)),
                SimulationKey.of(
                    SimulatorSpec.of(SimulatorSpec.Kind.FLOW), 0, scenario(1, 1, 2.0, 3, null)),
                SimulationKey.of(BUILTIN, 1, scenario(1, 1, 2.0, 3, null)),
                SimulationKey.of(BUILTIN, 0, scenario(2, 1, 2.0, 3, null)),
                SimulationKey.of(BUILTIN, 0, scenario(1, 2, 2.0, 3, null)),
                SimulationKey.of(BUILTIN, 0, scenario(1, 1, 0.0, 3, null)),
                SimulationKey.of(BUILTIN, 0, scenario(1, 1, null, 3, null)),
                SimulationKey.of(BUILTIN, 0, scenario(1, 1, 2.0, 4, null)),
                SimulationKey.of(BUILTIN, 0, scenario(1, 1, 2.0, 3, 0.9))))
        .doesNotHaveDuplicates();
  }

  @Test
  void eachFeatureChangesTheKey() {
    Schedule own =
        new Schedule(Schedule.Start.END_OF_HISTORY, 10, 1, 5, Schedule.Operations.STUDY, null);
    Schedule kept = new Schedule(own.start(), 10, 1, 5, Schedule.Operations.DECK, null);
    Schedule dated = new Schedule(own.start(), 10, 1, 5, Schedule.Operations.STUDY, 3.0);
    List<ScheduledWell> plain = well(ControlMode.LIQUID, RateLimits.NONE, null, false);

    assertThat(
            Stream.of(
                    new Scenario(own, plain, List.of()),
                    new Scenario(kept, plain, List.of()),
                    new Scenario(dated, plain, List.of()),
                    new Scenario(kept, plain, List.of("Q")),
                    new Scenario(
                        own, well(ControlMode.OIL, RateLimits.NONE, null, false), List.of()),
                    new Scenario(
                        own,
                        well(ControlMode.LIQUID, new RateLimits(1.0, null, null), null, false),
                        List.of()),
                    new Scenario(
                        own,
                        well(ControlMode.LIQUID, new RateLimits(null, 1.0, null), null, false),
                        List.of()),
                    new Scenario(
                        own,
                        well(ControlMode.LIQUID, new RateLimits(null, null, 1.0), null, false),
                        List.of()),
                    new Scenario(
                        kept, well(ControlMode.LIQUID, RateLimits.NONE, "G", false), List.of()),
                    new Scenario(
                        kept, well(ControlMode.LIQUID, RateLimits.NONE, null, true), List.of()))
                .map(scenario -> SimulationKey.of(BUILTIN, 0, scenario)))
        .doesNotHaveDuplicates();
  }

  private static List<ScheduledWell> well(
      ControlMode mode, RateLimits limits, String group, boolean asInDeck) {
    ScheduledWell well = scenario(1, 1, 2.0, 3, null).wells().get(0);
    return List.of(
        new ScheduledWell(
            "P",
            well.role(),
            well.column(),
            well.bore(),
            well.targets(),
            null,
            mode,
            limits,
            group,
            asInDeck,
            null,
            null));
  }

  private static ScheduledWell plainWell(
      String name,
      Role role,
      Column column,
      Bore bore,
      List<ScheduledWell.Target> targets,
      Double maxWaterCut) {
    return new ScheduledWell(
        name,
        role,
        column,
        bore,
        targets,
        maxWaterCut,
        ControlMode.LIQUID,
        RateLimits.NONE,
        null,
        false,
        null,
        null);
  }
}
