package welltree.engine.simulation;

import java.util.List;

/** A result that counts, with whatever the user should know about how it came about. */
public record Forecast(Production production, List<String> warnings) {
  public Forecast {
    warnings = List.copyOf(warnings);
  }

  public static Forecast of(Production production) {
    return new Forecast(production, List.of());
  }
}
