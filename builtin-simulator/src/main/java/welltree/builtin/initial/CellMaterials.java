package welltree.builtin.initial;

import java.util.List;
import welltree.builtin.fluid.Compaction;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.saturation.SaturationFunctions;

/** The fluids and the rock of each cell. Cells of one region share their entries. */
public record CellMaterials(
    Phases phases, List<PvtRegion> fluids, List<Compaction> rock, SaturationFunctions saturation) {}
