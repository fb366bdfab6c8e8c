package welltree.engine.decision;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Capacity;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.input.Entry;
import welltree.engine.study.Level;
import welltree.engine.study.Repairs;
import welltree.engine.study.Study;

/** Which wells are open in each control step, where only so many can be. */
final class ShutIns implements Decision {
  private static final String KEY = "open";

  /** One well's control steps from {@code first} on. The second option is to be open. */
  private record IsOpen(String well, int first) implements ChoiceSpace.Choice {
    @Override
    public int options() {
      return 2;
    }

    @Override
    public List<Integer> in(Design design) {
      return flags(design.well(well).orElseThrow()).stream().skip(first).toList();
    }

    @Override
    public Design with(Design design, List<Integer> chosen) {
      WellPlan plan = design.well(well).orElseThrow();
      return design.with(
          opened(plan, Stream.concat(flags(plan).stream().limit(first), chosen.stream()).toList()));
    }
  }

  @Override
  public Level.Variables level() {
    return Level.Variables.CONTROLS;
  }

  @Override
  public long variables(Study study) {
    return (long) study.schedule().controlSteps() * sharing(study).size();
  }

  @Override
  public String lack() {
    return "set 'constraints.max-open'";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    return new ChoiceSpace(
        sharing(study).stream()
            .filter(
                well ->
                    start.well(well).isPresent()
                        && study.stepsPassed() < study.schedule().controlSteps())
            .<ChoiceSpace.Choice>map(well -> new IsOpen(well, study.stepsPassed()))
            .toList(),
        level(),
        start,
        design -> Repairs.fewEnoughOpen(design, study));
  }

  @Override
  public List<String> violations(Design design, Study study, Footprint footprint) {
    Capacity.OpenWells limit = study.constraints().capacity().maxOpen();
    return limit == null
        ? List.of()
        : IntStream.range(study.stepsPassed(), study.schedule().controlSteps())
            .filter(step -> limit.openIn(step, design).size() > limit.count())
            .mapToObj(
                step ->
                    "more than %s of %s are open in step %s"
                        .formatted(limit.count(), String.join(", ", limit.wells()), step + 1))
            .limit(1)
            .toList();
  }

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    return sharing(study).contains(plan.name()) || !plan.interventions().shutIn().isEmpty()
        ? Map.of(KEY, flags(plan))
        : Map.of();
  }

  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    return design.editing(
        entries,
        (plan, entry) ->
            entry.get(KEY).isGiven()
                ? opened(
                    plan,
                    DesignValues.byStep(entry.get(KEY), onDeck.study()).stream()
                        .map(flag -> flag.integer(0, 1))
                        .toList())
                : plan);
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    return Decisions.listed(
        Decisions.changed(from, to, plan -> plan.interventions().shutIn()),
        plan -> {
          List<Integer> steps = plan.interventions().shutIn();
          return plan.name()
              + (steps.isEmpty()
                  ? " always open"
                  : steps.stream()
                      .map(step -> Integer.toString(step + 1))
                      .collect(joining(" + ", " shut in step ", "")));
        });
  }

  private static List<String> sharing(Study study) {
    return study.constraints().capacity().sharing();
  }

  /** By control step, 1 if the well is open and 0 if not. */
  private static List<Integer> flags(WellPlan plan) {
    return IntStream.range(0, plan.controls().size())
        .mapToObj(step -> plan.interventions().shutIn().contains(step) ? 0 : 1)
        .toList();
  }

  private static WellPlan opened(WellPlan plan, List<Integer> flags) {
    return plan.shutIn(
        IntStream.range(0, flags.size()).filter(step -> flags.get(step) == 0).boxed().toList());
  }
}
