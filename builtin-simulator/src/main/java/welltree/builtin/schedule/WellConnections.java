package welltree.builtin.schedule;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.WellSegments;

/**
 * How a well meets the mesh in one period.
 *
 * @param open from the heel to the toe
 * @param completions for each of those, the number of the completion that it belongs to
 * @param openings by completion, how often the schedule has opened its connections
 * @param referenceDepth where the bottom-hole pressure is measured
 * @param crossflow whether a connection may flow against the well's direction
 * @param segments null for a plain well
 */
public record WellConnections(
    List<CellConnection> open,
    List<Integer> completions,
    Map<Integer, Integer> openings,
    double referenceDepth,
    boolean crossflow,
    @Nullable WellSegments segments) {
  public WellConnections {
    open = List.copyOf(open);
    completions = List.copyOf(completions);
    openings = Map.copyOf(openings);
  }

  /** The open connections of some completions. */
  public List<CellConnection> within(IntPredicate completion) {
    return IntStream.range(0, open.size())
        .filter(k -> completion.test(completions.get(k)))
        .mapToObj(open::get)
        .toList();
  }
}
