package welltree.builtin.blackoil.keywords;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.model.Reservoir;
import welltree.builtin.blackoil.model.Aquifer;
import welltree.builtin.blackoil.model.BlackOilCell;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.model.CellMaterials;
import welltree.builtin.blackoil.model.Phases;
import welltree.builtin.blackoil.pvt.PvtRegion;
import welltree.builtin.blackoil.saturation.SaturationFunctions;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.keywords.SupportedKeywords;

/** All that the black-oil kernel reads from a deck, but for the mesh and the schedule. */
public final class BlackOilKeywords {
  private final CellMaterials materials;
  private final List<BlackOilCell> initial;
  private final ThresholdKeywords thresholds;
  private final List<Aquifer> aquifers;

  /**
   * Reads the deck, and so finds all that can be wrong with these keywords.
   *
   * @throws welltree.engine.input.BadInputException naming what is wrong, or is not modelled
   */
  public BlackOilKeywords(Reservoir reservoir, ActiveCells cells) {
    Deck deck = reservoir.deck();
    Phases phases = phases(deck);
    List<PvtRegion> fluids = new FluidKeywords(deck, phases).regions();
    RelativePermeabilityKeywords tables = new RelativePermeabilityKeywords(deck, phases);
    SaturationFunctions functions =
        new SaturationFunctions(cells.byRegion("SATNUM", tables.regions()), tables.model());
    EndPointKeywords endPoints = new EndPointKeywords(reservoir, cells, phases, functions);
    endPoints.scale();
    materials =
        new CellMaterials(
            phases, cells.byRegion("PVTNUM", fluids), RockKeywords.read(deck, cells), functions);
    initial = new InitialStateKeywords(deck, cells, materials).read(endPoints);
    thresholds = new ThresholdKeywords(deck, cells);
    aquifers = new AquiferKeywords(reservoir, cells, materials, fluids, initial).read();
  }

  /** Whether a deck has something that only this kernel models. */
  public static boolean isNeeded(Reservoir reservoir) {
    Set<String> arrays = reservoir.grid().properties().names().keySet();
    return Stream.of(
                "GAS",
                "THPRES",
                "EQLOPTS",
                "ROCKOPTS",
                "ROCKCOMP",
                "ROCKTAB",
                "AQUCT",
                "AQUFETP",
                "AQUANCON")
            .anyMatch(reservoir.deck()::has)
        || EndPointKeywords.ARRAYS.stream().anyMatch(arrays::contains);
  }

  public BlackOilModel buildModel(Mesh mesh) {
    double[] byFace = thresholds.byFace(mesh, () -> new FieldState(mesh, materials, initial).cells);
    return new BlackOilModel(mesh, materials, initial, byFace, aquifers);
  }

  private static Phases phases(Deck deck) {
    boolean oil = deck.declares("OIL");
    boolean gas = deck.declares("GAS");
    if (!deck.declares("WATER") || !(oil || gas)) {
      throw deck.error(
          SupportedKeywords.notModelled(
              oil || gas ? "a deck without WATER" : "a deck without OIL or GAS"));
    }
    boolean mixed = deck.declares("DISGAS") || deck.declares("VAPOIL");
    if (mixed && !(oil && gas)) {
      throw deck.error(
          "DISGAS and VAPOIL need both OIL and GAS in RUNSPEC. Add the one that is missing.");
    }
    return new Phases(oil, gas, deck.declares("DISGAS"), deck.declares("VAPOIL"));
  }
}
