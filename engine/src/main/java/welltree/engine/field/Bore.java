package welltree.engine.field;

import java.util.List;

/**
 * How a well is completed, wherever it stands.
 *
 * @param layers the completed layers, counted from 1, ascending
 * @param diameter in metres
 */
public record Bore(List<Integer> layers, double diameter) {
  public Bore {
    layers = List.copyOf(layers);
  }
}
