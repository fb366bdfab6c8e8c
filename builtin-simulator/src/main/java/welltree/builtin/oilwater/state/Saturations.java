package welltree.builtin.oilwater.state;

import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.model.SaturationTable;

/** Each cell's water saturation, and what follows from it. */
public final class Saturations {
  public final double[] saturation;

  /** The segment of the cell's table in which its saturation last lay. */
  public final int[] segment;

  /** λ = kr/μ. */
  public final double[] waterMobility;

  public final double[] oilMobility;
  public final double[] capillaryPressure;

  private final SaturationTable[] tables;
  private final boolean capillary;
  private final PvtState conditions;

  public Saturations(OilWaterModel model, PvtState conditions) {
    this.tables = model.tables;
    this.capillary = model.capillary;
    this.conditions = conditions;
    saturation = new double[tables.length];
    segment = new int[tables.length];
    waterMobility = new double[tables.length];
    oilMobility = new double[tables.length];
    capillaryPressure = new double[tables.length];
  }

  /** Brings the capillary pressures, and nothing else, in line with {@code contents}. */
  public void updateCapillaryPressures(FluidsInPlace contents) {
    for (int cell = 0; capillary && cell < tables.length; cell++) {
      double s = contents.saturation(cell, conditions);
      capillaryPressure[cell] =
          tables[cell].capillaryPressure(tables[cell].segment(s, segment[cell]), s);
    }
  }

  /** Brings everything but the capillary pressures in line with {@code contents}. */
  public void updateMobilities(FluidsInPlace contents) {
    for (int cell = 0; cell < tables.length; cell++) {
      saturation[cell] = contents.saturation(cell, conditions);
    }
    for (int cell = 0; cell < tables.length; cell++) {
      segment[cell] = tables[cell].segment(saturation[cell], segment[cell]);
    }
    updateViscosities();
  }

  /** Brings the mobilities in line with the viscosities, at the same saturations. */
  public void updateViscosities() {
    for (int cell = 0; cell < tables.length; cell++) {
      double s = saturation[cell];
      waterMobility[cell] = tables[cell].krw(segment[cell], s) * conditions.waterFluidity[cell];
      oilMobility[cell] = tables[cell].kro(segment[cell], s) * conditions.oilFluidity[cell];
    }
  }

  /** Water's share of what flows from a cell when both phases feel the same gradient. */
  public double waterShare(int cell) {
    return waterMobility[cell] / (waterMobility[cell] + oilMobility[cell]);
  }
}
