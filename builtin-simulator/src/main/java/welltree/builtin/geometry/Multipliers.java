package welltree.builtin.geometry;

import java.util.Arrays;
import java.util.List;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;

/**
 * The transmissibility multiplier of each face of each active cell: MULTX and its kin, and faults.
 */
final class Multipliers {
  private static final List<String> FACES = List.of("X", "X-", "Y", "Y-", "Z", "Z-");

  private final ActiveCells cells;
  private final Dimensions size;
  private final double[][] byFace = new double[FACES.size()][];

  Multipliers(Reservoir reservoir, ActiveCells cells) {
    this.cells = cells;
    this.size = reservoir.grid().dimensions();
    Arrays.setAll(byFace, face -> cells.property("MULT" + FACES.get(face), 1, 1));
    List<DeckRecord> settings = records(reservoir.deck(), "MULTFLT");
    for (DeckRecord segment : records(reservoir.deck(), "FAULTS")) {
      String fault = segment.text(1);
      settings.stream()
          .filter(setting -> setting.text(1).equals(fault))
          .reduce((earlier, later) -> later)
          .ifPresent(setting -> multiply(segment, setting));
    }
  }

  /** For flow from a cell's far face along an axis to another cell's near face. */
  double between(int cell, int next, Axis axis) {
    int far = FACES.indexOf(axis.name());
    return byFace[far][cell] * byFace[far + 1][next];
  }

  private void multiply(DeckRecord segment, DeckRecord setting) {
    String name = segment.word(8).replace('I', 'X').replace('J', 'Y').replace('K', 'Z');
    int face = FACES.indexOf(name.replace("+", ""));
    if (face < 0) {
      throw segment.invalid(8, "a face, such as X or Y-");
    }
    double factor = setting.number(2);
    if (factor < 0) {
      throw setting.invalid(2, "zero or more");
    }
    for (int k = segment.integer(6) - 1; k < segment.integer(7); k++) {
      for (int j = segment.integer(4) - 1; j < segment.integer(5); j++) {
        for (int i = segment.integer(2) - 1; i < segment.integer(3); i++) {
          if (!size.contains(i, j, k)) {
            throw segment.error(
                "the fault leaves the grid of " + size + " cells. Correct its indices.");
          }
          int cell = cells.number(size.cell(i, j, k));
          if (cell >= 0) {
            byFace[face][cell] *= factor;
          }
        }
      }
    }
  }

  private static List<DeckRecord> records(Deck deck, String name) {
    return deck.all(name).stream()
        .filter(keyword -> keyword.section() != Section.SCHEDULE)
        .flatMap(keyword -> keyword.records().stream())
        .filter(record -> !record.isEmpty())
        .toList();
  }
}
