package welltree.builtin.blackoil.model;

import java.util.List;
import welltree.builtin.blackoil.pvt.Compaction;
import welltree.builtin.blackoil.pvt.PvtRegion;
import welltree.builtin.blackoil.saturation.SaturationFunctions;

/** The fluids and the rock of each cell. Cells of one region share their entries. */
public record CellMaterials(
    Phases phases, List<PvtRegion> fluids, List<Compaction> rock, SaturationFunctions saturation) {}
