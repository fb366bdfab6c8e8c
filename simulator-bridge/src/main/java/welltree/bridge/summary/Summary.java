package welltree.bridge.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.arrays.ArrayFile;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;

/** The field's totals at each time step of a run, from the deck's start. */
public final class Summary {
  /** Times and totals are stored in single precision. */
  private static final double PRECISION = 4 * Math.ulp(1f);

  private final List<SummaryRow> rows;
  private final Set<String> wells;

  Summary(List<SummaryRow> rows, Set<String> wells) {
    this.rows = rows;
    this.wells = wells;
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
      SummaryReader reader =
          new SummaryReader(new SummaryIndex(ArrayFile.readAll(reading)), totals);
      for (Path file : files.data()) {
        reading = file;
        reader.read(file);
      }
      return reader.summary();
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
    List<SummaryRow> later =
        rows.stream().filter(row -> row.seconds() > origin.seconds() * (1 + PRECISION)).toList();
    if (origin.seconds() > 0 && !later.isEmpty() && !continues(later.get(0).totals(), origin)) {
      throw new IOException("the summary's totals do not go on from those of the restart file");
    }
    return new Summary(
        Stream.concat(Stream.of(new SummaryRow(origin, 0)), later.stream()).toList(), wells);
  }

  /** This summary, with the producers' time unknown unless it has the rates of all these wells. */
  public Summary expecting(List<String> producers) {
    return producers.stream().allMatch(name -> wells.contains(name.toUpperCase(Locale.ROOT)))
        ? this
        : new Summary(rows.stream().map(row -> new SummaryRow(row.totals(), null)).toList(), wells);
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
    Totals start = history > 0 ? rows.get(row).totals() : Totals.START;
    List<Totals> steps = new ArrayList<>();
    Totals last = Totals.START;
    for (Schedule.ReportTime time : times) {
      int first = row + 1;
      row = rowAt(history + time.seconds(), first, tolerance);
      Totals now = rows.get(row).totals();
      last =
          new Totals(
              time.seconds(),
              now.oil() - start.oil(),
              now.water() - start.water(),
              now.injected() - start.injected(),
              now.gas() - start.gas(),
              producerSeconds(last, time.seconds(), first, row));
      steps.add(last);
    }
    return new Production(steps);
  }

  /**
   * Adds the time steps from row {@code first} to row {@code end} to the last report's total. Their
   * lengths, being in single precision, serve only as weights.
   */
  private @Nullable Double producerSeconds(Totals last, double seconds, int first, int end) {
    double weighted = 0;
    double weights = 0;
    for (int row = first; row <= end; row++) {
      Integer producers = rows.get(row).producers();
      if (producers == null) {
        return null;
      }
      double length = rows.get(row).seconds() - (row == 0 ? 0 : rows.get(row - 1).seconds());
      weighted += producers * length;
      weights += length;
    }
    Double before = last.producerSeconds();
    double mean = weights > 0 ? weighted / weights : 0;
    return before == null ? null : before + mean * (seconds - last.seconds());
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

  static String days(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds / Units.DAY).replaceFirst("\\.00$", "");
  }
}
