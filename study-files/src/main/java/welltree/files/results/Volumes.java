package welltree.files.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Production.WellTotals;
import welltree.engine.units.UnitSystem;

/**
 * What a plan produces and injects from its start until the field stops, in the deck's units.
 *
 * @param injected water
 * @param wells by name, the same for each well; none if the simulator does not tell, and absent
 *     from a well's own
 */
public record Volumes(
    double oil,
    double water,
    double gas,
    double injected,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double gasInjected,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, Volumes> wells) {

  /** The mean over realizations. A well that one of them lacks counts as idle there. */
  public static Volumes meanOf(List<Production> realizations, UnitSystem units) {
    Map<String, Volumes> wells = new TreeMap<>();
    for (Production production : realizations) {
      for (String name : production.wells().keySet()) {
        Function<Production, WellTotals> own =
            one -> one.wells().getOrDefault(name, WellTotals.NONE);
        wells.computeIfAbsent(name, unused -> mean(realizations, own, units));
      }
    }
    Volumes field = mean(realizations, one -> one.atHorizon().volumes(), units);
    boolean toldGas = realizations.stream().allMatch(one -> one.atHorizon().gasInjected() != null);
    return new Volumes(
        field.oil,
        field.water,
        field.gas,
        field.injected,
        toldGas ? field.gasInjected : null,
        wells);
  }

  /** As results.json has them. */
  public ObjectNode toJson() {
    return ResultsJson.tree(this);
  }

  private static Volumes mean(
      List<Production> realizations, Function<Production, WellTotals> part, UnitSystem units) {
    List<WellTotals> totals = realizations.stream().map(part).toList();
    return new Volumes(
        mean(totals, WellTotals::oil) / units.liquidVolume(),
        mean(totals, WellTotals::water) / units.liquidVolume(),
        mean(totals, WellTotals::gas) / units.gasVolume(),
        mean(totals, WellTotals::injected) / units.liquidVolume(),
        mean(totals, WellTotals::gasInjected) / units.gasVolume(),
        null);
  }

  private static double mean(List<WellTotals> totals, ToDoubleFunction<WellTotals> volume) {
    return totals.stream().mapToDouble(volume).sum() / totals.size();
  }
}
