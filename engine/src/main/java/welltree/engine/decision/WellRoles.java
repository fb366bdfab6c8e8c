package welltree.engine.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Past;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.input.Entry;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** Whether each new well of {@code role: either} is drilled as a producer or as an injector. */
final class WellRoles implements Decision {
  private static final String KEY = "role";

  private record Injects(String well) implements ChoiceSpace.Choice {
    @Override
    public int options() {
      return 2;
    }

    @Override
    public List<Integer> in(Design design) {
      return List.of(design.well(well).orElseThrow().injectsIn(0) ? 1 : 0);
    }

    @Override
    public Design with(Design design, List<Integer> chosen) {
      return design.with(
          design.well(well).orElseThrow().convertedIn(chosen.get(0) == 1 ? 0 : null));
    }
  }

  @Override
  public Level.Variables level() {
    return Level.Variables.PLACEMENT;
  }

  @Override
  public long variables(Study study) {
    return study.wells().stream().filter(Well::hasEitherRole).count();
  }

  @Override
  public String lack() {
    return "give a new well 'role: either'";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    Past past = study.drilling().past();
    return new ChoiceSpace(
        start.wells().stream()
            .map(WellPlan::name)
            .filter(well -> study.well(well).hasEitherRole() && !past.hasBegun(well))
            .<ChoiceSpace.Choice>map(Injects::new)
            .toList(),
        level(),
        start,
        UnaryOperator.identity());
  }

  @Override
  public List<String> keys() {
    return List.of(KEY);
  }

  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    return study.well(plan.name()).hasEitherRole() ? Map.of(KEY, roleOf(plan)) : Map.of();
  }

  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    return design.editing(entries, (plan, entry) -> read(entry.get(KEY), plan, onDeck.study()));
  }

  private static WellPlan read(Entry role, WellPlan usual, Study study) {
    if (!role.isGiven()) {
      return usual;
    } else if (!study.well(usual.name()).hasEitherRole()) {
      throw role.error(
          "The study settles the role of " + usual.name() + ". Give it 'role: either' there.");
    }
    boolean injects = role.text().strip().equalsIgnoreCase("injector");
    role.require(
        injects || role.text().strip().equalsIgnoreCase("producer"), "producer or injector");
    return usual.convertedIn(injects ? 0 : null);
  }

  @Override
  public Optional<String> freedom(Well well) {
    return Optional.of("its role").filter(unused -> well.hasEitherRole());
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    return Decisions.listed(
        Decisions.changed(from, to, WellRoles::roleOf).stream()
            .filter(plan -> study.well(plan.name()).hasEitherRole())
            .toList(),
        plan -> plan.name() + " as " + roleOf(plan));
  }

  private static String roleOf(WellPlan plan) {
    return plan.injectsIn(0) ? "injector" : "producer";
  }
}
