package welltree.engine.drilling;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import welltree.engine.units.Units;

/** Finds orders of drilling that keep a study's rules, and says which rule another one breaks. */
public record DrillingOrders(Drilling drilling, double horizon) {

  /**
   * The base order, with as many optional wells as there is room for. What-ifs do not change it.
   */
  public List<String> base() {
    Drilling own = drilling.unrestricted();
    return new DrillingOrders(own, horizon).nearestTo(own.names(), Set.copyOf(own.names()));
  }

  /**
   * The order that follows a preference as far as the rules allow. It has every well that is not
   * optional, even if those do not fit, and the {@code wanted} ones for as long as they do.
   *
   * @param preference all wells, the most urgent first
   */
  public List<String> nearestTo(List<String> preference, Set<String> wanted) {
    Set<String> chosen = new HashSet<>();
    drilling.wells().stream()
        .filter(well -> !well.optional() || drilling.turns().containsKey(well.name()))
        .forEach(well -> addWithPredecessors(well.name(), chosen));
    for (String well : preference) {
      if (wanted.contains(well) && !chosen.contains(well)) {
        Set<String> more = new HashSet<>(chosen);
        addWithPredecessors(well, more);
        if (violations(arranged(more, preference)).isEmpty()) {
          chosen.addAll(more);
        }
      }
    }
    return arranged(chosen, preference);
  }

  /** One clause for each rule that an order breaks. */
  public List<String> violations(List<String> order) {
    List<String> found = new ArrayList<>();
    if (order.size() > drilling.maxWells()) {
      found.add(
          "%d wells are drilled, and drilling.max-wells is %d"
              .formatted(order.size(), drilling.maxWells()));
    }
    for (Platform platform : drilling.paths().platforms()) {
      // A well that needs no rig has its slot from the start.
      long needed =
          platform.wells().stream()
              .filter(well -> order.contains(well) || drilling.well(well).isEmpty())
              .count();
      if (needed > platform.slots()) {
        found.add(
            "%d wells need a slot of %s, which has %d"
                .formatted(needed, platform.name(), platform.slots()));
      }
    }
    for (int index = 0; index < order.size(); index++) {
      WellToDrill well = drilling.well(order.get(index)).orElseThrow();
      for (String first : well.after()) {
        if (!order.subList(0, index).contains(first)) {
          found.add(first + " must be drilled before " + well.name());
        }
      }
      int turn = drilling.turns().getOrDefault(well.name(), index + 1);
      if (turn != index + 1) {
        found.add(well.name() + " has been drilled as number " + turn);
      }
    }
    drilling.schedule(order).stream()
        .filter(job -> job.end() >= horizon)
        .map(this::tooLate)
        .forEach(found::add);
    return found;
  }

  private String tooLate(DrillingJob job) {
    return "%s would be finished on %s, which is %d days too late to open before the horizon"
        .formatted(
            job.well(), drilling.dateAt(job.end()), 1 + (long) ((job.end() - horizon) / Units.DAY));
  }

  /** A predecessor that a what-if has dropped stays out, and the order then breaks a rule. */
  private void addWithPredecessors(String name, Set<String> chosen) {
    drilling
        .well(name)
        .filter(well -> !drilling.dropped().contains(name) && chosen.add(name))
        .ifPresent(well -> well.after().forEach(first -> addWithPredecessors(first, chosen)));
  }

  /** Each turn goes to the well that has had it, or else to the most urgent that can be begun. */
  private List<String> arranged(Set<String> chosen, List<String> preference) {
    List<WellToDrill> waiting =
        preference.stream()
            .filter(chosen::contains)
            .map(name -> drilling.well(name).orElseThrow())
            .collect(toCollection(ArrayList::new));
    Map<String, Integer> turns = drilling.turns();
    List<String> order = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Integer turn = order.size() + 1;
      Stream<WellToDrill> due =
          waiting.stream().filter(well -> turn.equals(turns.get(well.name())));
      Stream<WellToDrill> ready =
          waiting.stream()
              .filter(well -> !turns.containsKey(well.name()) && order.containsAll(well.after()));
      WellToDrill next = Stream.concat(due, ready).findFirst().orElse(waiting.get(0));
      waiting.remove(next);
      order.add(next.name());
    }
    return order;
  }
}
