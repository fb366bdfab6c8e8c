package welltree.builtin.control;

import welltree.builtin.wells.InflowPerformance;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;
import welltree.builtin.wells.WellSetting;

/** What a kernel tells about its wells between two time steps. */
public interface WellPotentials {
  /** The rates that a well would have under a setting, at the present pressures in the cells. */
  SurfaceRates potential(int well, WellSetting setting);

  /** A well's inflow under a setting that has perforations, with the cells as they are. */
  InflowPerformance inflow(int well, WellSetting setting);

  Voidage voidage();

  /** The reservoir m³ that the field takes in for 1 Pa more in every cell. */
  double storage();
}
