package welltree.engine.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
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
  /** Control values that went through a file may be off by a rounding. */
  private static final double RELATIVE_TOLERANCE = 1e-6;

  /** One well's control steps from {@code first} on. */
  private record Targets(Well well, int first) implements RangeSpace.Series {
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
      return IntStream.range(first, plan.controls().size())
          .mapToObj(step -> plan.setting(step, well))
          .toList();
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

  @Override
  public Level.Variables level() {
    return Level.Variables.CONTROLS;
  }

  @Override
  public long variables(Study study) {
    return study.schedule().controlSteps()
        * study.wells().stream().filter(well -> !well.controlRange().isFixed()).count();
  }

  @Override
  public String lack() {
    return "no well has a range for its rate or bhp. Give one as [min, max]";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    List<Targets> free =
        start.wells().stream()
            .map(plan -> new Targets(study.well(plan.name()), study.stepsPassed(plan.name())))
            .filter(
                well -> !well.range().isFixed() && well.first() < study.schedule().controlSteps())
            .toList();
    return new RangeSpace(List.copyOf(free), start, design -> FieldRates.limit(design, study));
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
    if (!well.hasControl() || asFixed) {
      return Map.of();
    }
    double unit = well.controlUnit(study.units());
    return Map.of(
        "controls",
        numbers(plan, well).stream()
            .<@Nullable Double>map(
                number ->
                    number.isPresent() ? DesignValues.written(number.getAsDouble(), unit) : null)
            .toList());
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
    if (!well.hasControl()) {
      throw controls.error(
          "The study leaves the controls of "
              + well.name()
              + " to the deck. Give it a range for its 'rate' or 'bhp' there.");
    }
    int steps = study.schedule().controlSteps();
    if (!controls.isList()) {
      return usual.withControls(Collections.nCopies(steps, setting(controls, well, study)));
    }
    controls.require(
        controls.items().size() == steps,
        "one value for each of " + steps + (steps == 1 ? " control step" : " control steps"));
    return usual.withControls(
        controls.items().stream().map(item -> setting(item, well, study)).toList());
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    List<WellPlan> wells =
        Decisions.changed(from, to, plan -> numbers(plan, study.well(plan.name())));
    return Decisions.listed(wells, WellPlan::name).map(names -> "other targets for " + names);
  }

  private static ControlSetting setting(Entry entry, Well well, Study study) {
    if (!entry.isGiven() && !well.deckSettings().isEmpty()) {
      return ControlSetting.AS_IN_DECK;
    }
    double value = entry.number();
    if (well.controlsRate()) {
      entry.require(value >= 0, "a rate of zero or more");
    } else {
      entry.require(value > 0, "a bottom-hole pressure above zero, since this well is run on bhp");
    }
    // A bound that the study gives in other units than the deck's comes back exactly.
    double unit = well.controlUnit(study.units());
    return new ControlSetting.Target(
        DoubleStream.of(well.controlRange().min(), well.controlRange().max())
            .filter(bound -> DesignValues.written(bound, unit) == value)
            .findFirst()
            .orElse(value * unit));
  }

  private static Optional<String> outOfBounds(WellPlan plan, Study study) {
    Range range = study.well(plan.name()).controlRange();
    double slack = RELATIVE_TOLERANCE * range.max();
    return IntStream.range(study.stepsPassed(plan.name()), plan.controls().size())
        .filter(
            step ->
                plan.controls().get(step) instanceof ControlSetting.Target target
                    && (target.value() < range.min() - slack
                        || target.value() > range.max() + slack))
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
