package welltree.builtin.keywords;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Readers;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fluid.Phases;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.saturation.CellCurves;
import welltree.builtin.saturation.Hysteresis;
import welltree.builtin.saturation.SaturationFunctions;
import welltree.builtin.saturation.SaturationRegion;
import welltree.builtin.saturation.ThreePhaseModel;

/** Puts each cell's saturation functions together: tables, J-functions, end points, hysteresis. */
final class SaturationKeywords {
  private static final Set<String> TABLES = Names.of("SWOF SGOF SWFN SGFN SOF2 SOF3 TOLCRIT");

  private final EndPointKeywords drainage;
  private final SaturationFunctions functions;

  SaturationKeywords(Reservoir reservoir, ActiveCells cells, Phases phases, Readers readers) {
    Deck deck = reservoir.deck();
    Supplier<List<SaturationRegion>> regions =
        readers.attempt(TABLES, () -> new RelativePermeabilityKeywords(deck, phases).regions());
    Supplier<ThreePhaseModel> model =
        readers.attempt(Set.of(), () -> new RelativePermeabilityKeywords(deck, phases).model());
    Supplier<Optional<LeverettKeywords>> leverett =
        readers.attempt(Set.of("JFUNC"), () -> LeverettKeywords.read(reservoir, cells));
    Supplier<Optional<Hysteresis.Rules>> rules =
        readers.attempt(Set.of("EHYSTR"), () -> HysteresisKeywords.read(deck));
    BiFunction<String, String, EndPointKeywords> scaled =
        (numbers, prefix) -> {
          CellCurves curves = new CellCurves(cells.byRegion(numbers, regions.get()));
          EndPointKeywords endPoints =
              new EndPointKeywords(reservoir, cells, phases, curves, prefix);
          leverett.get().ifPresent(keywords -> keywords.scale(curves));
          return endPoints;
        };
    drainage =
        readers.attempt(Names.of("ENDSCALE SCALECRS"), () -> scaled.apply("SATNUM", "")).get();
    Hysteresis hysteresis = null;
    if (rules.get().isPresent()) {
      EndPointKeywords imbibition = scaled.apply("IMBNUM", "I");
      hysteresis =
          new Hysteresis(
              rules.get().get(),
              phases.oil(),
              drainage.curves(),
              drainage::of,
              imbibition.curves(),
              imbibition::of);
    }
    functions = new SaturationFunctions(drainage.curves(), model.get(), hysteresis);
  }

  EndPointKeywords drainage() {
    return drainage;
  }

  SaturationFunctions functions() {
    return functions;
  }
}
