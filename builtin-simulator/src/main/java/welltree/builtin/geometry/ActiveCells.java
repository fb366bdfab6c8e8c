package welltree.builtin.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.builtin.linear.Buckets;
import welltree.builtin.linear.Network;
import welltree.engine.input.BadInputException;

/**
 * Numbers the active cells along diagonal planes of the grid. Cells that follow each other are then
 * no neighbours, so a sweep need not wait for one before it starts on the next.
 */
public final class ActiveCells {
  private final Reservoir reservoir;
  private final int[] gridCell;
  private final int[] number;
  private final Map<Integer, AquiferCell> aquiferCells = new LinkedHashMap<>();

  public ActiveCells(Reservoir reservoir) {
    this.reservoir = reservoir;
    Dimensions size = reservoir.grid().dimensions();
    int[] active = IntStream.range(0, size.cells()).filter(reservoir.grid()::isActive).toArray();
    int[] plane =
        Arrays.stream(active)
            .map(cell -> cell % size.nx() + cell / size.nx() % size.ny() + cell / size.columns())
            .toArray();
    gridCell = Network.select(active, Buckets.of(plane, size.nx() + size.ny() + size.nz()).members);
    number = new int[size.cells()];
    Arrays.fill(number, -1);
    for (int cell = 0; cell < gridCell.length; cell++) {
      number[gridCell[cell]] = cell;
    }
    for (AquiferCell aquifer : AquiferCell.allOf(reservoir)) {
      aquiferCells.put(number[aquifer.gridCell()], aquifer);
    }
  }

  Grid grid() {
    return reservoir.grid();
  }

  public Dimensions dimensions() {
    return grid().dimensions();
  }

  public int count() {
    return gridCell.length;
  }

  /** The grid's index of an active cell. */
  public int gridCell(int cell) {
    return gridCell[cell];
  }

  /** The number of a cell of the grid, or −1 if it is inactive. */
  public int number(int gridCell) {
    return number[gridCell];
  }

  /** A numerical aquifer's cell lies at the aquifer's depth. */
  public Corners corners(int cell) {
    Corners corners = reservoir.grid().corners(gridCell[cell]);
    AquiferCell aquifer = aquiferCells.get(cell);
    return aquifer == null ? corners : corners.movedTo(aquifer.depth());
  }

  /** In m³, at the rock's reference pressure. */
  double poreVolume(int cell) {
    AquiferCell aquifer = aquiferCells.get(cell);
    return aquifer == null ? reservoir.grid().poreVolume(gridCell[cell]) : aquifer.poreVolume();
  }

  /** Whether a cell of the grid is active, and no part of a numerical aquifer. */
  boolean isReservoir(int gridCell) {
    return gridCell >= 0 && number[gridCell] >= 0 && !aquiferCells.containsKey(number[gridCell]);
  }

  /** The cells that stand for numerical aquifers, by their number, in the deck's order. */
  public Map<Integer, AquiferCell> aquiferCells() {
    return Collections.unmodifiableMap(aquiferCells);
  }

  /** Whether the deck gives an array. */
  public boolean has(String name) {
    return reservoir.grid().properties().names().containsKey(name);
  }

  /** An array that the deck must give, for the active cells, in SI and not negative. */
  public double[] property(String name, double unit) {
    return property(name, unit, Double.NaN);
  }

  /** The same for an array that has a default. */
  public double[] property(String name, double unit, double byDefault) {
    double[] all = gridProperty(name, unit, byDefault);
    return Arrays.stream(gridCell).mapToDouble(cell -> all[cell]).toArray();
  }

  /** The same for every cell of the grid. Only the active ones need a value. */
  double[] gridProperty(String name, double unit, double byDefault) {
    double[] values = reservoir.grid().properties().values(name).orElseGet(() -> new double[0]);
    double[] inSi = new double[number.length];
    for (int cell = 0; cell < inSi.length; cell++) {
      inSi[cell] = unit * (values.length > 0 ? values[cell] : byDefault);
      if (number[cell] >= 0 && !(inSi[cell] >= 0)) {
        throw error(
            name, number[cell], "is missing or negative", "Give it a value in every active cell.");
      }
    }
    return inSi;
  }

  /** Each cell's entry of {@code regions}, by an array of region numbers such as SATNUM. */
  public <T> List<T> byRegion(String name, List<T> regions) {
    double[] numbers = property(name, 1, 1);
    List<T> entries = new ArrayList<>(numbers.length);
    for (int cell = 0; cell < numbers.length; cell++) {
      AquiferCell aquifer = aquiferCells.get(cell);
      int region =
          aquifer == null ? (int) numbers[cell] : aquifer.region(name, (int) numbers[cell]);
      if (region < 1 || region > regions.size()) {
        throw error(
            name,
            cell,
            "is " + region,
            "The deck has data for regions 1 to " + regions.size() + ".");
      }
      entries.add(regions.get(region - 1));
    }
    return entries;
  }

  /** An error in one cell's value of an array. */
  public BadInputException error(String name, int cell, String problem, String remedy) {
    String place = reservoir.grid().dimensions().describe(gridCell[cell]);
    return reservoir.deck().error(name + " " + problem + " in cell " + place + ". " + remedy);
  }
}
