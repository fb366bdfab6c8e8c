package welltree.builtin.schedule;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.Perforations;
import welltree.bridge.wells.WellState;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.Rock;
import welltree.builtin.wells.CellConnection;

/** Puts wells in a deck's active cells. Immutable. */
public record Completions(Reservoir reservoir, ActiveCells cells, Rock rock) {

  /** That of a well's first connection; null while it has none in an active cell. */
  @Nullable Double topOf(WellState well) {
    return inOrder(well).stream()
        .findFirst()
        .map(top -> reservoir.grid().corners(gridCell(top.connection())).depth())
        .orElse(null);
  }

  /** Leaves out the connections that are shut, or in rock so tight that nothing can flow. */
  WellConnections of(WellState well, double defaultDepth) {
    List<CellConnection> open = new ArrayList<>();
    List<Integer> completions = new ArrayList<>();
    for (Perforations.Perforation perforation : inOrder(well)) {
      int cell = gridCell(perforation.connection());
      double factor =
          perforation.open() ? rock.connectionFactor(cell, perforation.connection()) : 0;
      if (factor > 0) {
        open.add(new CellConnection(cells.number(cell), factor));
        completions.add(perforation.completion());
      }
    }
    return new WellConnections(
        open,
        completions,
        requireNonNullElse(well.specification().referenceDepth(), defaultDepth),
        well.specification().crossflow(),
        well.segments().isEmpty() ? null : SegmentKeywords.of(well.segments(), reservoir, cells));
  }

  private List<Perforations.Perforation> inOrder(WellState well) {
    return Perforations.inOrder(well.perforations().all(), well, reservoir.grid());
  }

  private int gridCell(Connection connection) {
    return connection.cellIn(reservoir.grid().dimensions());
  }
}
