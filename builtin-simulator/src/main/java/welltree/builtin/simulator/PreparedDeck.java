package welltree.builtin.simulator;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Readers;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.WellTarget;
import welltree.builtin.blackoil.keywords.BlackOilKeywords;
import welltree.builtin.blackoil.solver.BlackOilState;
import welltree.builtin.coarse.CoarseModel;
import welltree.builtin.coarse.FineModel;
import welltree.builtin.control.ReservoirState;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.MeshBuilder;
import welltree.builtin.geometry.Rock;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.keywords.Refusals;
import welltree.builtin.keywords.RockAndFluids;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.run.OilWaterState;
import welltree.builtin.schedule.Completions;
import welltree.builtin.schedule.ScheduleReader;
import welltree.builtin.schedule.WellMapping;

/** A deck that has been read, but for its schedule. The costly geometry is yet to be worked out. */
public final class PreparedDeck {
  private final Reservoir reservoir;
  private final Supplier<ActiveCells> cells;
  private final Supplier<Completions> completions;
  private final Supplier<MeshBuilder> mesh;
  private final Supplier<Kernel> kernel;

  /** What a kernel has read, and how it starts on the deck's own cells and on blocks of them. */
  private record Kernel(
      CellMaterials materials,
      List<CellState> initial,
      Function<MeshBuilder, ReservoirState> onCells,
      Function<CoarseModel, ReservoirState> onBlocks) {}

  /**
   * Reads a deck that this simulator can run.
   *
   * @throws welltree.engine.input.BadInputException with all that is wrong or not modelled
   */
  public PreparedDeck(Reservoir reservoir) {
    this(reservoir, new Refusals(), Refusals::throwIfAny);
  }

  /** Notes each obstacle, and then has {@code verdict} decide on them. */
  PreparedDeck(Reservoir reservoir, Refusals refusals, Consumer<Refusals> verdict) {
    this.reservoir = reservoir;
    Reservoir watched =
        new Reservoir(reservoir.grid().watchedDeck(), reservoir.grid(), reservoir.schedule());
    SupportedKeywords.checkNames(watched, refusals);
    cells = refusals.attempt(SupportedKeywords.MODELLED, () -> new ActiveCells(watched));
    Supplier<Rock> rock = refusals.attempt(Set.of(), () -> new Rock(cells.get()));
    mesh = refusals.attempt(Set.of(), () -> new MeshBuilder(watched, cells.get(), rock, refusals));
    completions =
        refusals.attempt(
            Set.of(), () -> new Completions(reservoir, cells.get(), rock.get(), WellMapping.NONE));
    kernel = refusals.attempt(Set.of(), () -> kernel(watched, cells.get(), refusals));
    SupportedKeywords.checkItems(watched.deck(), refusals);
    verdict.accept(refusals);
  }

  private static Kernel kernel(Reservoir reservoir, ActiveCells cells, Readers readers) {
    if (needsBlackOilKernel(reservoir)) {
      BlackOilKeywords keywords = new BlackOilKeywords(reservoir, cells, readers);
      return new Kernel(
          keywords.materials(),
          keywords.initial(),
          mesh -> BlackOilState.initial(keywords.buildModel(mesh)),
          coarse -> BlackOilState.initial(keywords.buildModel(coarse)));
    }
    RockAndFluids read = RockAndFluids.read(reservoir, cells, readers);
    return new Kernel(
        read.materials(),
        read.initial(),
        mesh ->
            OilWaterState.initial(
                new OilWaterModel(mesh.build(), read.materials(), read.initial())),
        coarse ->
            OilWaterState.initial(
                new OilWaterModel(coarse.mesh(), coarse.materials(), coarse.initial())));
  }

  /** Whether a deck has anything that the faster oil-water kernel does not model. */
  private static boolean needsBlackOilKernel(Reservoir reservoir) {
    Deck deck = reservoir.deck();
    return BlackOilKeywords.isNeeded(reservoir)
        || !deck.declares("OIL")
        || !deck.declares("WATER")
        || deck.has("WELSEGS")
        || !MeshBuilder.scheduledIn(deck).isEmpty()
        || reservoir.wells().stream()
            .flatMap(well -> well.periods().stream())
            .flatMap(period -> Stream.ofNullable(period.state().control()))
            .anyMatch(control -> control.value(WellTarget.THP, deck.units()).orElse(0) > 0);
  }

  ActiveCells cells() {
    return cells.get();
  }

  public ScheduleReader schedule() {
    return schedule(false);
  }

  /** With {@code asScreen}, what is not modelled is left out, and not refused. */
  ScheduleReader schedule(boolean asScreen) {
    return new ScheduleReader(reservoir, completions.get(), asScreen);
  }

  public ReservoirState buildInitialState() {
    return kernel.get().onCells.apply(mesh.get());
  }

  public FineModel buildFineModel() {
    return new FineModel(
        cells(), mesh.get(), mesh.get().build(), kernel.get().materials, kernel.get().initial);
  }

  public ReservoirState buildInitialState(CoarseModel coarse) {
    return kernel.get().onBlocks.apply(coarse);
  }

  /** It leaves out what is not modelled, as any screen does. */
  ScheduleReader schedule(CoarseModel coarse) {
    return new ScheduleReader(reservoir, completions.get().with(coarse.wells()), true);
  }
}
