package welltree.waterflood.model;

import welltree.waterflood.fluid.Expansion;
import welltree.waterflood.fluid.Fluids;
import welltree.waterflood.fluid.SaturationTable;

/** What fills each cell. Cells of one region share their entries. Never modified. */
public final class Materials {
  public final Fluids[] fluids;
  public final Expansion[] rock;
  public final SaturationTable[] tables;

  public Materials(Fluids[] fluids, Expansion[] rock, SaturationTable[] tables) {
    this.fluids = fluids;
    this.rock = rock;
    this.tables = tables;
  }
}
