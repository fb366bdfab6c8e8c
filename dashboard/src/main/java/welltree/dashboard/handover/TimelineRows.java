package welltree.dashboard.handover;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.wells.ReportStep;
import welltree.dashboard.handover.PlanTimeline.Period;
import welltree.dashboard.handover.PlanTimeline.Row;
import welltree.dashboard.handover.PlanTimeline.State;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.DrillingJob;
import welltree.engine.field.Conversion;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.field.Zone;
import welltree.engine.study.Study;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.files.text.Terms;

/** Reads a {@link PlanTimeline} off a design. Times are seconds from the plan's start. */
record TimelineRows(Study study, Design design, double end) {

  /** What holds from a time until the next change. */
  private record Change(double seconds, State state, String words) {
    Change(double seconds, State state) {
      this(seconds, state, state.toString());
    }
  }

  PlanTimeline timeline() {
    Map<String, DrillingJob> jobs =
        study.drilling().schedule(design.drillingOrder()).stream()
            .collect(toMap(DrillingJob::well, job -> job));
    List<Row> rows = new ArrayList<>();
    design.wells().stream()
        .sorted(
            comparingDouble(
                plan ->
                    Optional.ofNullable(jobs.get(plan.name()))
                        .map(DrillingJob::start)
                        .orElse(-1.0)))
        .forEach(plan -> rows.addAll(ofWell(plan, jobs.get(plan.name()))));
    for (GroupTarget group : study.groups()) {
      study.targetsOf(group, design).ifPresent(targets -> rows.add(ofGroup(group, targets)));
    }
    rows.removeIf(row -> row.periods().isEmpty());
    return new PlanTimeline(period(new Change(0, State.OPEN), 0, end), rows);
  }

  private List<Row> ofWell(WellPlan plan, @Nullable DrillingJob job) {
    Well well = study.well(plan.name());
    double opens = job == null ? 0 : job.end();
    List<Row> rows = new ArrayList<>();
    if (job != null || plan.converted() != null) {
      Stream<Period> drilling =
          Stream.ofNullable(job)
              .filter(own -> own.start() < end)
              .map(
                  own ->
                      period(
                          new Change(own.start(), State.DRILLING),
                          own.start(),
                          Math.min(opens, end)));
      rows.add(
          new Row(
              plan.name(),
              "",
              Stream.concat(drilling, periods(roles(plan, well), opens).stream()).toList(),
              null));
    }
    List<Zone> zones = well.zoning().zones();
    for (int index = 0; index < zones.size(); index++) {
      List<Double> openings = plan.zones(well).get(index);
      Zone zone = zones.get(index);
      rows.add(
          new Row(
              plan.name(),
              "zone " + zone.name(),
              byStep(step -> opening(step, openings.get(step)), opens),
              opening(0, zone.opening()).state()));
    }
    if (study.constraints().capacity().sharing().contains(plan.name())) {
      rows.add(
          new Row(
              plan.name(),
              "turns",
              byStep(
                  step -> opening(step, plan.interventions().shutIn().contains(step) ? 0 : 1),
                  opens),
              State.OPEN));
    }
    return rows;
  }

  private List<Change> roles(WellPlan plan, Well well) {
    Change own = new Change(0, well.role() == Role.INJECTOR ? State.INJECTOR : State.PRODUCER);
    Integer step = plan.converted();
    if (step == null) {
      return List.of(own);
    }
    Conversion conversion = requireNonNull(well.conversion());
    return conversion.atDrilling()
        ? List.of(new Change(0, State.INJECTOR))
        : List.of(
            own,
            new Change(startOf(step), State.SHUT),
            new Change(startOf(step) + conversion.downtime(), State.INJECTOR));
  }

  private Row ofGroup(GroupTarget group, List<Double> targets) {
    DoubleFunction<String> words =
        target ->
            group.ofVoidage()
                ? Math.round(100 * target) + "% of the voidage"
                : Formats.whole(Math.round(target / group.unit(study.units())))
                    + " "
                    + new DeckUnits(study.units()).volume(group.mode())
                    + "/day";
    return new Row(
        group.group(),
        Terms.flowing(group.role(), group.mode()),
        byStep(step -> new Change(startOf(step), State.TARGET, words.apply(targets.get(step))), 0),
        null);
  }

  private Change opening(int step, double share) {
    return share > 0 && share < 1
        ? new Change(startOf(step), State.CHOKED, Math.round(100 * share) + "% open")
        : new Change(startOf(step), share > 0 ? State.OPEN : State.SHUT);
  }

  private List<Period> byStep(IntFunction<Change> ofStep, double opens) {
    List<Change> changes = new ArrayList<>();
    for (int step = 0; step < study.schedule().controlSteps(); step++) {
      Change next = ofStep.apply(step);
      if (step == 0 || !next.words().equals(changes.get(changes.size() - 1).words())) {
        changes.add(next);
      }
    }
    return periods(changes, opens);
  }

  /** Their parts between a well's opening and the field's end. */
  private List<Period> periods(List<Change> changes, double opens) {
    List<Period> periods = new ArrayList<>();
    for (int index = 0; index < changes.size(); index++) {
      double from = Math.max(opens, changes.get(index).seconds());
      double to =
          index + 1 < changes.size() ? Math.min(end, changes.get(index + 1).seconds()) : end;
      if (to - from > ReportStep.SAME_TIME) {
        periods.add(period(changes.get(index), from, to));
      }
    }
    return periods;
  }

  private Period period(Change change, double from, double to) {
    PlanDates dates = PlanDates.of(study);
    return new Period(
        change.state(),
        change.words(),
        dates.year(from),
        dates.year(to),
        dates.day(from),
        dates.day(to));
  }

  private double startOf(int step) {
    return study.schedule().controlStepStart(step);
  }
}
