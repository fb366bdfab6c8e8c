package welltree.dashboard.map;

import java.util.List;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellOperations;
import welltree.engine.field.Column;
import welltree.engine.field.Role;
import welltree.engine.geometry.MapAxes;
import welltree.engine.geometry.Vector;

/**
 * The grid from above, in the deck's units. Squares of {@code stride} by {@code stride} columns are
 * drawn as one block, so that a map's size is bounded however large the grid is.
 *
 * @param onMapAxes whether the coordinates are the map's, by MAPAXES, rather than the grid's own
 * @param x of each corner of the blocks, with i running fastest; {@code y} likewise
 * @param active the blocks that hold an active cell, with i running fastest
 * @param faults the deck's, as lines of points [x, y]
 * @param wells those of the deck
 */
public record FieldMap(
    int nx,
    int ny,
    int stride,
    boolean onMapAxes,
    List<Double> x,
    List<Double> y,
    List<Integer> active,
    List<Layer> layers,
    Surfaces surfaces,
    List<List<List<Double>>> faults,
    List<WellOfDeck> wells) {
  /** {@code injector} is its last role, and {@code columns} those of its connections. */
  public record WellOfDeck(String name, boolean injector, List<Column> columns) {
    static WellOfDeck of(DeckWell well) {
      List<WellControl> controls = new WellOperations(well.periods()).controls();
      return new WellOfDeck(
          well.name(),
          !controls.isEmpty() && controls.get(controls.size() - 1).role() == Role.INJECTOR,
          Stream.concat(
                  Stream.of(well.column()), well.connections().stream().map(Connection::column))
              .distinct()
              .toList());
    }
  }

  /** For each active block, the depths between which its active cells lie. */
  public record Surfaces(List<Double> top, List<Double> base) {}

  /**
   * A quantity to colour the map by.
   *
   * @param meaning how it is computed
   * @param values one for each active block
   */
  public record Layer(String name, String unit, String meaning, List<Double> values) {}

  public static FieldMap of(Reservoir reservoir) {
    return of(reservoir, Blocks.MOST);
  }

  static FieldMap of(Reservoir reservoir, int mostBlocks) {
    Blocks blocks = Blocks.of(reservoir.grid(), mostBlocks);
    MapAxes axes = reservoir.grid().mapAxes();
    double unit = reservoir.units().length();
    List<Vector> corners =
        blocks.corners().stream()
            .map(corner -> axes.toMap(new Vector(corner.x(), corner.y(), 0)))
            .toList();
    Layers layers = new Layers(reservoir, blocks);
    return new FieldMap(
        reservoir.grid().dimensions().nx(),
        reservoir.grid().dimensions().ny(),
        blocks.stride(),
        !axes.equals(MapAxes.OF_THE_GRID),
        corners.stream().map(corner -> hundredths(corner.x() / unit)).toList(),
        corners.stream().map(corner -> hundredths(corner.y() / unit)).toList(),
        blocks.active(),
        layers.all(),
        layers.surfaces(),
        LandOutlines.faultsOf(reservoir),
        reservoir.wells().stream().map(WellOfDeck::of).toList());
  }

  /** A coordinate or a depth, to as many digits as the page needs. */
  public static double hundredths(double value) {
    return Math.rint(100 * value) / 100;
  }
}
