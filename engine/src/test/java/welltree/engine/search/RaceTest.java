package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import welltree.engine.decision.Decisions;
import welltree.engine.design.Design;
import welltree.engine.field.Role;
import welltree.engine.optimize.Relocation;
import welltree.engine.risk.Ensemble;
import welltree.engine.select.Candidate;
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

  private static final Assignment ASSIGNMENT =
      new Assignment("L", STUDY, Task.first(STUDY, 0, STUDY.baseCase()), "");

  /** The tracks of the trials after the scouts, where no layout is as good as the base case. */
  private static List<Integer> tracksWhereOthersYield(double shareOfTheBase) {
    ToyRun run = new ToyRun(request -> simulate(request.scenario(), shareOfTheBase), 0);
    Progress end = run.finish(ASSIGNMENT);
    long scouts = end.tracks().stream().filter(track -> !track.isVariant()).count();
    return run.trials().stream().skip(scouts).map(Trial::track).toList();
  }

  private static Production simulate(Scenario scenario, double shareOfTheBase) {
    double oil = scenario.equals(STUDY.scenario(STUDY.baseCase())) ? 1000 : 1000 * shareOfTheBase;
    return yielding(scenario, oil);
  }

  private static Production yielding(Scenario scenario, double oil) {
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

  @Test
  void aLeaderWithoutARivalGetsVariantsThatKeepSomeOfItsWells() {
    // Moving a producer is ruinous, which no sketched layout survives. The injector is free.
    Design base = STUDY.baseCase();
    ToyRun run =
        new ToyRun(
            request -> {
              boolean intact =
                  request.scenario().wells().stream()
                      .filter(well -> well.role() == Role.PRODUCER)
                      .allMatch(well -> well.column().equals(STUDY.well(well.name()).column()));
              return yielding(request.scenario(), intact ? 1000 : 100);
            },
            0);

    List<Candidate> layouts = run.solve(ASSIGNMENT).representatives();

    assertThat(layouts.get(1).npv()).isEqualTo(layouts.get(0).npv());
    assertThat(STUDY.layoutDistance(layouts.get(0).design(), layouts.get(1).design()))
        .isGreaterThanOrEqualTo(4.0 * base.wells().size());
  }

  @Test
  void aLeaderWithACloseRivalGetsNoVariants() {
    ToyRun run = new ToyRun(request -> simulate(request.scenario(), 0.98), 0);

    assertThat(run.finish(ASSIGNMENT).tracks()).noneMatch(Track::isVariant);
  }

  @Test
  void theRunnerUpClimbsInTheLastStretchHoweverFarBehindItIs() {
    List<Integer> tracks = tracksWhereOthersYield(0.5);

    assertThat(tracks.subList(tracks.size() - 24, tracks.size()))
        .contains(0)
        .anyMatch(track -> track > 0);
  }

  @Test
  void aRestartKeepsTheVariants() {
    Progress end = new ToyRun(request -> simulate(request.scenario(), 0.5), 0).finish(ASSIGNMENT);

    Progress again = new Search(ASSIGNMENT, ToyField.footprint()).restart(end);

    assertThat(again.tracks()).hasSameSizeAs(end.tracks()).anyMatch(Track::isVariant);
  }

  @Test
  void eachBatchDrawsOtherVariants() {
    Race race =
        new Race(
            ASSIGNMENT,
            Decisions.space(ASSIGNMENT.level(), STUDY, STUDY.baseCase(), ToyField.footprint()));
    Progress end = new ToyRun(request -> simulate(request.scenario(), 0.5), 0).finish(ASSIGNMENT);
    Progress now = Progress.of(end.tracks().subList(0, 1), "");
    Progress next = now.proposing(ProposedBatch.plain(List.of()));
    var late = new Strategy.Outlook(0.8, false, Set.of());

    assertThat(race.newTracks(next, late)).isNotEmpty().isNotEqualTo(race.newTracks(now, late));
  }
}
