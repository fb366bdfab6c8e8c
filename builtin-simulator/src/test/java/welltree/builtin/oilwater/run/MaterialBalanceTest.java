package welltree.builtin.oilwater.run;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.builtin.fluid.CompressibleLiquid;
import welltree.builtin.fluid.Expansion;
import welltree.builtin.fluid.Fluids;
import welltree.builtin.fluid.Pvt;
import welltree.builtin.fluid.SaturationTable;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.oilwater.model.CellState;
import welltree.builtin.oilwater.model.Materials;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.transport.WellVolumes;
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
  void waterThatVanishesFailsTheRunUnlessItWasProduced() throws Exception {
    MaterialBalance balance = new MaterialBalance(contents);
    contents.water[0] -= 0.01;
    assertThatThrownBy(() -> balance.checkMass(0)).hasMessageContaining("material balance");

    WellVolumes produced = new WellVolumes(1);
    produced.water[0] = 0.01;
    balance.add(produced, 0);
    balance.checkMass(0);
  }

  @Test
  void fluidsThatOverfillThePoresFailTheRun() throws Exception {
    MaterialBalance balance = new MaterialBalance(contents);
    balance.checkVolume(conditions, 0);

    contents.water[0] *= 1.01;
    assertThatThrownBy(() -> balance.checkVolume(conditions, 3 * Units.DAY))
        .hasMessageContaining("fill the pores at day 3.0");
  }

  private static OilWaterModel oneCellOfWater() {
    Pvt liquid = new CompressibleLiquid(0, 1, 0, 1e-3, 0);
    double[] rising = {0, 1};
    Materials materials =
        new Materials(
            new Fluids[] {new Fluids(liquid, liquid, 800, 1000)},
            new Expansion[] {new Expansion(0, 0)},
            new SaturationTable[] {
              new SaturationTable(rising, rising, new double[] {1, 0}, new double[2])
            });
    Mesh mesh = new Mesh(new double[] {1000}, new double[] {2000}, List.of());
    return new OilWaterModel(mesh, materials, List.of(new CellState(1e7, 1)));
  }
}
