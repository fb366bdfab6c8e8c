package welltree.engine.decision;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.input.Entry;
import welltree.engine.study.FieldRates;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** The rate or the pressure of each well that has a range, in each control step. */
final class WellTargets implements Decision {
  /**
   * One well's control steps from {@code first} up to {@code end}, in the role that it starts in.
   */
  private record Targets(Well well, int first, int end) implements RangeSpace.Series {
    @Override
    public Range range() {
      return well.controlRange();
    }

    @Override
    public double fullyOpen() {
      return well.fullyOpen();
    }

    @Override
    public List<Double> in(Design design) {
      WellPlan plan = design.well(well.name()).orElseThrow();
      return IntStream.range(first, end).mapToObj(step -> plan.ownSetting(step, well)).toList();
    }

    @Override
    public Design with(Design design, Map<Integer, Double> changes) {
      WellPlan plan = design.well(well.name()).orElseThrow();
      List<ControlSetting> controls = new ArrayList<>(plan.controls());
      changes.forEach(
          (index, value) -> controls.set(first + index, new ControlSetting.Target(value)));
      return design.with(plan.withControls(controls));
    }
  }

  /** The control steps from {@code first} on of the injector that a well becomes. */
  private record Injection(Well injector, int first) implements RangeSpace.Series {
    @Override
    public Range range() {
      return injector.controlRange();
    }

    @Override
    public double fullyOpen() {
      return injector.fullyOpen();
    }

    @Override
    public List<Double> in(Design design) {
      return design.well(injector.name()).orElseThrow().injection(injector).stream()
          .skip(first)
          .toList();
    }

    @Override
    public Design with(Design design, Map<Integer, Double> changes) {
      WellPlan plan = design.well(injector.name()).orElseThrow();
      List<Double> targets = new ArrayList<>(plan.injection(injector));
      changes.forEach((index, value) -> targets.set(first + index, value));
      return design.with(plan.withInjection(targets, injector));
    }
  }

  @Override
  public Level.Variables level() {
    return Level.Variables.CONTROLS;
  }

  @Override
  public long variables(Study study) {
    return study.schedule().controlSteps()
        * study.wells().stream()
            .flatMap(WellTargets::roles)
            .filter(well -> !well.controlRange().isFixed())
            .count();
  }

  @Override
  public String lack() {
    return "no well has a range for its rate or bhp. Give one as [min, max]";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    return space(study, start, false);
  }

  @Override
  public SearchSpace jointSpace(Study study, Design start, Footprint footprint) {
    return space(study, start, true);
  }

  /** While a conversion {@code mayMove}, both roles have a target in every step. */
  private static SearchSpace space(Study study, Design start, boolean mayMove) {
    int steps = study.schedule().controlSteps();
    List<RangeSpace.Series> free = new ArrayList<>();
    for (WellPlan plan : start.wells()) {
      Well well = study.well(plan.name());
      int first = study.stepsPassed(plan.name());
      int converted = Math.max(first, requireNonNullElse(plan.converted(), steps));
      free.add(new Targets(well, first, mayMove ? steps : converted));
      if (well.conversion() != null) {
        free.add(new Injection(well.conversion().injector(), mayMove ? first : converted));
      }
    }
    free.removeIf(series -> series.range().isFixed() || series.in(start).isEmpty());
    return new RangeSpace(free, start, design -> FieldRates.limit(design, study));
  }

  /** The well, and the injector that it may become. */
  private static Stream<Well> roles(Well well) {
    return well.conversion() == null
        ? Stream.of(well)
        : Stream.of(well, well.conversion().injector());
  }

  @Override
  public List<String> violations(Design design, Study study, Footprint footprint) {
    return Stream.concat(
            design.wells().stream().map(plan -> outOfBounds(plan, study)),
            Stream.of(Role.values()).map(role -> overTheFieldsLimit(design, study, role)))
        .flatMap(Optional::stream)
        .toList();
  }

  @Override
  public List<String> keys() {
    return List.of("controls");
  }

  /**
   * A well with nothing to control has none, and a control is null where it follows values of the
   * deck that no one number stands for.
   */
  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    Well well = study.well(plan.name());
    boolean asFixed =
        well.controlRange().isFixed()
            && plan.controls().stream()
                .allMatch(new ControlSetting.Target(well.fullyOpen())::equals);
    if (plan.converted() == null && (!well.hasControl() || asFixed)) {
      return Map.of();
    }
    List<@Nullable Double> values = new ArrayList<>();
    for (OptionalDouble number : numbers(plan, well)) {
      double unit = plan.wellIn(values.size(), well).controlUnit(study.units());
      values.add(number.isPresent() ? DesignValues.written(number.getAsDouble(), unit) : null);
    }
    return Map.of("controls", values);
  }

  private static List<OptionalDouble> numbers(WellPlan plan, Well well) {
    return IntStream.range(0, plan.controls().size())
        .mapToObj(
            step ->
                plan.hasNumber(step, well)
                    ? OptionalDouble.of(plan.setting(step, well))
                    : OptionalDouble.empty())
        .toList();
  }

  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    return design.editing(
        entries, (plan, entry) -> read(entry.get("controls"), plan, onDeck.study()));
  }

  private static WellPlan read(Entry controls, WellPlan usual, Study study) {
    if (!controls.isGiven()) {
      return usual;
    }
    Well well = study.well(usual.name());
    if (!controls.isList() && usual.converted() != null && !usual.injectsIn(0)) {
      throw controls.error(
          well.name()
              + " is converted, so one number cannot hold throughout. Give one for each control step.");
    }
    List<? extends Entry> entries = DesignValues.byStep(controls, study);
    int converted = requireNonNullElse(usual.converted(), entries.size());
    List<ControlSetting> own = new ArrayList<>(usual.controls());
    for (int step = 0; step < converted; step++) {
      own.set(step, setting(entries.get(step), well, study));
    }
    WellPlan plan = usual.withControls(own);
    if (converted == entries.size()) {
      return plan;
    }
    Well injector = plan.wellIn(converted, well);
    List<Double> injection = new ArrayList<>(plan.injection(injector));
    for (int step = converted; step < entries.size(); step++) {
      injection.set(step, setting(entries.get(step), injector, study).orElse(injector.fullyOpen()));
    }
    return plan.withInjection(injection, injector);
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    List<WellPlan> wells =
        Decisions.changed(
            from,
            to,
            plan ->
                List.of(
                    numbers(plan.convertedIn(null), study.well(plan.name())),
                    plan.interventions().injection()));
    return Decisions.listed(wells, WellPlan::name).map(names -> "other targets for " + names);
  }

  /** The two wells whose targets depart most. */
  @Override
  public Optional<String> contrast(Design from, Design to, Study study) {
    Map<String, Departure> departures = new LinkedHashMap<>();
    for (WellPlan plan : to.wells()) {
      Well well = study.well(plan.name());
      from.well(plan.name())
          .flatMap(
              other ->
                  Departure.of(
                      IntStream.range(0, plan.controls().size())
                          .mapToObj(step -> difference(other, plan, well, step))
                          .toList()))
          .ifPresent(
              run ->
                  departures.put(
                      plan.name()
                          + (plan.wellIn(run.first(), well).controlsRate()
                              ? "'s rate "
                              : "'s bhp "),
                      run));
    }
    return departures.entrySet().stream()
        .sorted(comparingDouble(well -> -Math.abs(well.getValue().size())))
        .limit(2)
        .map(well -> well.getKey() + well.getValue().inWords())
        .reduce((first, next) -> first + ", " + next);
  }

  /** As a share of the range; none in a step in which the two have other roles. */
  private static double difference(WellPlan from, WellPlan to, Well well, int step) {
    Range range = to.wellIn(step, well).controlRange();
    return from.injectsIn(step) == to.injectsIn(step)
        ? range.scale(to.setting(step, well)) - range.scale(from.setting(step, well))
        : 0;
  }

  private static ControlSetting setting(Entry entry, Well well, Study study) {
    if (!entry.isGiven() && (!well.deckSettings().isEmpty() || !well.hasControl())) {
      return ControlSetting.AS_IN_DECK;
    } else if (!well.hasControl()) {
      throw entry.error(
          "The study leaves the controls of "
              + well.name()
              + " to the deck. Give it a range for its 'rate' or 'bhp' there.");
    }
    double value = entry.number();
    if (well.controlsRate()) {
      entry.require(value >= 0, "a rate of zero or more");
    } else {
      entry.require(value > 0, "a bottom-hole pressure above zero, since this well is run on bhp");
    }
    return new ControlSetting.Target(
        DesignValues.read(value, well.controlRange(), well.controlUnit(study.units())));
  }

  private static Optional<String> outOfBounds(WellPlan plan, Study study) {
    Well well = study.well(plan.name());
    return IntStream.range(study.stepsPassed(plan.name()), plan.controls().size())
        .filter(
            step ->
                plan.injectsIn(step) || plan.controls().get(step) instanceof ControlSetting.Target)
        .filter(
            step ->
                DesignValues.isOutside(
                    plan.setting(step, well), plan.wellIn(step, well).controlRange()))
        .mapToObj(
            step -> plan.name() + " is outside the bounds of its control in step " + (step + 1))
        .findFirst();
  }

  private static Optional<String> overTheFieldsLimit(Design design, Study study, Role role) {
    String rate = role == Role.INJECTOR ? "injection" : "liquid production";
    return IntStream.range(0, study.schedule().controlSteps())
        .filter(step -> FieldRates.exceeds(design, study, role, step))
        .mapToObj(step -> "the field's " + rate + " may exceed its limit in step " + (step + 1))
        .findFirst();
  }
}
