package welltree.files.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final int textColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /**
   * Starts a table with its headings.
   *
   * @param textColumns how many columns are aligned left; the rest hold numbers, aligned right
   */
  public TextTable(int textColumns, String... headings) {
    this.textColumns = textColumns;
    row(headings);
  }

  /** Adds a row with at most one cell for each heading. */
  public void row(String... cells) {
    rows.add(List.of(cells));
  }

  public List<String> lines() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    return rows.stream().map(row -> line(row, widths)).toList();
  }

  private String line(List<String> row, int[] widths) {
    StringJoiner line = new StringJoiner("  ");
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      String padding = " ".repeat(widths[column] - cell.length());
      line.add(column < textColumns ? cell + padding : padding + cell);
    }
    return line.toString().stripTrailing();
  }
}
