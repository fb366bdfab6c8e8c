package welltree.engine.field;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of a well that a plan opens, shuts or chokes as one.
 *
 * @param layers none for one of the well's equal intervals
 * @param usual how the base case has it
 */
public record Zone(String name, List<Integer> layers, Usual usual) {
  public enum Usual {
    /** Open since the history, so that keeping it open costs nothing. */
    PERFORATED,
    /** Perforated when the well is drilled. */
    PLANNED,
    SHUT
  }

  public Zone {
    layers = List.copyOf(layers);
  }

  /** So many equal intervals, named by their numbers. */
  public static List<Zone> intervals(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> new Zone(Integer.toString(number), List.of(), Usual.PLANNED))
        .toList();
  }

  /** In the base case. */
  public double opening() {
    return usual == Usual.SHUT ? 0 : 1;
  }
}
