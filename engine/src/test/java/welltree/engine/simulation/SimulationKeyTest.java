package welltree.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Role;

class SimulationKeyTest {
  private static final SimulatorSpec BUILTIN = SimulatorSpec.of(SimulatorSpec.Kind.BUILTIN);

  private static Scenario scenario(int i, int layer, Double rate, double bhp, Double waterCut) {
    var well =
        new ScheduledWell(
            "P",
            Role.PRODUCER,
            new Column(i, 1),
            new Bore(List.of(layer), 0.2),
            List.of(new ScheduledWell.Target(rate, bhp)),
            waterCut);
    return new Scenario(new Schedule(Schedule.Start.INITIAL_STATE, 10, 1, 5), List.of(well));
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
}
