package welltree.builtin.keywords;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import welltree.bridge.deck.Deck;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.saturation.CellCurves;
import welltree.builtin.saturation.Hysteresis;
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
    Optional<LeverettKeywords> leverett = LeverettKeywords.read(reservoir, cells);
    BiFunction<String, String, EndPointKeywords> scaled =
        (numbers, prefix) -> {
          CellCurves curves = new CellCurves(cells.byRegion(numbers, tables.regions()));
          leverett.ifPresent(keywords -> keywords.scale(curves));
          return new EndPointKeywords(reservoir, cells, phases, curves, prefix);
        };
    EndPointKeywords endPoints = scaled.apply("SATNUM", "");
    Hysteresis hysteresis =
        HysteresisKeywords.read(deck)
            .map(
                rules -> {
                  EndPointKeywords imbibition = scaled.apply("IMBNUM", "I");
                  return new Hysteresis(
                      rules,
                      phases.oil(),
                      endPoints.curves(),
                      endPoints::of,
                      imbibition.curves(),
                      imbibition::of);
                })
            .orElse(null);
    SaturationFunctions functions =
        new SaturationFunctions(endPoints.curves(), tables.model(), hysteresis);
    CellMaterials materials =
        new CellMaterials(
            phases, cells.byRegion("PVTNUM", fluids), RockKeywords.read(deck, cells), functions);
    return new RockAndFluids(
        materials, fluids, new InitialStateKeywords(deck, cells, materials).read(endPoints));
  }

  /** Whether a deck gives cells saturation functions of their own. */
  public static boolean scalesEndPoints(Reservoir reservoir) {
    return reservoir.deck().has("JFUNC")
        || HysteresisKeywords.isOn(reservoir.deck())
        || EndPointKeywords.ARRAYS.stream()
            .anyMatch(reservoir.grid().properties().names()::containsKey);
  }

  private static Phases phases(Deck deck) {
    boolean oil = deck.declares("OIL");
    boolean gas = deck.declares("GAS");
    boolean water = deck.declares("WATER");
    if (water ? !(oil || gas) : !(oil && gas)) {
      throw deck.error(
          SupportedKeywords.notModelled("a deck with fewer than two of OIL, GAS and WATER"));
    }
    return new Phases(
        water, oil, gas, gas && deck.declares("DISGAS"), gas && deck.declares("VAPOIL"));
  }
}
