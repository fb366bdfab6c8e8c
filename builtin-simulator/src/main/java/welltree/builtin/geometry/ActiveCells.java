package welltree.builtin.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Dimensions;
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

  public Corners corners(int cell) {
    return reservoir.grid().corners(gridCell[cell]);
  }

  /** An array that the deck must give, for the active cells, in SI and not negative. */
  public double[] property(String name, double unit) {
    return property(name, unit, Double.NaN);
  }

  /** The same for an array that has a default. */
  public double[] property(String name, double unit, double byDefault) {
    double[] values = new double[gridCell.length];
    Optional<double[]> given = reservoir.grid().properties().values(name);
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = unit * (given.isPresent() ? given.get()[gridCell[cell]] : byDefault);
      if (!(values[cell] >= 0)) {
        throw error(name, cell, "is missing or negative", "Give it a value in every active cell.");
      }
    }
    return values;
  }

  /** Each cell's entry of {@code regions}, by an array of region numbers such as SATNUM. */
  public <T> List<T> byRegion(String name, List<T> regions) {
    double[] numbers = property(name, 1, 1);
    List<T> entries = new ArrayList<>(numbers.length);
    for (int cell = 0; cell < numbers.length; cell++) {
      int region = (int) numbers[cell];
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
