package welltree.builtin.blackoil.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.linear.Multigrid;
import welltree.builtin.linear.Network;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.wells.CellConnection;

/**
 * The linear system of a Newton iteration for the pressures. Its nodes are the cells and then the
 * wells. Its edges are the faces and then every perforation that has been open so far.
 */
final class PressureSystem {
  private static final int MOST_ITERATIONS = 60;

  private final BlackOilModel model;
  private final int cells;

  /** For each well, the edge of each cell that it has been open to. */
  private final List<Map<Integer, Integer>> edges = new ArrayList<>();

  /** For each well, in the present time step. */
  private final List<UncountedDraw> draws = new ArrayList<>();

  private int edgeCount;
  private NetworkMatrix matrix;
  private Multigrid multigrid;
  private double[] residual;
  private double[] update;

  PressureSystem(BlackOilModel model) {
    this.model = model;
    cells = model.mesh.cells();
    edgeCount = model.mesh.faces.edges();
    build();
  }

  /** Begins a time step, and makes room for these wells' perforations. */
  void connect(List<WellEquation> wells) {
    boolean grown = wells.size() > edges.size();
    while (edges.size() < wells.size()) {
      edges.add(new LinkedHashMap<>());
    }
    draws.clear();
    for (int well = 0; well < wells.size(); well++) {
      draws.add(new UncountedDraw(cells + well));
      for (CellConnection perforation : wells.get(well).setting().perforations()) {
        if (edges.get(well).putIfAbsent(perforation.cell(), edgeCount) == null) {
          edgeCount++;
          grown = true;
        }
      }
    }
    if (grown) {
      build();
    }
  }

  private void build() {
    int[] from = Arrays.copyOf(model.mesh.faces.from, edgeCount);
    int[] to = Arrays.copyOf(model.mesh.faces.to, edgeCount);
    for (int well = 0; well < edges.size(); well++) {
      for (Map.Entry<Integer, Integer> edge : edges.get(well).entrySet()) {
        from[edge.getValue()] = edge.getKey();
        to[edge.getValue()] = cells + well;
      }
    }
    int nodes = cells + edges.size();
    matrix = new NetworkMatrix(new Network(nodes, from, to));
    multigrid = new Multigrid(matrix, model.hierarchy);
    residual = new double[nodes];
    update = new double[nodes];
  }

  double[] conductance() {
    return matrix.conductance;
  }

  double[] storage() {
    return matrix.storage;
  }

  double[] residual() {
    return residual;
  }

  /** Sets the entries of a well, whose own equation is met, for a step of {@code seconds}. */
  void add(int index, WellEquation well, double seconds) {
    Map<Integer, Integer> own = edges.get(index);
    own.values().forEach(edge -> conductance()[edge] = 0);
    List<CellConnection> perforations = well.setting().perforations();
    draws.get(index).clear();
    double total = 0;
    for (int k = 0; k < perforations.size(); k++) {
      int cell = perforations.get(k).cell();
      double whole = seconds * well.conductance(k);
      double counted = whole * well.countedShare(k);
      conductance()[Objects.requireNonNull(own.get(cell))] += counted;
      if (counted < whole) {
        storage()[cell] += whole - counted;
        draws.get(index).add(cell, whole - counted);
      }
      total += well.conductance(k);
    }
    storage()[cells + index] = total > 0 ? seconds * well.yielding() : 1;
    residual[cells + index] = 0;
  }

  /**
   * The change of each pressure that leaves residuals whose absolute values sum to the tolerance.
   */
  double[] solve(double tolerance) {
    multigrid.factor();
    multigrid.solve(residual, update, tolerance, MOST_ITERATIONS);
    draws.forEach(draw -> draw.correct(update, multigrid, MOST_ITERATIONS, residual));
    return update;
  }
}
