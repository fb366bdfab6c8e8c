package welltree.builtin.blackoil.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import welltree.bridge.deck.Keyword;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.linear.Buckets;
import welltree.builtin.linear.Hierarchy;
import welltree.builtin.linear.Network;

/** All that the black-oil runs of one deck share. Never modified. */
public final class BlackOilModel {
  private static final double MANY_CELLS = 5000;

  public final Mesh mesh;
  public final CellMaterials materials;
  public final List<CellState> initial;

  /** The mesh's faces, cell by cell: a pass over them then finds most cells in the cache. */
  public final Network faces;

  /**
   * The faces from {@code firstFace[c]} up to {@code firstFace[c + 1]} join cell c to earlier ones.
   */
  public final int[] firstFace;

  /** Each face's number in the mesh, whose order suits the linear solver. */
  public final int[] meshFace;

  private final Function<List<Keyword>, double[]> multiplied;
  private final Map<List<Keyword>, double[]> transmissibilities = new ConcurrentHashMap<>();

  /** For each face, the difference in potential up to which nothing flows (THPRES). */
  public final double[] threshold;

  public final List<Aquifer> aquifers;

  /** The fluids of the region with the most hydrocarbons, by which reservoir rates are counted. */
  public final PvtRegion mainFluids;

  /**
   * The pores that oil and gas fill at the start, or a tenth of the typical pores if that is more.
   */
  public final double hydrocarbonVolume;

  /**
   * The share of their usual tolerances that the solvers get. The errors of many cells cancel, by
   * the square root of their number; those of a few reach the wells.
   */
  public final double leeway;

  public final Hierarchy hierarchy;

  /** The sides of cell c are those from {@code firstSide[c]} up to {@code firstSide[c + 1]}. */
  public final int[] firstSide;

  /** Each side's face. The face's flow is positive out of the lower-numbered of its two cells. */
  public final int[] sideFace;

  /** The cell beyond each side. */
  public final int[] sideNeighbour;

  /**
   * {@code multiplied} gives the mesh's transmissibilities after keywords of the SCHEDULE section.
   */
  public BlackOilModel(
      Mesh mesh,
      CellMaterials materials,
      List<CellState> initial,
      double[] threshold,
      List<Aquifer> aquifers,
      Function<List<Keyword>, double[]> multiplied) {
    this.multiplied = multiplied;
    this.mesh = mesh;
    this.materials = materials;
    this.initial = List.copyOf(initial);
    this.aquifers = List.copyOf(aquifers);
    Map<PvtRegion, Double> hydrocarbons = new LinkedHashMap<>();
    for (int cell = 0; cell < mesh.cells(); cell++) {
      hydrocarbons.merge(
          materials.fluids().get(cell),
          mesh.poreVolume[cell] * (1 - initial.get(cell).sw()),
          Double::sum);
    }
    mainFluids = Collections.max(hydrocarbons.entrySet(), Map.Entry.comparingByValue()).getKey();
    hydrocarbonVolume =
        Math.max(
            hydrocarbons.values().stream().mapToDouble(Double::doubleValue).sum(),
            mesh.typicalPoreVolume / 10);
    leeway = Math.min(1, Math.sqrt(mesh.cells() / MANY_CELLS));
    hierarchy = new Hierarchy(mesh.faces, mesh.transmissibility);
    Buckets byLaterCell = Buckets.of(mesh.faces.to, mesh.cells());
    firstFace = byLaterCell.start;
    meshFace = byLaterCell.members;
    this.faces =
        new Network(
            mesh.cells(),
            Network.select(mesh.faces.from, meshFace),
            Network.select(mesh.faces.to, meshFace));
    transmissibilities.put(List.of(), inOwnOrder(mesh.transmissibility));
    this.threshold = inOwnOrder(threshold);
    Buckets sides = faces.incidence();
    int count = faces.edges();
    firstSide = sides.start;
    sideFace = new int[2 * count];
    sideNeighbour = new int[2 * count];
    for (int side = 0; side < sideFace.length; side++) {
      int face = sides.members[side] % count;
      sideFace[side] = face;
      sideNeighbour[side] = sides.members[side] < count ? faces.to[face] : faces.from[face];
    }
  }

  /** Each face's, after these multipliers of the SCHEDULE section. */
  public double[] transmissibility(List<Keyword> multipliers) {
    return transmissibilities.computeIfAbsent(
        multipliers, first -> inOwnOrder(multiplied.apply(multipliers)));
  }

  private double[] inOwnOrder(double[] byMeshFace) {
    return Arrays.stream(meshFace).mapToDouble(face -> byMeshFace[face]).toArray();
  }
}
