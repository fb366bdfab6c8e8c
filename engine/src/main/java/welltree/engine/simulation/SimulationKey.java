package welltree.engine.simulation;

import java.util.Objects;
import java.util.stream.Stream;
import welltree.engine.digest.Digest;

/** Names a simulation by what decides its result, so that a study runs it only once. */
public final class SimulationKey {
  private SimulationKey() {}

  /** Without a revision it is the key of format 1, which knew none. */
  public static String of(SimulatorVersion simulator, int realization, Scenario scenario) {
    String key = of(simulator.spec(), realization, scenario);
    return simulator.hasRevision() ? new Digest().add(key).add(simulator.revision()).toName() : key;
  }

  static String of(SimulatorSpec simulator, int realization, Scenario scenario) {
    Digest digest =
        new Digest().add(realization).add(simulator.kind().name()).add(simulator.command().size());
    simulator.command().forEach(digest::add);
    Schedule schedule = scenario.schedule();
    digest
        .add(schedule.start().name())
        .addReal(schedule.horizon())
        .add(schedule.controlSteps())
        .addReal(schedule.reportStep());
    scenario.wells().forEach(well -> add(well, digest));
    // Stored studies look their results up by key, so a scenario without features keeps its own.
    if (!scenario.features().isEmpty()) {
      addFeatures(scenario, digest);
    }
    if (schedule.splitsSteps()) {
      digest.add("split steps");
    }
    scenario.interventions().forEach(it -> it.addTo(digest.add(it.feature().label())));
    return digest.toName();
  }

  private static void add(ScheduledWell well, Digest digest) {
    digest
        .add(well.name())
        .add(well.role().name())
        .add(well.column().i())
        .add(well.column().j())
        .addReal(well.maxWaterCut())
        .addReal(well.bore().diameter())
        .add(well.bore().layers().size());
    well.bore().layers().forEach(digest::add);
    well.targets().forEach(target -> digest.addReal(target.rate()).addReal(target.bhp()));
  }

  private static void addFeatures(Scenario scenario, Digest digest) {
    Schedule schedule = scenario.schedule();
    digest.add(schedule.operations().name()).addReal(schedule.historyLength());
    for (ScheduledWell well : scenario.wells()) {
      digest
          .add(well.mode().name())
          .add(well.asInDeck() ? 1 : 0)
          .addReal(well.limits().oil())
          .addReal(well.limits().water())
          .addReal(well.limits().gas())
          .add(Objects.toString(well.group(), ""));
    }
    scenario.wells().forEach(well -> digest.addReal(well.opens()));
    scenario.dropped().forEach(digest::add);
    for (ScheduledWell well : scenario.wells()) {
      CompletedSection section = well.section();
      if (section != null) {
        digest.add(well.name()).addReal(section.skin());
        Stream.concat(Stream.of(section.heel(), section.toe()), section.via().stream())
            .forEach(end -> digest.addReal(end.x()).addReal(end.y()).addReal(end.z()));
      }
    }
  }
}
