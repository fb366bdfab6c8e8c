package welltree.builtin.blackoil.solver;

import static welltree.builtin.blackoil.state.FaceFlows.DRIVE;
import static welltree.builtin.blackoil.state.FaceFlows.STRIDE;

import java.util.Arrays;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FluidCell;

/**
 * Solves transport over the field by nonlinear Gauss-Seidel. The first sweep follows the total flow,
 * which settles whatever moves with it. Later sweeps return only to the cells that a neighbour has
 * put out of balance, where gravity or capillarity moves a phase the other way.
 */
final class TransportSweeps {
  /** A cell is in balance within this share of its pores and its outflow. */
  private static final double TOLERANCE = Tune.of("ttol", 2e-3);

  /** A cell is solved to this share of that, so that a small change does not unsettle it again. */
  private static final double SOLVED_SHARE = Tune.of("tsolved", 0.3);

  /** A cell smaller than this share of the median has the tolerance of one so large. */
  private static final double SMALL_CELL = Tune.of("tsmall", 0.1);

  private static final int MOST_SWEEPS = (int) Tune.of("sweeps", 40);
  private static final boolean ALT = Tune.of("alt", 1) > 0;

  private final BlackOilModel model;
  private final FluidCell[] cells;
  private final double[] faces;
  private final CellTransport transport;
  private final double smallPores;
  private final int[] order;
  private final int[] path;
  private final int[] nextSide;
  private final boolean[] disturbed;

  TransportSweeps(BlackOilModel model, FluidCell[] cells, FaceFlows flows) {
    this.model = model;
    this.cells = cells;
    this.faces = flows.values;
    transport = new CellTransport(model, cells, flows);
    smallPores = SMALL_CELL * model.mesh.typicalPoreVolume / cells.length;
    order = new int[cells.length];
    path = new int[cells.length];
    nextSide = new int[cells.length];
    disturbed = new boolean[cells.length];
  }

  /** Brings the saturations in line with the components, and the faces' flows with both. */
  void solve() {
    long t0 = Tune.now();
    orderByFlow();
    Tune.time(2, t0);
    t0 = Tune.now();
    Arrays.fill(disturbed, true);
    int solved = 1;
    StringBuilder log = new StringBuilder("     sweeps");
    for (int sweep = 0; sweep < MOST_SWEEPS && solved > 0; sweep++) {
      solved = sweep(ALT && sweep % 2 == 1);
      Tune.count[1] += solved;
      log.append(" ").append(solved);
    }
    if (Tune.LOG > 1) System.out.println(log);
    Tune.time(3, t0);
  }

  private int sweep(boolean backwards) {
    int solved = 0;
    for (int position = 0; position < order.length; position++) {
      int index = order[backwards ? order.length - 1 - position : position];
      if (disturbed[index]) {
        disturbed[index] = false;
        FluidCell cell = cells[index];
        double tolerance =
            TOLERANCE
                * (cell.poreVolume + smallPores + cell.waterOutflow + cell.oilOutflow + cell.gasOutflow);
        if (cell.imbalance() > tolerance) {
          transport.solve(index, SOLVED_SHARE * tolerance, disturbed);
          solved++;
        }
      }
    }
    return solved;
  }

  /** Lists each cell after those upstream of it, by a depth-first search that cuts any cycle. */
  private void orderByFlow() {
    Arrays.fill(nextSide, -1);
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
          order[listed++] = cell;
          top--;
        } else {
          path[++top] = upstream;
          nextSide[upstream] = model.firstSide[upstream];
        }
      }
    }
  }

  /** The next neighbour that feeds a cell and has not been reached, or −1. */
  private int nextUpstream(int cell) {
    for (int side = nextSide[cell]; side < model.firstSide[cell + 1]; side++) {
      int neighbour = model.sideNeighbour[side];
      if (nextSide[neighbour] < 0
          && faces[STRIDE * model.sideFace[side] + DRIVE] * (neighbour - cell) < 0) {
        nextSide[cell] = side + 1;
        return neighbour;
      }
    }
    return -1;
  }
}
