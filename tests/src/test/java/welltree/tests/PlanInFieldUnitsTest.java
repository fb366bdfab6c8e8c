package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.ScheduledWell.Target;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.units.Units;
import welltree.tests.generated.Recipe;
import welltree.testsupport.Prerequisites;

/** Flow reads WELTARG in METRIC units where it sets a limit that the well did not have. */
class PlanInFieldUnitsTest {
  private static final double RATE = 10 / Units.DAY;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void flowKeepsALimitThatAPlanAddsLater(Schedule.Operations operations) throws Exception {
    Prerequisites.flow();
    Recipe plain =
        LongStream.range(0, 100)
            .mapToObj(Recipe::of)
            .filter(recipe -> recipe.toString().contains("FIELD, oil and water"))
            .findFirst()
            .orElseThrow();
    Reservoir reservoir =
        Reservoir.read(
            Files.writeString(
                folder.resolve("CASE.DATA"),
                new Recipe(plain.seed(), plain.basis(), List.of(), false).deck()));
    DeckWell given = reservoir.well("P1").orElseThrow();
    List<Target> targets =
        List.of(new Target(null, 240 * Units.BAR), new Target(RATE, 100 * Units.BAR));
    ScheduledWell well =
        new ScheduledWell(
            "P1",
            Role.PRODUCER,
            given.column(),
            given.bore(),
            targets,
            null,
            ControlMode.RESERVOIR,
            RateLimits.NONE,
            null,
            false,
            null,
            null);
    double half = 60 * Units.DAY;
    Schedule schedule =
        new Schedule(Schedule.Start.INITIAL_STATE, 2 * half, 2, half, operations, null);

    List<Production.Totals> steps =
        ExternalSimulator.of(
                SimulatorSpec.of(SimulatorSpec.Kind.FLOW), reservoir, folder.resolve("runs"))
            .simulate(
                new Scenario(
                    schedule,
                    List.of(well),
                    operations == Schedule.Operations.DECK ? List.of("P2", "P3") : List.of()))
            .production()
            .steps();

    // The oil alone is twice the limit or more where Flow misreads it.
    assertThat(steps.get(1).oil() - steps.get(0).oil()).isStrictlyBetween(0.0, RATE * half);
  }
}
