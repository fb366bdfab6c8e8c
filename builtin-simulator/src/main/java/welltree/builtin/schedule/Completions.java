package welltree.builtin.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Perforations;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.Rock;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.wells.CellConnection;
import welltree.engine.field.Column;

/** Puts wells in a deck's active cells. Immutable. */
public final class Completions {
  private final Reservoir reservoir;
  private final ActiveCells cells;
  private final Rock rock;
  private final double[] saturationRegions;

  public Completions(Reservoir reservoir, ActiveCells cells, Rock rock) {
    this.reservoir = reservoir;
    this.cells = cells;
    this.rock = rock;
    saturationRegions = cells.property("SATNUM", 1, 1);
  }

  /** Leaves out the connections that are shut, or in rock so tight that nothing can flow. */
  WellConnections of(
      List<Perforations.Perforation> ordered,
      double referenceDepth,
      boolean crossflow,
      List<DeckWell.Segments> segments) {
    List<CellConnection> open = new ArrayList<>();
    List<Integer> completions = new ArrayList<>();
    for (Perforations.Perforation perforation : ordered) {
      int cell = gridCell(perforation.connection());
      double factor =
          perforation.open() ? rock.connectionFactor(cell, perforation.connection()) : 0;
      if (factor > 0) {
        requireModelled(perforation.connection(), cell);
        open.add(new CellConnection(cells.number(cell), factor));
        completions.add(perforation.completion());
      }
    }
    return new WellConnections(
        open,
        completions,
        referenceDepth,
        crossflow,
        segments.isEmpty() ? null : SegmentKeywords.of(segments, reservoir, cells));
  }

  /** The connections in active cells, from the heel to the toe as COMPORD defines that. */
  List<Perforations.Perforation> inOrder(
      List<Perforations.Perforation> given, Column head, String order) {
    List<Perforations.Perforation> rest = new ArrayList<>(given);
    rest.removeIf(perforation -> cells.number(gridCell(perforation.connection())) < 0);
    if (order.equals("INPUT")) {
      return rest;
    }
    Map<Perforations.Perforation, Double> depths = new HashMap<>();
    rest.forEach(perforation -> depths.put(perforation, depthOf(perforation.connection())));
    ToDoubleFunction<Perforations.Perforation> depth =
        perforation -> requireNonNull(depths.get(perforation));
    if (order.equals("DEPTH")) {
      rest.sort(Comparator.comparingDouble(depth));
      return rest;
    }
    // TRACK: each connection is the nearest to the one before it.
    List<Perforations.Perforation> track = new ArrayList<>();
    while (!rest.isEmpty()) {
      Perforations.Perforation last = track.isEmpty() ? null : track.get(track.size() - 1);
      Column from = last == null ? head : last.connection().column();
      double fromDepth = last == null ? 0 : depth.applyAsDouble(last);
      Perforations.Perforation nearest =
          Collections.min(
              rest,
              Comparator.<Perforations.Perforation>comparingDouble(
                      next -> from.cellsTo(next.connection().column()))
                  .thenComparingDouble(next -> Math.abs(depth.applyAsDouble(next) - fromDepth)));
      rest.remove(nearest);
      track.add(nearest);
    }
    return track;
  }

  double depthOf(Connection connection) {
    return reservoir.grid().corners(gridCell(connection)).depth();
  }

  private void requireModelled(Connection connection, int cell) {
    boolean ownTable =
        connection.saturationTable() == 0
            || connection.saturationTable() == saturationRegions[cells.number(cell)];
    if (!ownTable || (connection.dFactor() != 0 && reservoir.deck().declares("GAS"))) {
      String item =
          ownTable ? "the D-factor (COMPDAT item 12)" : "the saturation table (COMPDAT item 7)";
      throw reservoir
          .deck()
          .error(
              SupportedKeywords.notModelled(
                  item
                      + " of the connection in cell "
                      + reservoir.grid().dimensions().describe(cell)));
    }
  }

  private int gridCell(Connection connection) {
    return connection.cellIn(reservoir.grid().dimensions());
  }
}
