package welltree.files.polygons;

import static java.util.Comparator.comparingLong;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringTokenizer;

/** The lines of a table of numbers, cut into cells at whichever separator the table has. */
final class TextRows {
  /** With a point or a comma for its decimals. Fortran writes a D for the exponent's E. */
  static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eEdD][-+]?\\d{1,2})?");

  /** Or one with a slip in it, but no date or time. */
  static final Pattern LIKE_A_NUMBER = Pattern.compile("(?!.*\\d[:/-]\\d)[-+.]?\\d.*");

  /** Of those that give as many rows of numbers, the first is taken: a comma may mark decimals. */
  private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ' ', ',');

  /** A spreadsheet's error, such as #N/A or #REF!, is none. */
  private static final Pattern COMMENT =
      Pattern.compile("^[\\s\"]*(#(?!N/A|[A-Z/0]+[!?])|--|!|//).*|\\s(#|--)\\s.*");

  /** {@code line} counts from 1. */
  record Row(int line, List<String> cells) {
    /** Empty beyond the last. */
    String cell(int index) {
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    boolean isEmpty() {
      return cells.stream().allMatch(String::isEmpty);
    }

    boolean hasTwo(Pattern kind) {
      return cells.stream().filter(kind.asMatchPredicate()).count() >= 2;
    }
  }

  private TextRows() {}

  /** One for each line. That of a comment is empty. */
  static List<Row> of(List<String> lines) {
    List<String> bare =
        lines.stream()
            .map(line -> COMMENT.matcher(line).replaceFirst("").replace('−', '-'))
            .toList();
    return SEPARATORS.stream()
        .map(
            separator ->
                IntStream.range(0, bare.size())
                    .mapToObj(index -> new Row(index + 1, cells(bare.get(index), separator)))
                    .toList())
        .max(byRowsWithTwo(NUMBER).thenComparing(byRowsWithTwo(LIKE_A_NUMBER)))
        .orElseThrow();
  }

  private static Comparator<List<Row>> byRowsWithTwo(Pattern kind) {
    return comparingLong(rows -> rows.stream().filter(row -> row.hasTwo(kind)).count());
  }

  private static List<String> cells(String line, char separator) {
    return new StringTokenizer(separator == ' ' ? line.replace('\t', ' ') : line, separator, '"')
        .setIgnoreEmptyTokens(separator == ' ').getTokenList().stream().map(String::strip).toList();
  }
}
