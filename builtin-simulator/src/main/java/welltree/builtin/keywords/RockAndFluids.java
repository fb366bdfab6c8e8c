package welltree.builtin.keywords;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Readers;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fluid.Compaction;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;

/**
 * What either kernel takes from a deck's PROPS, REGIONS and SOLUTION.
 *
 * @param regions by PVTNUM, from 0
 * @param initial by active cell
 * @param thresholds of a restart file, in Pa between each two equilibration regions; else empty
 */
public record RockAndFluids(
    CellMaterials materials,
    List<PvtRegion> regions,
    List<CellState> initial,
    List<Double> thresholds) {

  /**
   * Reads the deck, and so finds what is wrong with these keywords.
   *
   * @throws welltree.engine.input.BadInputException naming what is wrong, or is not modelled
   */
  public static RockAndFluids read(Reservoir reservoir, ActiveCells cells) {
    return read(reservoir, cells, Readers.AT_ONCE);
  }

  /** The same, but it reads all the parts that it can before it fails. */
  public static RockAndFluids read(Reservoir reservoir, ActiveCells cells, Readers readers) {
    Deck deck = reservoir.deck();
    Phases phases =
        readers.attempt(SupportedKeywords.MODELLED, () -> PhaseKeywords.read(deck, readers)).get();
    Supplier<List<PvtRegion>> fluids =
        readers.attempt(Set.of(), () -> new FluidKeywords(deck, phases).regions(readers));
    Supplier<SaturationKeywords> saturation =
        readers.attempt(Set.of(), () -> new SaturationKeywords(reservoir, cells, phases, readers));
    Supplier<List<Compaction>> rock =
        readers.attempt(
            Names.of("ROCK ROCKOPTS ROCKCOMP ROCKTAB"), () -> RockKeywords.read(deck, cells));
    boolean quiescent = Options.has(deck, "EQLOPTS", "QUIESC");
    return readers
        .attempt(
            Names.of("EQUIL RSVD RVVD PBVD PDVD"),
            () -> {
              CellMaterials materials =
                  new CellMaterials(
                      phases,
                      cells.byRegion("PVTNUM", fluids.get()),
                      rock.get(),
                      saturation.get().functions());
              Optional<RestartKeywords> restart = RestartKeywords.of(reservoir, cells);
              return new RockAndFluids(
                  materials,
                  fluids.get(),
                  restart.isPresent()
                      ? restart.get().read(materials)
                      : new InitialStateKeywords(deck, cells, materials, quiescent)
                          .read(saturation.get().drainage()),
                  restart.map(RestartKeywords::thresholds).orElse(List.of()));
            })
        .get();
  }

  /** Whether a deck gives cells saturation functions of their own. */
  public static boolean scalesEndPoints(Reservoir reservoir) {
    return reservoir.deck().has("JFUNC")
        || HysteresisKeywords.isOn(reservoir.deck())
        || EndPointKeywords.ARRAYS.stream()
            .anyMatch(reservoir.grid().properties().names()::containsKey);
  }
}
