package welltree.bridge.plan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.StateBuilder;
import welltree.engine.simulation.Intervention;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/** Adds a scenario's interventions to its schedule. A step is split only where one of them acts. */
record Amendments(Reservoir reservoir, Scenario scenario, Location location) {
  /** Each kind sees what those before it have done, so that a converted well can be shut in. */
  List<ReportStep> addTo(List<ReportStep> planned) {
    List<ReportStep> converted =
        amended(
            planned,
            each(
                Intervention.Converting.class,
                it -> new ConversionEditor(reservoir, scenario.schedule(), it, location)));
    List<ReportStep> zoned =
        amended(
            converted,
            each(
                Intervention.Zones.class,
                it -> new ZoneEditor(reservoir, wellNamed(it.well()), it, location)));
    List<ReportStep> shut =
        amended(
            zoned,
            each(
                Intervention.ShutIn.class,
                it ->
                    new ShutInEditor(
                        reservoir,
                        scenario.schedule(),
                        wellNamed(it.well()).name(),
                        it.steps(),
                        zoned,
                        location)));
    return amended(
        shut,
        scenario.interventions(Intervention.GroupRate.class).stream()
            .collect(groupingBy(GroupEditor::subjectOf, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .<Amendment>map(rates -> new GroupEditor(rates, reservoir.units(), location))
            .toList());
  }

  private <T extends Intervention> List<Amendment> each(
      Class<T> kind, Function<T, Amendment> editor) {
    return scenario.interventions(kind).stream().map(editor).toList();
  }

  private ScheduledWell wellNamed(String name) {
    return reservoir.spelledAsInDeck(
        scenario.wells().stream()
            .filter(well -> well.name().equals(name))
            .findFirst()
            .orElseThrow());
  }

  private List<ReportStep> amended(List<ReportStep> steps, List<Amendment> amendments) {
    if (amendments.isEmpty()) {
      return steps;
    }
    Schedule schedule = scenario.schedule();
    double planStart = reservoir.planStart(schedule);
    double[] times =
        DoubleStream.concat(
                IntStream.range(0, schedule.controlSteps()).mapToDouble(schedule::controlStepStart),
                amendments.stream().flatMapToDouble(Amendment::times))
            .sorted()
            .map(seconds -> planStart + seconds)
            .toArray();
    List<ReportStep> amended = new ArrayList<>();
    StateBuilder inForce = null;
    for (ReportStep step : steps) {
      for (ReportStep part : step.splitAt(times)) {
        ReportStep edited = part;
        if (part.start() > planStart - ReportStep.SAME_TIME) {
          inForce = inForce == null ? reservoir.schedule().after(amended) : inForce;
          double seconds = part.start() - planStart;
          edited =
              amended(
                  part,
                  new Amendment.Now(
                      seconds,
                      schedule.controlStepAt(seconds + ReportStep.SAME_TIME),
                      part.state()),
                  amendments,
                  inForce);
        }
        boolean needed = part.start() == step.start() || !edited.keywords().isEmpty();
        amended.add(needed ? edited : amended.remove(amended.size() - 1).endingAt(part.end()));
      }
    }
    return amended;
  }

  private static ReportStep amended(
      ReportStep step, Amendment.Now now, List<Amendment> amendments, StateBuilder inForce) {
    List<ScheduleKeyword> keywords = new ArrayList<>();
    for (ScheduleKeyword keyword : step.keywords()) {
      List<ScheduleKeyword> left = List.of(keyword);
      for (Amendment amendment : amendments) {
        left = left.stream().flatMap(it -> amendment.kept(it, now, inForce).stream()).toList();
      }
      left.forEach(inForce::accept);
      keywords.addAll(left);
    }
    List<ScheduleKeyword> added =
        ScheduleKeyword.gathering(
            amendments.stream().flatMap(it -> it.records(now, inForce).stream()).toList());
    added.forEach(inForce::accept);
    keywords.addAll(added);
    return new ReportStep(step.start(), step.end(), step.dated(), keywords, inForce.settle());
  }
}
