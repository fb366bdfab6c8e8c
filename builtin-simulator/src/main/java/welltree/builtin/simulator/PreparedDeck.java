package welltree.builtin.simulator;

import java.util.function.Supplier;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.WellTarget;
import welltree.builtin.blackoil.keywords.BlackOilKeywords;
import welltree.builtin.blackoil.solver.BlackOilState;
import welltree.builtin.control.ReservoirState;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.MeshBuilder;
import welltree.builtin.geometry.Rock;
import welltree.builtin.keywords.RockAndFluids;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.run.OilWaterState;
import welltree.builtin.schedule.Completions;
import welltree.builtin.schedule.ScheduleReader;

/**
 * A deck in which nothing is wrong or not modelled, but perhaps in its schedule. The costly
 * geometry is yet to be worked out.
 */
public final class PreparedDeck {
  private final ActiveCells cells;
  private final ScheduleReader schedule;
  private final Supplier<ReservoirState> initialState;

  public PreparedDeck(Reservoir reservoir) {
    this(reservoir, false);
  }

  /** With {@code asScreen}, what is not modelled is left out, and not refused. */
  PreparedDeck(Reservoir reservoir, boolean asScreen) {
    if (!asScreen) {
      SupportedKeywords.require(reservoir);
    }
    cells = new ActiveCells(reservoir);
    Rock rock = new Rock(cells);
    MeshBuilder mesh = new MeshBuilder(reservoir, cells, rock);
    schedule = new ScheduleReader(reservoir, new Completions(reservoir, cells, rock), asScreen);
    if (needsBlackOilKernel(reservoir)) {
      BlackOilKeywords keywords = new BlackOilKeywords(reservoir, cells);
      initialState = () -> BlackOilState.initial(keywords.buildModel(mesh.build()));
    } else {
      RockAndFluids read = RockAndFluids.read(reservoir, cells);
      initialState =
          () ->
              OilWaterState.initial(
                  new OilWaterModel(mesh.build(), read.materials(), read.initial()));
    }
  }

  /** Whether a deck has anything that the faster oil-water kernel does not model. */
  private static boolean needsBlackOilKernel(Reservoir reservoir) {
    Deck deck = reservoir.deck();
    return BlackOilKeywords.isNeeded(reservoir)
        || !deck.declares("OIL")
        || !deck.declares("WATER")
        || deck.has("WELSEGS")
        || reservoir.wells().stream()
            .flatMap(well -> well.periods().stream())
            .flatMap(period -> Stream.ofNullable(period.state().control()))
            .anyMatch(control -> control.value(WellTarget.THP, deck.units()).orElse(0) > 0);
  }

  ActiveCells cells() {
    return cells;
  }

  public ScheduleReader schedule() {
    return schedule;
  }

  public ReservoirState buildInitialState() {
    return initialState.get();
  }
}
