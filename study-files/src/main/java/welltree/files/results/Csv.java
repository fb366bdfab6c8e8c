package welltree.files.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A table for spreadsheets, in which text stays text and numbers have no exponent. */
final class Csv {
  /** A spreadsheet would run a cell that starts so as a formula. */
  private static final Pattern FORMULA = Pattern.compile("^\\s*[=+@-]|^[\\t\\r]");

  private final StringBuilder text = new StringBuilder();

  /** Adds a row. A null cell is left empty. */
  void row(List<? extends @Nullable Object> cells) {
    text.append(CSVFormat.RFC4180.format(cells.stream().map(Csv::cell).toArray())).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    if (value instanceof String words && FORMULA.matcher(words).find()) {
      return "'" + words;
    }
    return Objects.toString(value, "");
  }
}
