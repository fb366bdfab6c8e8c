package welltree.engine.decision;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.WellToDrill;
import welltree.engine.field.Footprint;
import welltree.engine.input.Entry;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** Which wells the rigs drill, and in which order. */
final class DrillingOrder implements Decision {
  @Override
  public Level.Variables level() {
    return Level.Variables.DRILLING;
  }

  /** Each well's turn, unless it is alone, and whether each optional one is drilled. */
  @Override
  public long variables(Study study) {
    List<WellToDrill> wells = study.drilling().wells();
    return (wells.size() > 1 ? wells.size() : 0)
        + wells.stream().filter(WellToDrill::optional).count();
  }

  @Override
  public String lack() {
    return "no order can be chosen. Give two or more wells 'drill: true'";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    return new DrillingSpace(study, start);
  }

  @Override
  public List<String> violations(Design design, Study study, Footprint footprint) {
    return study.drillingOrders().violations(design.drillingOrder());
  }

  /** The day follows from the order. It is allowed, so that a solution can be read. */
  @Override
  public List<String> keys() {
    return List.of("order", "opens");
  }

  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    Map<String, Object> values = new LinkedHashMap<>();
    Integer order = plan.order();
    if (order != null) {
      Drilling drilling = study.drilling();
      values.put("order", order);
      values.put(
          "opens",
          drilling.dateAt(requireNonNull(drilling.openings(design).get(plan.name()))).toString());
    }
    return values;
  }

  /** Wells without an {@code order} take the turns that are left, in the base order. */
  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    Study study = onDeck.study();
    List<String> all = study.drilling().names();
    Map<Integer, String> byTurn = new TreeMap<>();
    for (Map.Entry<String, Entry> well : new TreeMap<>(entries).entrySet()) {
      Entry order = well.getValue().get("order");
      if (!order.isGiven()) {
        continue;
      }
      if (!all.contains(well.getKey())) {
        throw order.error(
            well.getKey() + " is not drilled by a rig. Give it 'drill: true' in the study.");
      }
      String other = byTurn.put(order.integer(1, all.size()), well.getKey());
      if (other != null) {
        throw order.error(other + " has this turn too. Give each well its own.");
      }
    }
    int turn = 1;
    for (String well :
        Stream.concat(study.drillingOrders().base().stream(), all.stream()).toList()) {
      if (design.well(well).isPresent() && !byTurn.containsValue(well)) {
        while (byTurn.containsKey(turn)) {
          turn++;
        }
        byTurn.put(turn, well);
      }
    }
    return design.numbered(List.copyOf(byTurn.values()));
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    List<String> order = to.drillingOrder();
    return Optional.of("drilling in the order " + String.join(", ", order))
        .filter(unused -> !order.isEmpty() && !order.equals(from.drillingOrder()));
  }
}
