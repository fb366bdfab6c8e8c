package welltree.builtin.oilwater.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import welltree.builtin.control.KernelRun;
import welltree.builtin.control.ReservoirState;
import welltree.builtin.control.Watchdog;
import welltree.builtin.control.WellManager;
import welltree.builtin.initial.CellState;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;

/** The pressure and the fluids in every cell of an oil-water model. Immutable. */
public final class OilWaterState implements ReservoirState {
  public final OilWaterModel model;
  private final double[] pressure;
  private final double[] water;
  private final double[] oil;

  /** Copies what it needs. */
  OilWaterState(OilWaterModel model, PvtState conditions, FluidsInPlace contents) {
    this.model = model;
    pressure = conditions.pressure.clone();
    water = Arrays.copyOf(contents.water, pressure.length);
    oil = Arrays.copyOf(contents.oil, pressure.length);
  }

  public static OilWaterState initial(OilWaterModel model) {
    PvtState conditions = new PvtState(model);
    FluidsInPlace contents = new FluidsInPlace(model.mesh.cells());
    contents.fill(model.initialSaturation, conditions);
    return new OilWaterState(model, conditions, contents);
  }

  @Override
  public KernelRun start(WellManager wells, Watchdog watchdog) {
    return new OilWaterRun(this, wells, watchdog);
  }

  @Override
  public double[] oil() {
    return oil.clone();
  }

  @Override
  public List<CellState> cells() {
    PvtState conditions = new PvtState(model);
    FluidsInPlace contents = new FluidsInPlace(pressure.length);
    restore(conditions, contents);
    return IntStream.range(0, pressure.length)
        .mapToObj(
            cell -> new CellState(pressure[cell], contents.saturation(cell, conditions), 0, 0, 0))
        .toList();
  }

  void restore(PvtState conditions, FluidsInPlace contents) {
    System.arraycopy(pressure, 0, conditions.pressure, 0, pressure.length);
    conditions.update();
    System.arraycopy(water, 0, contents.water, 0, water.length);
    System.arraycopy(oil, 0, contents.oil, 0, oil.length);
  }
}
