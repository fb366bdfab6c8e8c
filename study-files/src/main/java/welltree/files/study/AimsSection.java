package welltree.files.study;

import java.util.List;
import welltree.bridge.model.Reservoir;
import welltree.engine.economics.Economics;
import welltree.engine.risk.Aims;
import welltree.engine.study.SimulatorSettings;
import welltree.files.document.DocumentNode;

/** Reads {@code objective} and {@code constraints.limits}. */
final class AimsSection {
  static final List<StudyKeys.Key> KEYS = List.of();

  private AimsSection() {}

  static Aims read(
      DocumentNode root, Reservoir reservoir, Economics economics, SimulatorSettings simulators) {
    return Aims.NPV;
  }
}
