package welltree.engine.decision;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.input.Entry;
import welltree.engine.study.Level;
import welltree.engine.study.Repairs;
import welltree.engine.study.Study;

/**
 * The control step at whose start each producer that may be converted becomes an injector, if any.
 */
final class Conversions implements Decision {
  private static final String KEY = "converted";

  /** The options are the steps from {@code first} on, and then never. */
  private record When(String well, int first, int steps) implements ChoiceSpace.Choice {
    @Override
    public int options() {
      return steps - first + 1;
    }

    @Override
    public List<Integer> in(Design design) {
      return List.of(
          Math.max(
              0, requireNonNullElse(design.well(well).orElseThrow().converted(), steps) - first));
    }

    @Override
    public Design with(Design design, List<Integer> chosen) {
      int step = first + chosen.get(0);
      return design.with(design.well(well).orElseThrow().convertedIn(step < steps ? step : null));
    }
  }

  @Override
  public Level.Variables level() {
    return Level.Variables.COMPLETIONS;
  }

  @Override
  public long variables(Study study) {
    return study.wells().stream().filter(Well::isConvertible).count();
  }

  @Override
  public String lack() {
    return "give a producer 'convert'";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    List<ChoiceSpace.Choice> free = new ArrayList<>();
    for (WellPlan plan : start.wells()) {
      Well well = study.well(plan.name());
      if (well.isConvertible() && !plan.injectsIn(study.stepsPassed() - 1)) {
        int first = Math.max(study.stepsPassed(), Repairs.earliestConversion(well, start, study));
        free.add(new When(well.name(), first, study.schedule().controlSteps()));
      }
    }
    free.removeIf(choice -> choice.options() < 2);
    return new ChoiceSpace(free, level(), start, UnaryOperator.identity());
  }

  @Override
  public List<String> violations(Design design, Study study, Footprint footprint) {
    return design.wells().stream()
        .filter(plan -> isTooEarly(plan, design, study))
        .map(plan -> plan.name() + " is converted before it is drilled")
        .toList();
  }

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    Integer step = plan.converted();
    return step == null || !study.well(plan.name()).isConvertible()
        ? Map.of()
        : Map.of(KEY, study.dateOf(step).toString());
  }

  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    return design.editing(entries, (plan, entry) -> read(entry.get(KEY), plan, onDeck.study()));
  }

  /** Only the order of drilling, which is read later, tells whether a date is too early. */
  @Override
  public void check(Design design, Map<String, Entry> entries, Study study) {
    for (WellPlan plan : design.wells()) {
      if (isTooEarly(plan, design, study)) {
        int first = Repairs.earliestConversion(study.well(plan.name()), design, study);
        throw requireNonNull(entries.get(plan.name()))
            .get(KEY)
            .error(
                plan.name()
                    + " is drilled later than that. "
                    + (first < study.schedule().controlSteps()
                        ? "Convert it on " + study.dateOf(first) + " or later."
                        : "No control step begins after it opens."));
      }
    }
  }

  private static WellPlan read(Entry date, WellPlan usual, Study study) {
    if (!date.isGiven()) {
      return usual;
    } else if (!study.well(usual.name()).isConvertible()) {
      throw date.error(
          "The study does not let " + usual.name() + " be converted. Give it 'convert' there.");
    }
    int step = study.stepNearest(date.date());
    if (!study.dateOf(step).equals(date.date())) {
      throw date.error(
          "A well is converted at the start of a control step. The nearest is on "
              + study.dateOf(step)
              + ".");
    }
    return usual.convertedIn(step);
  }

  @Override
  public Optional<String> freedom(Well well) {
    return Optional.of("whether and when it becomes an injector")
        .filter(unused -> well.isConvertible());
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    return Decisions.listed(
        Decisions.changed(from, to, plan -> Optional.ofNullable(plan.converted())).stream()
            .filter(plan -> study.well(plan.name()).isConvertible())
            .toList(),
        plan ->
            plan.name()
                + (plan.converted() == null
                    ? " never converted"
                    : " converted on " + study.dateOf(plan.converted())));
  }

  private static boolean isTooEarly(WellPlan plan, Design design, Study study) {
    return plan.converted() != null
        && plan.converted() < Repairs.earliestConversion(study.well(plan.name()), design, study);
  }
}
