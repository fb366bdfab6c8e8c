package welltree.files.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.risk.Valuation;

/**
 * How a plan's NPV varies over the realizations, on the simulator of the search. As with reserves,
 * P90 is the low case: nine in ten realizations reach it.
 *
 * @param searchNpv the NPV over the realizations of the search; null if those are all
 */
public record Spread(
    double p10,
    double p50,
    double p90,
    double mean,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double searchNpv,
    List<Realization> realizations) {
  public record Realization(
      String name, double npv, @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean unseen) {}

  /** Null for a study without realizations. */
  public static @Nullable Spread of(Valuation valuation, Ensemble ensemble) {
    if (ensemble.names().isEmpty()) {
      return null;
    }
    List<Double> npvs = valuation.realizations();
    return new Spread(
        valuation.exceededBy(0.1),
        valuation.exceededBy(0.5),
        valuation.exceededBy(0.9),
        Objective.MEAN.of(npvs),
        valuation.searched() == null ? null : valuation.asSearched().npv(),
        IntStream.range(0, npvs.size())
            .mapToObj(
                index ->
                    new Realization(
                        ensemble.names().get(index), npvs.get(index), ensemble.isUnseen(index)))
            .toList());
  }
}
