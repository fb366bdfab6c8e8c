package welltree.builtin.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.Perforations;
import welltree.bridge.wells.WellState;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.Rock;
import welltree.builtin.wells.CellConnection;

/** Puts wells in a deck's active cells. Immutable. */
public record Completions(Reservoir reservoir, ActiveCells cells, Rock rock, WellMapping mapping) {

  public Completions with(WellMapping other) {
    return new Completions(reservoir, cells, rock, other);
  }

  private double referenceDepth(WellState well) {
    Double given = well.specification().referenceDepth();
    if (given != null) {
      return given;
    }
    List<Perforations.Perforation> early =
        well.perforations().all().subList(0, well.specification().firstAmong());
    return Perforations.inOrder(early, well, reservoir.grid()).stream()
        .findFirst()
        .map(top -> reservoir.grid().corners(gridCell(top.connection())).depth())
        .orElse(0.0);
  }

  /** Leaves out the connections that are shut, or in rock so tight that nothing can flow. */
  WellConnections of(WellState well) {
    List<CellConnection> open = new ArrayList<>();
    List<Integer> completions = new ArrayList<>();
    Map<Integer, Integer> openings = new HashMap<>();
    for (Perforations.Perforation perforation :
        Perforations.inOrder(well.perforations().all(), well, reservoir.grid())) {
      openings.merge(perforation.completion(), perforation.openings(), Integer::sum);
      int cell = gridCell(perforation.connection());
      double factor =
          perforation.open() ? rock.connectionFactor(cell, perforation.connection()) : 0;
      if (factor > 0) {
        open.add(new CellConnection(cells.number(cell), factor));
        completions.add(perforation.completion());
      }
    }
    return mapping.of(
        new WellConnections(
            open,
            completions,
            openings,
            referenceDepth(well),
            well.specification().crossflow(),
            well.segments().isEmpty()
                ? null
                : SegmentKeywords.of(well.segments(), reservoir, cells)));
  }

  /** The cells of the mesh to which a well has a connection, open or not. */
  List<Integer> cellsOf(WellState well) {
    return well.perforations().all().stream()
        .map(perforation -> cells.number(gridCell(perforation.connection())))
        .filter(cell -> cell >= 0)
        .map(mapping::cellOf)
        .toList();
  }

  private int gridCell(Connection connection) {
    return connection.cellIn(reservoir.grid().dimensions());
  }
}
