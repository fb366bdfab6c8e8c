package welltree.builtin.blackoil.keywords;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Readers;
import welltree.bridge.model.Reservoir;
import welltree.builtin.blackoil.model.Aquifer;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.coarse.CoarseModel;
import welltree.builtin.fluid.Phases;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.geometry.MeshBuilder;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.keywords.RockAndFluids;

/** All that the black-oil kernel reads from a deck, but for the mesh and the schedule. */
public final class BlackOilKeywords {
  private static final Set<String> OF_THIS_KERNEL =
      Names.of("GAS THPRES EQLOPTS ROCKOPTS ROCKCOMP ROCKTAB RESTART AQUCT AQUFETP AQUANCON");

  private final CellMaterials materials;
  private final List<CellState> initial;
  private final ThresholdKeywords thresholds;
  private final List<Aquifer> aquifers;

  /**
   * Reads the deck, and so finds all that can be wrong with these keywords.
   *
   * @throws welltree.engine.input.BadInputException naming what is wrong, or is not modelled
   */
  public BlackOilKeywords(Reservoir reservoir, ActiveCells cells) {
    this(reservoir, cells, Readers.AT_ONCE);
  }

  /** The same, but it reads all the parts that it can before it fails. */
  public BlackOilKeywords(Reservoir reservoir, ActiveCells cells, Readers readers) {
    Deck deck = reservoir.deck();
    Supplier<RockAndFluids> shared =
        readers.attempt(Set.of(), () -> RockAndFluids.read(reservoir, cells, readers));
    Supplier<ThresholdKeywords> barriers =
        readers.attempt(Set.of("THPRES"), () -> new ThresholdKeywords(deck, cells));
    Supplier<AquiferKeywords> inlets =
        readers.attempt(Set.of("AQUANCON"), () -> new AquiferKeywords(reservoir, cells, shared));
    Supplier<List<Aquifer>> sources =
        readers.attempt(Names.of("AQUCT AQUFETP"), () -> inlets.get().read());
    materials = shared.get().materials();
    Phases phases = materials.phases();
    if ((deck.declares("DISGAS") || deck.declares("VAPOIL")) && !(phases.oil() && phases.gas())) {
      throw deck.error(
          "DISGAS and VAPOIL need both OIL and GAS in RUNSPEC. Add the one that is missing.");
    }
    initial = shared.get().initial();
    for (int cell = 0; cell < initial.size(); cell++) {
      if (!(initial.get(cell).pressure() > 0)) {
        throw cells.error(
            "The initial pressure", cell, "is not positive", "Check the SOLUTION section.");
      }
    }
    thresholds = barriers.get();
    if (deck.has("RESTART")) {
      thresholds.takeFromRestart(deck, shared.get().thresholds());
    }
    aquifers = sources.get();
  }

  /** Whether a deck's reservoir has something that only this kernel models. */
  public static boolean isNeeded(Reservoir reservoir) {
    return OF_THIS_KERNEL.stream().anyMatch(reservoir.deck()::has)
        || RockAndFluids.scalesEndPoints(reservoir);
  }

  public BlackOilModel buildModel(MeshBuilder builder) {
    Mesh mesh = builder.build();
    return new BlackOilModel(
        mesh,
        materials,
        initial,
        thresholdsOf(mesh),
        aquifers,
        scheduled -> builder.transmissibilities(mesh, scheduled));
  }

  public CellMaterials materials() {
    return materials;
  }

  public List<CellState> initial() {
    return initial;
  }

  public BlackOilModel buildModel(CoarseModel coarse) {
    return new BlackOilModel(
        coarse.mesh(),
        coarse.materials(),
        coarse.initial(),
        coarse.largest(thresholdsOf(coarse.fine().mesh())),
        aquifers.stream().map(aquifer -> aquifer.feeding(coarse.partition()::blockOf)).toList(),
        coarse::transmissibilities);
  }

  private double[] thresholdsOf(Mesh mesh) {
    return thresholds.byFace(mesh, () -> new FieldState(mesh, materials, initial).cells);
  }
}
