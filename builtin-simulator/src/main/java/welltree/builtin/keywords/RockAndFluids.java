package welltree.builtin.keywords;

import java.util.List;
import welltree.bridge.deck.Deck;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.saturation.SaturationFunctions;

/**
 * What either kernel takes from a deck's PROPS, REGIONS and SOLUTION.
 *
 * @param regions by PVTNUM, from 0
 * @param initial by active cell
 */
public record RockAndFluids(
    CellMaterials materials, List<PvtRegion> regions, List<CellState> initial) {
  /**
   * Reads the deck, and so finds all that can be wrong with these keywords.
   *
   * @throws welltree.engine.input.BadInputException naming what is wrong, or is not modelled
   */
  public static RockAndFluids read(Reservoir reservoir, ActiveCells cells) {
    Deck deck = reservoir.deck();
    Phases phases = phases(deck);
    List<PvtRegion> fluids = new FluidKeywords(deck, phases).regions();
    RelativePermeabilityKeywords tables = new RelativePermeabilityKeywords(deck, phases);
    SaturationFunctions functions =
        new SaturationFunctions(cells.byRegion("SATNUM", tables.regions()), tables.model());
    EndPointKeywords endPoints = new EndPointKeywords(reservoir, cells, phases, functions);
    endPoints.scale();
    CellMaterials materials =
        new CellMaterials(
            phases, cells.byRegion("PVTNUM", fluids), RockKeywords.read(deck, cells), functions);
    return new RockAndFluids(
        materials, fluids, new InitialStateKeywords(deck, cells, materials).read(endPoints));
  }

  /** Whether a deck gives cells saturation functions of their own. */
  public static boolean scalesEndPoints(Reservoir reservoir) {
    return EndPointKeywords.ARRAYS.stream()
        .anyMatch(reservoir.grid().properties().names()::containsKey);
  }

  private static Phases phases(Deck deck) {
    boolean oil = deck.declares("OIL");
    boolean gas = deck.declares("GAS");
    if (!deck.declares("WATER") || !(oil || gas)) {
      throw deck.error(
          SupportedKeywords.notModelled(
              oil || gas ? "a deck without WATER" : "a deck without OIL or GAS"));
    }
    return new Phases(oil, gas, gas && deck.declares("DISGAS"), gas && deck.declares("VAPOIL"));
  }
}
