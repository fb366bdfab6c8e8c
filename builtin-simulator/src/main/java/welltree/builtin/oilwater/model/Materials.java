package welltree.builtin.oilwater.model;

import welltree.builtin.fluid.Expansion;
import welltree.builtin.fluid.Fluids;
import welltree.builtin.fluid.SaturationTable;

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
