package welltree.builtin.blackoil.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.control.KernelRun;
import welltree.builtin.control.ReservoirState;
import welltree.builtin.control.Watchdog;
import welltree.builtin.control.WellManager;
import welltree.builtin.initial.CellState;

/**
 * A black-oil run that stands still. Those that start from it work on copies.
 *
 * @param field makes the cells anew: an ensemble would otherwise keep a set for every realization
 */
public record BlackOilState(
    BlackOilModel model,
    Supplier<FieldState> field,
    List<WellEquation> wells,
    List<AquiferInflux> aquifers)
    implements ReservoirState {
  public static BlackOilState initial(BlackOilModel model) {
    return new BlackOilState(
        model,
        () -> new FieldState(model.mesh, model.materials, model.initial),
        List.of(),
        model.aquifers.stream().map(each -> new AquiferInflux(each, model.mesh.depth)).toList());
  }

  @Override
  public KernelRun start(WellManager manager, Watchdog watchdog) {
    return new BlackOilRun(this, manager);
  }

  @Override
  public List<CellState> cells() {
    return Arrays.stream(field.get().cells)
        .map(cell -> new CellState(cell.pressure, cell.sw, cell.sg, cell.rs, cell.rv))
        .toList();
  }

  @Override
  public double[] oil() {
    double[] oil = Arrays.stream(field.get().cells).mapToDouble(cell -> cell.oil).toArray();
    wells.forEach(well -> well.addStoredOilTo(oil));
    return oil;
  }
}
