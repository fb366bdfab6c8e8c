package welltree.engine.decision;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Range;
import welltree.engine.input.Entry;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** What each group with a range, or the field, is to produce or inject in each control step. */
public final class GroupTargets implements Decision {
  /** Under a group in a design file. */
  public static final String KEY = "controls";

  /** One target's control steps from {@code first} on. */
  private record Targets(GroupTarget group, int first) implements RangeSpace.Series {
    @Override
    public Range range() {
      return group.range();
    }

    @Override
    public double fullyOpen() {
      return range().max();
    }

    @Override
    public List<Double> in(Design design) {
      return all(design).stream().skip(first).toList();
    }

    @Override
    public Design with(Design design, Map<Integer, Double> changes) {
      return design.withGroup(
          group.id(),
          Stream.concat(
                  all(design).stream().limit(first),
                  RangeSpace.changed(in(design), changes).stream())
              .toList());
    }

    private List<Double> all(Design design) {
      return requireNonNull(design.groups().get(group.id()));
    }
  }

  GroupTargets() {}

  /** The value of a design file's {@code groups}, in the deck's units. */
  public static Map<String, Object> writeGroups(Design design, Study study) {
    Map<String, Object> groups = new LinkedHashMap<>();
    for (GroupTarget group : in(design, study)) {
      double unit = group.unit(study.units());
      groups.put(
          group.id(),
          Map.of(
              KEY,
              valuesOf(group, design).stream()
                  .map(value -> DesignValues.written(value, unit))
                  .toList()));
    }
    return groups;
  }

  /** The design with what a design file says of one target. */
  public static Design readGroup(Design design, GroupTarget group, Entry controls, Study study) {
    List<Double> values = new ArrayList<>();
    for (Entry entry : DesignValues.byStep(controls, study)) {
      entry.require(entry.number() >= 0, "zero or more");
      values.add(DesignValues.read(entry.number(), group.range(), group.unit(study.units())));
    }
    return design.withGroup(group.id(), values);
  }

  @Override
  public Level.Variables level() {
    return Level.Variables.CONTROLS;
  }

  @Override
  public long variables(Study study) {
    return study.schedule().controlSteps()
        * study.groups().stream().filter(group -> !group.range().isFixed()).count();
  }

  @Override
  public String lack() {
    return "give one of 'groups' a range";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    return new RangeSpace(
        in(start, study).stream()
            .filter(
                group ->
                    !group.range().isFixed()
                        && study.stepsPassed() < study.schedule().controlSteps())
            .<RangeSpace.Series>map(group -> new Targets(group, study.stepsPassed()))
            .toList(),
        start,
        UnaryOperator.identity());
  }

  @Override
  public List<String> violations(Design design, Study study, Footprint footprint) {
    return in(design, study).stream()
        .filter(
            group ->
                valuesOf(group, design).stream()
                    .skip(study.stepsPassed())
                    .anyMatch(value -> DesignValues.isOutside(value, group.range())))
        .map(group -> "the target of " + group.id() + " is outside its range")
        .toList();
  }

  @Override
  public List<String> keys() {
    return List.of();
  }

  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    return Map.of();
  }

  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    return design;
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    return in(to, study).stream()
        .map(GroupTarget::id)
        .filter(id -> !Objects.equals(from.groups().get(id), to.groups().get(id)))
        .reduce((first, next) -> first + ", " + next)
        .map(ids -> "other targets for " + ids);
  }

  /** Those for which a design has values. */
  private static List<GroupTarget> in(Design design, Study study) {
    return study.groups().stream()
        .filter(group -> design.groups().containsKey(group.id()))
        .toList();
  }

  private static List<Double> valuesOf(GroupTarget group, Design design) {
    return requireNonNull(design.groups().get(group.id()));
  }
}
