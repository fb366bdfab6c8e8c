package welltree.bridge.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import welltree.bridge.arrays.ArrayFile;
import welltree.bridge.arrays.NamedArray;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;

/** The field's totals at each time step of a run, from the deck's start. */
public final class Summary {
  /** Times and totals are stored in single precision. */
  private static final double PRECISION = 4 * Math.ulp(1f);

  private final List<Totals> rows;

  private Summary(List<Totals> rows) {
    this.rows = rows;
  }

  /**
   * Reads the summary beside a deck: unified or not, binary or formatted.
   *
   * @throws IOException if it is missing, damaged or lacks one of the {@code totals}
   */
  public static Summary read(Path deck, List<FieldTotal> totals) throws IOException {
    SummaryFiles files = SummaryFiles.beside(deck);
    Path reading = files.specification();
    try {
      RowReader reader = new RowReader(new SummaryIndex(ArrayFile.readAll(reading)), totals);
      for (Path file : files.data()) {
        reading = file;
        reader.read(file);
      }
      return new Summary(reader.rows);
    } catch (IOException e) {
      throw new IOException(reading.getFileName() + " is not usable: " + e.getMessage(), e);
    }
  }

  /**
   * This summary with a first row for the state from which the run began, which a restarted run
   * leaves out.
   *
   * @throws IOException if its totals do not go on from there
   */
  public Summary from(Totals origin) throws IOException {
    List<Totals> later =
        rows.stream().filter(row -> row.seconds() > origin.seconds() * (1 + PRECISION)).toList();
    if (origin.seconds() > 0 && !later.isEmpty() && !continues(later.get(0), origin)) {
      throw new IOException("the summary's totals do not go on from those of the restart file");
    }
    return new Summary(Stream.concat(Stream.of(origin), later.stream()).toList());
  }

  private static boolean continues(Totals row, Totals origin) {
    return Stream.<ToDoubleFunction<Totals>>of(
            Totals::oil, Totals::water, Totals::injected, Totals::gas)
        .allMatch(
            total -> total.applyAsDouble(row) >= total.applyAsDouble(origin) * (1 - PRECISION));
  }

  /**
   * Production from the forecast's start until each of its report times.
   *
   * @param history the seconds that precede the forecast, in {@code historySteps} report steps
   * @throws IOException unless the summary ends at the horizon and has every report time
   */
  public Production production(Schedule schedule, double history, int historySteps)
      throws IOException {
    List<Schedule.ReportTime> times = schedule.reportTimes();
    double end = history + schedule.horizon();
    // A simulator's clock may lose a fraction of a second at each step.
    double tolerance = historySteps + times.size() + PRECISION * end;
    double reached = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).seconds();
    if (rows.isEmpty() || Math.abs(reached - end) > tolerance) {
      throw new IOException(
          "the summary ends at day " + days(reached) + ", not at the horizon, day " + days(end));
    }
    int row = history > 0 ? rowAt(history, 0, tolerance) : -1;
    Totals start = history > 0 ? rows.get(row) : Totals.START;
    List<Totals> steps = new ArrayList<>();
    for (Schedule.ReportTime time : times) {
      row = rowAt(history + time.seconds(), row + 1, tolerance);
      Totals now = rows.get(row);
      steps.add(
          new Totals(
              time.seconds(),
              now.oil() - start.oil(),
              now.water() - start.water(),
              now.injected() - start.injected(),
              now.gas() - start.gas()));
    }
    return new Production(steps);
  }

  /** The row nearest to a time, from row {@code first} on. */
  private int rowAt(double seconds, int first, double tolerance) throws IOException {
    int row = first;
    while (row + 1 < rows.size()
        && rows.get(row).seconds() + rows.get(row + 1).seconds() < 2 * seconds) {
      row++;
    }
    if (row >= rows.size() || Math.abs(rows.get(row).seconds() - seconds) > tolerance) {
      throw new IOException("the summary lacks the report step at day " + days(seconds));
    }
    return row;
  }

  private static String days(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds / Units.DAY).replaceFirst("\\.00$", "");
  }

  private static final class RowReader {
    private final List<Totals> rows = new ArrayList<>();
    private final Map<FieldTotal, SummaryIndex.Vector> vectors = new EnumMap<>(FieldTotal.class);
    private final SummaryIndex.Vector time;
    private final int width;

    RowReader(SummaryIndex index, List<FieldTotal> totals) throws IOException {
      width = index.size();
      time = index.time();
      for (FieldTotal total : totals) {
        vectors.put(total, index.fieldTotal(total.name()));
      }
    }

    void read(Path file) throws IOException {
      try (ArrayFile arrays = ArrayFile.open(file)) {
        while (arrays.hasNext()) {
          NamedArray array = arrays.next();
          if (array.name().equals("PARAMS")) {
            add(array.numbers());
          }
        }
      }
    }

    private void add(double[] row) throws IOException {
      if (row.length != width) {
        throw new IOException("a row has " + row.length + " values for " + width + " vectors");
      }
      double seconds = time.in(row);
      if (!Double.isFinite(seconds)
          || seconds < (rows.isEmpty() ? 0 : rows.get(rows.size() - 1).seconds())) {
        throw new IOException("its times are not in order");
      }
      rows.add(
          new Totals(
              seconds,
              total(FieldTotal.FOPT, row),
              total(FieldTotal.FWPT, row),
              total(FieldTotal.FWIT, row),
              total(FieldTotal.FGPT, row)));
    }

    private double total(FieldTotal total, double[] row) throws IOException {
      SummaryIndex.Vector vector = vectors.get(total);
      double value = vector == null ? 0 : vector.in(row);
      if (!Float.isFinite((float) value)) {
        throw new IOException(total + " is not a number at day " + days(time.in(row)));
      }
      return value;
    }
  }
}
