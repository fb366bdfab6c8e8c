package welltree.engine.decision;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Variable;
import welltree.engine.field.Well;
import welltree.engine.input.Entry;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** The water cut at which a producer is shut, where the study gives a range for it. */
final class WaterCutLimit implements Decision {
  private static final String KEY = Study.MAX_WATER_CUT;

  /** A limit that went through a file may be off by a rounding. */
  private static final double TOLERANCE = 1e-9;

  private record Limit(String well, Variable variable) implements RangeSpace.Series {
    @Override
    public Range range() {
      return variable.range();
    }

    @Override
    public double fullyOpen() {
      return range().max();
    }

    @Override
    public List<Double> in(Design design) {
      return List.of(design.well(well).orElseThrow().values().getOrDefault(KEY, variable.start()));
    }

    @Override
    public Design with(Design design, Map<Integer, Double> changes) {
      Double limit = changes.get(0);
      return limit == null
          ? design
          : design.with(design.well(well).orElseThrow().withValue(KEY, limit));
    }
  }

  @Override
  public Level.Variables level() {
    return Level.Variables.CONTROLS;
  }

  @Override
  public long variables(Study study) {
    return study.wells().stream().flatMap(well -> limitOf(well).stream()).count();
  }

  @Override
  public String lack() {
    return "give a producer a range for its max-water-cut";
  }

  /**
   * A limit holds for a well's whole life, so another would change the past of one that has run.
   */
  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    List<Limit> free =
        start.wells().stream()
            .filter(plan -> study.stepsPassed(plan.name()) == 0)
            .flatMap(plan -> limitOf(study.well(plan.name())).stream())
            .toList();
    return new RangeSpace(List.copyOf(free), start, UnaryOperator.identity());
  }

  @Override
  public List<String> violations(Design design, Study study, Footprint footprint) {
    return design.wells().stream()
        .flatMap(plan -> limitOf(study.well(plan.name())).stream())
        .filter(
            limit -> Math.abs(limit.range().scale(limit.in(design).get(0)) - 0.5) > 0.5 + TOLERANCE)
        .map(limit -> limit.well() + " is outside the range of its max-water-cut")
        .toList();
  }

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    Double limit = plan.values().get(KEY);
    return limit == null ? Map.of() : Map.of(KEY, DesignValues.written(limit, 1));
  }

  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    return design.editing(entries, (plan, entry) -> read(entry.get(KEY), plan, onDeck.study()));
  }

  private static WellPlan read(Entry limit, WellPlan usual, Study study) {
    if (!limit.isGiven()) {
      return usual;
    }
    if (limitOf(study.well(usual.name())).isEmpty()) {
      throw limit.error(
          "The study has no range for the max-water-cut of "
              + usual.name()
              + ". Give it one there, as [min, max].");
    }
    limit.require(limit.fraction() > 0 && limit.fraction() <= 1, "more than 0 and at most 1");
    return usual.withValue(KEY, limit.fraction());
  }

  @Override
  public Optional<String> freedom(Well well) {
    return limitOf(well)
        .map(Limit::range)
        .map(range -> "max-water-cut from " + percent(range.min()) + " to " + percent(range.max()));
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    List<WellPlan> wells =
        Decisions.changed(from, to, plan -> Optional.ofNullable(plan.values().get(KEY))).stream()
            .filter(plan -> plan.values().containsKey(KEY))
            .toList();
    return Decisions.listed(
        wells,
        plan ->
            plan.name() + " shut at " + percent(requireNonNull(plan.values().get(KEY))) + " water");
  }

  private static Optional<Limit> limitOf(Well well) {
    return Optional.ofNullable(well.variables().get(KEY))
        .map(variable -> new Limit(well.name(), variable));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
