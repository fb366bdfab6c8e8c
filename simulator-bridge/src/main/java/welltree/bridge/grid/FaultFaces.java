package welltree.bridge.grid;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.MapShape;
import welltree.engine.geometry.Vector;

/** The faces that the FAULTS of one or more decks lie on, as seen from above. */
public final class FaultFaces {
  /** A side of a column, with the column beyond it and its two corners {@code di + 2 dj}. */
  private enum Side {
    NEAR_I(-1, 0, 0, 2),
    FAR_I(1, 0, 1, 3),
    NEAR_J(0, -1, 0, 1),
    FAR_J(0, 1, 2, 3);

    final int di;
    final int dj;
    final int from;
    final int to;

    Side(int di, int dj, int from, int to) {
      this.di = di;
      this.dj = dj;
      this.from = from;
      this.to = to;
    }
  }

  private final Footprint grid;
  private final Set<Line> edges = new LinkedHashSet<>();

  /** {@code grid} has shapes. */
  public FaultFaces(Footprint grid) {
    this.grid = grid;
  }

  /** Adds those faces of a deck that touch a column with an active cell, in whichever layer. */
  public void add(Deck deck) {
    deck.all("FAULTS").stream()
        .flatMap(keyword -> keyword.records().stream())
        .filter(record -> !record.isEmpty())
        .forEach(this::add);
  }

  /** In map coordinates. */
  public List<List<Vector>> traces() {
    return edges.isEmpty() ? List.of() : MapShape.joined(edges);
  }

  private void add(DeckRecord record) {
    Column first = new Column(record.integer(2), record.integer(4));
    Column last = new Column(record.integer(3), record.integer(5));
    if (!grid.contains(first) || !grid.contains(last)) {
      throw record.error(
          "it leaves the grid of %s x %s columns. Correct its indices."
              .formatted(grid.nx(), grid.ny()));
    }
    for (Side side : sides(record)) {
      for (int j = first.j(); j <= last.j(); j++) {
        for (int i = first.i(); i <= last.i(); i++) {
          Column column = new Column(i, j);
          if (grid.hasActiveCell(column)
              || grid.hasActiveCell(new Column(i + side.di, j + side.dj))) {
            edges.add(
                new Line(
                    grid.shapes().corner(column, side.from),
                    grid.shapes().corner(column, side.to)));
          }
        }
      }
    }
  }

  /** A face between two layers is a step of a leaning fault, and counts with its outline. */
  private static List<Side> sides(DeckRecord record) {
    return switch (record.word(8)) {
      case "X", "X+", "I", "I+" -> List.of(Side.FAR_I);
      case "X-", "I-" -> List.of(Side.NEAR_I);
      case "Y", "Y+", "J", "J+" -> List.of(Side.FAR_J);
      case "Y-", "J-" -> List.of(Side.NEAR_J);
      case "Z", "Z+", "Z-", "K", "K+", "K-" -> List.of(Side.values());
      default -> throw record.invalid(8, "a face, such as X or Y-");
    };
  }
}
