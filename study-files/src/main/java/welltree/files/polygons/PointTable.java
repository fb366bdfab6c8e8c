package welltree.files.polygons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.geometry.Outline;
import welltree.engine.geometry.Vector;
import welltree.engine.input.BadInputException;
import welltree.engine.units.Dimension;
import welltree.engine.units.Quantity;
import welltree.files.polygons.TextRows.Row;

/**
 * Polygons as a table with a corner on each line. A polygon ends at a line of 999s, as in Irap, RMS
 * and ResInsight, where a column that names it changes, or where it comes back to its first corner.
 */
final class PointTable {
  private static final Pattern X =
      Pattern.compile("(utm|point|coord)?(x|e|east|easting)(utme?|coord|coordinate)?");
  private static final Pattern Y =
      Pattern.compile("(utm|point|coord)?(y|n|north|northing)(utmn?|coord|coordinate)?");

  /**
   * The headings of columns that tell polygons apart. Any of them may number the corners instead.
   */
  private static final Pattern LABEL =
      Pattern.compile(
          "(poly(gon)?|line|part|ring|seg(ment)?|shape|feature|block|area|licen[cs]e)?(f?id|name|index|no|number)?");

  /** In a heading, as in {@code Easting (ft)} or {@code x_m}. */
  private static final Pattern UNIT =
      Pattern.compile("(?i)\\s*[(\\[_ ]\\s*(m|km|ft|ftUS|feet|metres|meters)\\s*[)\\]]?$");

  private static final Pattern PETREL_UNIT =
      Pattern.compile("(?im)^#\\s*Unit in X and Y direction:\\s*(\\S+)");
  private static final double US_SURVEY_FOOT = 1200.0 / 3937;

  /** What programs write for a value that is undefined. */
  private static final Set<Double> END_MARKS = Set.of(999.0, -999.0, -999.25, 9999900.0, 1e30);

  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  /** {@code afterAGap} says that an empty line or a comment comes before it. */
  private record Corner(int line, Vector point, boolean afterAGap) {}

  private final Path file;
  private final List<Row> body;
  private final int x;
  private final int y;
  private final List<Integer> labels;
  private final double unit;
  private final boolean hasDecimalCommas;

  PointTable(Path file, String text, double usualUnit) {
    this.file = file;
    List<String> lines = text.lines().toList();
    List<Row> rows = TextRows.of(lines);
    Row header =
        petrelHeader(lines)
            .or(
                () ->
                    rows.stream()
                        .map(PointTable::withUnitsJoined)
                        .filter(PointTable::isHeader)
                        .findFirst())
            .orElse(new Row(0, List.of("x", "y")));
    x = columns(header, X).findFirst().orElse(0);
    y = columns(header, Y).findFirst().orElse(1);
    body = rows.stream().skip(header.line()).dropWhile(this::isTitle).toList();
    labels = columns(header, LABEL).filter(this::tellsPolygonsApart).boxed().toList();
    unit =
        Stream.concat(PETREL_UNIT.matcher(text).results(), UNIT.matcher(header.cell(x)).results())
            .findFirst()
            .map(named -> metres(named.group(1)))
            .orElse(usualUnit);
    hasDecimalCommas =
        body.stream()
            .flatMap(row -> Stream.of(row.cell(x), row.cell(y)))
            .anyMatch(cell -> cell.contains(",") && !MAYBE_THOUSANDS.matcher(cell).matches());
  }

  List<Outline> outlines() {
    List<List<Corner>> rings = new ArrayList<>(List.of(new ArrayList<>()));
    List<String> label = List.of();
    boolean afterAGap = false;
    for (Row row : body) {
      if (!row.isEmpty()) {
        List<String> own = labelOf(row, label);
        boolean isMark = isEndMark(row);
        if (isMark || !own.equals(label) || isClosed(rings.get(rings.size() - 1))) {
          rings.add(new ArrayList<>());
        }
        if (!isMark) {
          rings
              .get(rings.size() - 1)
              .add(
                  new Corner(row.line(), new Vector(number(row, x), number(row, y), 0), afterAGap));
        }
        label = own;
      }
      afterAGap = row.isEmpty();
    }
    boolean marksEnds = !labels.isEmpty() || body.stream().anyMatch(this::isEndMark);
    return rings.stream()
        .filter(ring -> !ring.isEmpty())
        .map(ring -> outline(ring, marksEnds))
        .toList();
  }

  private Outline outline(List<Corner> ring, boolean marksEnds) {
    // Some programs put an empty line between polygons, and some people put one anywhere.
    for (int index = 3; index <= ring.size() - 3 && !marksEnds && !isClosed(ring); index++) {
      if (ring.get(index).afterAGap()
          && !ring.get(index - 1).afterAGap()
          && !ring.get(index + 1).afterAGap()) {
        throw error(
            ring.get(index).line(),
            "It is unclear whether a new polygon begins here. Put a line '999 999 999' between polygons, or end each with its first corner.");
      }
    }
    return PolygonFile.outline(
        List.of(ring.stream().map(Corner::point).toList()),
        unit,
        problem -> error(ring.get(0).line(), problem));
  }

  private static boolean isClosed(List<Corner> ring) {
    return ring.size() > 3 && ring.get(0).point().equals(ring.get(ring.size() - 1).point());
  }

  /** A spreadsheet may name a polygon on its first row alone. */
  private List<String> labelOf(Row row, List<String> before) {
    List<String> own = labels.stream().map(row::cell).toList();
    return own.stream().allMatch(String::isEmpty) ? before : own;
  }

  /** A column that changes on most rows numbers the corners. */
  private boolean tellsPolygonsApart(int column) {
    List<String> cells =
        body.stream().filter(row -> !row.isEmpty()).map(row -> row.cell(column)).toList();
    long changes =
        IntStream.range(1, cells.size())
            .filter(row -> !cells.get(row).isEmpty() && !cells.get(row).equals(cells.get(row - 1)))
            .count();
    return 2 * changes < cells.size() && !cells.stream().allMatch(String::isEmpty);
  }

  private boolean isEndMark(Row row) {
    List<String> xyz =
        Stream.of(x, y, Math.max(x, y) + 1)
            .filter(column -> !labels.contains(column))
            .map(row::cell)
            .filter(cell -> !cell.isEmpty())
            .toList();
    return !xyz.isEmpty()
        && xyz.stream()
            .allMatch(
                cell ->
                    TextRows.NUMBER.matcher(cell).matches() && END_MARKS.contains(parsed(cell)));
  }

  /**
   * A title may have a block's number or a year. A row with a slip in one coordinate is no title.
   */
  private boolean isTitle(Row row) {
    List<String> xy = List.of(row.cell(x), row.cell(y));
    boolean isNumbered = xy.get(0).matches(".*\\p{L}{4}.*") && xy.get(1).matches("\\d{1,4}");
    return isNumbered || xy.stream().noneMatch(TextRows.LIKE_A_NUMBER.asMatchPredicate());
  }

  private double number(Row row, int column) {
    String cell = row.cell(column);
    if (!TextRows.NUMBER.matcher(cell).matches()) {
      throw error(
          row.line(),
          "Expected %s in column %s, but found %s. Write each corner as plain numbers, such as 462191.5 5934104."
              .formatted(
                  column == x ? "x" : "y",
                  column + 1,
                  cell.isEmpty()
                      ? "nothing"
                      : "'" + cell.substring(0, Math.min(60, cell.length())) + "'"));
    }
    if (cell.contains(",") && !hasDecimalCommas) {
      throw error(row.line(), Quantity.ambiguousSeparator(cell));
    }
    return parsed(cell);
  }

  /** Adding zero makes a -0 the same corner as a 0. */
  private static double parsed(String number) {
    return Double.parseDouble(number.replace(',', '.').replaceAll("[dD]", "e")) + 0.0;
  }

  /** Petrel lists its columns on lines of their own, each attribute behind its type. */
  private static Optional<Row> petrelHeader(List<String> lines) {
    List<String> plain = lines.stream().map(line -> line.strip().toUpperCase(Locale.ROOT)).toList();
    int begin = plain.indexOf("BEGIN HEADER");
    int end = plain.indexOf("END HEADER");
    return begin < 0 || end < begin
        ? Optional.empty()
        : Optional.of(
            new Row(
                end + 1,
                plain.subList(begin + 1, end).stream()
                    .filter(line -> !line.isEmpty())
                    .map(line -> line.substring(line.indexOf(',') + 1))
                    .toList()));
  }

  /** Where spaces part the cells, a unit in brackets has been parted from its heading. */
  private static Row withUnitsJoined(Row row) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      cells.add(
          cell.matches("[(\\[].*") && !cells.isEmpty()
              ? cells.remove(cells.size() - 1) + cell
              : cell);
    }
    return new Row(row.line(), cells);
  }

  /** A title in words may hold an x and a y too, but not side by side. */
  private static boolean isHeader(Row row) {
    return columns(row, X).anyMatch(x -> columns(row, Y).anyMatch(y -> Math.abs(x - y) == 1));
  }

  private static IntStream columns(Row header, Pattern heading) {
    return IntStream.range(0, header.cells().size())
        .filter(
            column -> {
              String word =
                  UNIT.matcher(header.cell(column))
                      .replaceFirst("")
                      .toLowerCase(Locale.ROOT)
                      .replaceAll("[^a-z]", "");
              return !word.isEmpty() && heading.matcher(word).matches();
            });
  }

  private double metres(String name) {
    try {
      return name.equalsIgnoreCase("ftUS") ? US_SURVEY_FOOT : Dimension.LENGTH.parse("1 " + name);
    } catch (BadInputException e) {
      throw new BadInputException(
          file + ": Its x and y are in '" + name + "'. Export them in m or ft.", e);
    }
  }

  private BadInputException error(int line, String problem) {
    return new BadInputException(file + ", line " + line + ": " + problem);
  }
}
