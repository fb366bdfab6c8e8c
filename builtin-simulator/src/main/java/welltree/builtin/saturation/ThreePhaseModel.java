package welltree.builtin.saturation;

/** How oil's relative permeability among three phases follows from its two-phase curves. */
public enum ThreePhaseModel {
  /** Gas and water lie apart in the cell, and each curve counts by the share of its phase. */
  SEGREGATED,
  /** Stone's first model, with no least oil saturation, as Flow has it. */
  STONE1,
  STONE2
}
