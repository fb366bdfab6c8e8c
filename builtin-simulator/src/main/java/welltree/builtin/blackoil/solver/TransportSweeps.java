package welltree.builtin.blackoil.solver;

import java.util.BitSet;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;

/**
 * Solves transport over the field by nonlinear Gauss-Seidel. The first sweep follows the total
 * flow, which settles whatever moves with it. Later sweeps return only to the cells that a
 * neighbour has put out of balance, where gravity or capillarity moves a phase the other way.
 */
final class TransportSweeps {
  /** A cell is in balance within this share of its pores and its outflow. */
  private static final double TOLERANCE = 2e-3;

  /** A cell is solved to this share of that, so that a small change does not unsettle it again. */
  private static final double SOLVED_SHARE = 0.3;

  /** A cell smaller than this share of the median has the tolerance of one so large. */
  private static final double SMALL_CELL = 0.1;

  private static final int MOST_SWEEPS = 40;

  private final BlackOilModel model;
  private final FluidCell[] cells;
  private final double[] drive;
  private final CellTransport transport;
  private final double smallPores;
  private final int[] order;
  private final int[] path;
  private final int[] nextSide;
  private final int[] position;

  /** By position in the order, the cells that are not known to be in balance. */
  private final BitSet unsettled = new BitSet();

  TransportSweeps(BlackOilModel model, FieldState field, FaceFlows flows) {
    this.model = model;
    this.cells = field.cells;
    this.drive = flows.drive;
    transport = new CellTransport(model, field, flows);
    smallPores = SMALL_CELL * model.mesh.typicalPoreVolume / cells.length;
    order = new int[cells.length];
    path = new int[cells.length];
    nextSide = new int[cells.length];
    position = new int[cells.length];
  }

  /** Brings the saturations in line with the components, and the faces' flows with both. */
  void solve() {
    orderByFlow();
    for (int sweep = 0; sweep < MOST_SWEEPS && !unsettled.isEmpty(); sweep++) {
      if (sweep % 2 == 0) {
        for (int at = unsettled.nextSetBit(0); at >= 0; at = unsettled.nextSetBit(at + 1)) {
          visit(at);
        }
      } else {
        for (int at = unsettled.length() - 1; at >= 0; at = unsettled.previousSetBit(at - 1)) {
          visit(at);
        }
      }
    }
    coverDeficits();
  }

  /**
   * A small cell with a large flow may be left with less than nothing of a component. Its
   * neighbours have drawn that, and would never give it back by flow.
   */
  private void coverDeficits() {
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      if (cell.water < 0 || cell.oil < 0 || cell.gas < 0) {
        cover(index);
      }
    }
  }

  /** What the neighbours cannot give is owed by the largest of them, if that is larger. */
  private void cover(int index) {
    int largest = index;
    for (int side = model.firstSide[index]; side < model.firstSide[index + 1]; side++) {
      int neighbour = model.sideNeighbour[side];
      cells[index].borrowFrom(cells[neighbour]);
      largest = cells[neighbour].poreVolume > cells[largest].poreVolume ? neighbour : largest;
    }
    if (largest != index && cells[index].passDebtsTo(cells[largest])) {
      cover(largest);
    }
  }

  private void visit(int at) {
    unsettled.clear(at);
    int index = order[at];
    double tolerance = tolerance(cells[index]);
    if (cells[index].imbalance() > tolerance) {
      transport.solve(index, SOLVED_SHARE * tolerance);
      for (int side = model.firstSide[index]; side < model.firstSide[index + 1]; side++) {
        unsettled.set(position[model.sideNeighbour[side]]);
      }
    }
  }

  private double tolerance(FluidCell cell) {
    return TOLERANCE
        * model.leeway
        * (cell.poreVolume + smallPores + cell.waterOutflow + cell.oilOutflow + cell.gasOutflow);
  }

  /**
   * Lists each cell that is out of balance after those upstream of it, by a depth-first search that
   * cuts any cycle. The others come last, since few of them will be disturbed.
   */
  private void orderByFlow() {
    int end = cells.length;
    for (int cell = cells.length - 1; cell >= 0; cell--) {
      boolean balanced = cells[cell].imbalance() <= tolerance(cells[cell]);
      nextSide[cell] = balanced ? 0 : -1;
      if (balanced) {
        list(cell, --end);
      }
    }
    unsettled.clear();
    unsettled.set(0, end);
    int listed = 0;
    for (int root = 0; root < cells.length; root++) {
      if (nextSide[root] >= 0) {
        continue;
      }
      int top = 0;
      path[0] = root;
      nextSide[root] = model.firstSide[root];
      while (top >= 0) {
        int cell = path[top];
        int upstream = nextUpstream(cell);
        if (upstream < 0) {
          list(cell, listed++);
          top--;
        } else {
          path[++top] = upstream;
          nextSide[upstream] = model.firstSide[upstream];
        }
      }
    }
  }

  private void list(int cell, int at) {
    order[at] = cell;
    position[cell] = at;
  }

  /** The next neighbour that feeds a cell and has not been reached, or −1. */
  private int nextUpstream(int cell) {
    for (int side = nextSide[cell]; side < model.firstSide[cell + 1]; side++) {
      int neighbour = model.sideNeighbour[side];
      if (nextSide[neighbour] < 0 && drive[model.sideFace[side]] * (neighbour - cell) < 0) {
        nextSide[cell] = side + 1;
        return neighbour;
      }
    }
    return -1;
  }
}
