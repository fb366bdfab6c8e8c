package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.engine.optimize.Relocation;
import welltree.engine.risk.Ensemble;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;

class RaceTest {
  private static final Study STUDY =
      ToyField.study(
          1,
          Ensemble.NONE,
          Cycles.ONE,
          List.of(
              Level.of(
                  Level.Variables.PLACEMENT,
                  Relocation.Settings.DEFAULT,
                  new Level.Budget.Simulations(300))));

  /** The tracks of the trials after the scouts, where no layout is as good as the base case. */
  private static List<Integer> tracksWhereOthersYield(double shareOfTheBase) {
    ToyRun run = new ToyRun(request -> simulate(request.scenario(), shareOfTheBase), 0);
    Progress end =
        run.finish(new Assignment("L", STUDY, Task.first(STUDY, 0, STUDY.baseCase()), ""));
    return run.trials().stream().skip(end.tracks().size()).map(Trial::track).toList();
  }

  private static Production simulate(Scenario scenario, double shareOfTheBase) {
    double oil = scenario.equals(STUDY.scenario(STUDY.baseCase())) ? 1000 : 1000 * shareOfTheBase;
    return new Production(
        List.of(new Production.Totals(scenario.schedule().horizon(), oil, 0, 0, 0)));
  }

  @Test
  void startsThatAreCloseBehindClimbBesideTheLeader() {
    assertThat(tracksWhereOthersYield(0.9).subList(0, 16)).contains(0).anyMatch(track -> track > 0);
  }

  @Test
  void startsThatAreFarBehindWaitUntilTheLeaderHasStalled() {
    List<Integer> tracks = tracksWhereOthersYield(0.7);

    assertThat(tracks.subList(0, 32)).containsOnly(0);
    assertThat(tracks.subList(32, 48)).anyMatch(track -> track > 0);
  }
}
