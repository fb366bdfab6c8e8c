package welltree.persistence.study;

import java.time.Duration;
import java.util.List;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;

/**
 * The base case on one simulator. Its production is kept so that other prices can value it.
 *
 * @param simulations one for each realization, as are the {@code forecasts}
 * @param took the longest of them
 */
public record BaseCase(List<String> simulations, List<Forecast> forecasts, Duration took) {
  public BaseCase {
    simulations = List.copyOf(simulations);
    forecasts = List.copyOf(forecasts);
  }

  public List<Production> productions() {
    return forecasts.stream().map(Forecast::production).toList();
  }
}
