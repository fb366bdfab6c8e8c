package welltree.builtin.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.builtin.fixtures.TestMaterials;
import welltree.builtin.fixtures.TestWells;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.initial.CellState;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.run.OilWaterState;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.units.Units;

class MaterialBalanceTest {
  private final OilWaterModel model = oneCellOfWater();
  private final PvtState conditions = new PvtState(model);
  private final FluidsInPlace contents = new FluidsInPlace(1);

  @BeforeEach
  void fillThePores() {
    contents.fill(model.initialSaturation, conditions);
  }

  @Test
  void onlyWhatTheWellsPassedMayLeaveOrEnter() {
    ProductionLedger ledger = new ProductionLedger(List.of("P"));
    SurfaceRates before = new SurfaceRates(1000, 1000, 1000);
    SurfaceRates after = new SurfaceRates(1000, 999.99, 1000);
    assertThat(ledger.accountsFor(before, after)).isFalse();

    WellSetting producer =
        new WellSetting(
            WellSetting.Duty.PRODUCE, List.of(), 0, true, List.of(), 0, null, 0.5, null);
    ledger.add(2, List.of(producer), List.of(new WellFlow(new SurfaceRates(0, 0.01, 0), 0, false)));
    assertThat(ledger.accountsFor(before, after)).isTrue();
    assertThat(ledger.accountsFor(before, after.plus(new SurfaceRates(0.01, 0, 0)))).isFalse();
    assertThat(ledger.accountsFor(before, after.plus(new SurfaceRates(0, 0, 0.01)))).isFalse();
  }

  @Test
  void waterThatVanishesFailsTheRun() {
    OilWaterState initial = OilWaterState.initial(model);
    ReservoirState leaking =
        new ReservoirState() {
          @Override
          public KernelRun start(WellManager wells, Watchdog watchdog) {
            KernelRun run = initial.start(wells, watchdog);
            InvocationHandler leak =
                (proxy, method, arguments) ->
                    method.getName().equals("inPlace") && wells.isOver()
                        ? run.inPlace().minus(new SurfaceRates(0, 0.01, 0))
                        : method.invoke(run, arguments);
            return (KernelRun)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {KernelRun.class}, leak);
          }

          @Override
          public List<CellState> cells() {
            return initial.cells();
          }

          @Override
          public double[] oil() {
            return initial.oil();
          }
        };

    assertThatThrownBy(() -> TestWells.leaveAlone(leaking, 10, 10))
        .hasMessageContaining("material balance");
  }

  @Test
  void fluidsThatOverfillThePoresFailTheRun() throws Exception {
    contents.requireFullPores(conditions, 0, 0);
    contents.water[0] *= 1.01;

    assertThatThrownBy(() -> contents.requireFullPores(conditions, 0, 3 * Units.DAY))
        .hasMessageContaining("fill the pores at day 3.0");
  }

  private static OilWaterModel oneCellOfWater() {
    Mesh mesh = new Mesh(new double[] {1000}, new double[] {2000}, List.of());
    return new OilWaterModel(
        mesh, TestMaterials.ofOneCell(), List.of(new CellState(1e7, 1, 0, 0, 0)));
  }
}
