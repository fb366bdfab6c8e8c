package welltree.bridge.summary;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.arrays.ArrayFile;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;

/** The totals of the field and its wells at each time step of a run, from the deck's start. */
public final class Summary {
  /** Times and totals are stored in single precision. */
  private static final double PRECISION = 4 * Math.ulp(1f);

  /** The first is the state from which the run began. */
  private final List<SummaryRow> rows;

  /** The wells that have rates. */
  private final Set<String> wells;

  /** A time, as a share of the time step that ends at a row. */
  private record Moment(int row, double share) {}

  Summary(List<SummaryRow> rows, Set<String> wells) {
    this.rows = rows;
    this.wells = wells;
  }

  /**
   * Reads the summary beside a deck: unified or not, binary or formatted.
   *
   * @param wells the whole names of the wells that were simulated
   * @throws IOException if it is missing, damaged or lacks one of the {@code totals}
   */
  public static Summary read(Path deck, List<FieldTotal> totals, Collection<String> wells)
      throws IOException {
    SummaryFiles files = SummaryFiles.beside(deck);
    Path reading = files.specification();
    try {
      SummaryReader reader =
          new SummaryReader(
              new SummaryIndex(ArrayFile.readAll(reading), new SummaryWellNames(wells)), totals);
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
   * @param wellsThen each well's volumes at that time, if they are known
   * @throws IOException if its totals do not go on from there
   */
  public Summary from(Totals origin, @Nullable Map<String, Production.WellTotals> wellsThen)
      throws IOException {
    List<SummaryRow> later =
        rows.stream().filter(row -> row.seconds() > origin.seconds() * (1 + PRECISION)).toList();
    if (origin.seconds() > 0 && !later.isEmpty() && !continues(later.get(0).totals(), origin)) {
      throw new IOException("the summary's totals do not go on from those of the restart file");
    }
    SummaryRow first =
        origin.seconds() > 0 ? new SummaryRow(origin, 0, wellsThen) : SummaryRow.START;
    return new Summary(Stream.concat(Stream.of(first), later.stream()).toList(), wells);
  }

  /** This summary, with the producers' time unknown unless it has the rates of all these wells. */
  public Summary expecting(List<String> producers) {
    return producers.stream()
            .allMatch(name -> wells.stream().anyMatch(well -> SummaryWellNames.mayBe(well, name)))
        ? this
        : new Summary(rows.stream().map(SummaryRow::withProducersUnknown).toList(), wells);
  }

  private static boolean continues(Totals row, Totals origin) {
    return Stream.<ToDoubleFunction<Totals>>of(
            Totals::oil, Totals::water, Totals::injected, Totals::gas)
        .allMatch(
            total -> total.applyAsDouble(row) >= total.applyAsDouble(origin) * (1 - PRECISION));
  }

  /**
   * Production from the forecast's start until each of its report times. Those that lie between the
   * simulator's time steps are interpolated.
   *
   * @param history the seconds that precede the forecast
   * @param stepEnds the seconds at which the report steps of the run's deck end, in order
   * @throws IOException unless the summary ends at the horizon and has every report step
   */
  public Production production(Schedule schedule, double history, List<Double> stepEnds)
      throws IOException {
    List<Schedule.ReportTime> times = schedule.reportTimes();
    double end = history + schedule.horizon();
    // A simulator's clock may lose a fraction of a second at each step.
    double tolerance = Math.max(stepEnds.size(), times.size()) + PRECISION * end;
    double reached = rows.get(rows.size() - 1).seconds();
    if (rows.size() == 1 || Math.abs(reached - end) > tolerance) {
      throw new IOException(
          "the summary ends at day " + days(reached) + ", not at the horizon, day " + days(end));
    }
    int row = 0;
    for (double stepEnd : stepEnds) {
      Moment moment = momentAt(stepEnd, row, tolerance);
      if (moment.share() < 1) {
        throw lacks(stepEnd);
      }
      row = moment.row();
    }
    Moment last = history > 0 ? momentAt(history, 0, tolerance) : new Moment(0, 1);
    SummaryRow start = rowAt(last);
    SummaryRow since = SummaryRow.START;
    Totals total = Totals.START;
    List<Totals> steps = new ArrayList<>();
    Map<String, List<Totals>> wellSteps = new HashMap<>();
    for (Schedule.ReportTime time : times) {
      Moment now = momentAt(history + time.seconds(), last.row(), tolerance);
      since = rowAt(now).since(start);
      Totals volumes = since.totals();
      total =
          new Totals(
                  time.seconds(),
                  volumes.oil(),
                  volumes.water(),
                  volumes.injected(),
                  volumes.gas(),
                  producerSeconds(total, time.seconds(), last, now),
                  volumes.gasInjected())
              .withPressure(pressureAt(now));
      steps.add(total);
      requireNonNullElse(since.wells(), Map.<String, Production.WellTotals>of())
          .forEach(
              (name, well) ->
                  wellSteps
                      .computeIfAbsent(name, first -> new ArrayList<>())
                      .add(
                          new Totals(
                              time.seconds(),
                              well.oil(),
                              well.water(),
                              well.injected(),
                              well.gas(),
                              null,
                              well.gasInjected())));
      last = now;
    }
    wellSteps.values().removeIf(own -> own.size() < steps.size());
    return new Production(steps, requireNonNullElse(since.wells(), Map.of()), wellSteps);
  }

  /**
   * Within the run's first time step, whose start has no pressure, it is that of the step's end.
   */
  private @Nullable Double pressureAt(Moment moment) {
    Double after = rows.get(moment.row()).totals().pressure();
    Double before = rows.get(Math.max(0, moment.row() - 1)).totals().pressure();
    return after == null || before == null
        ? after
        : Double.valueOf(before + moment.share() * (after - before));
  }

  /**
   * Adds the time steps between two moments to the last report's total. Their lengths, being in
   * single precision, serve only as weights.
   */
  private @Nullable Double producerSeconds(Totals last, double seconds, Moment from, Moment to) {
    double weighted = 0;
    double weights = 0;
    for (int row = from.row(); row <= to.row(); row++) {
      double share = (row == to.row() ? to.share() : 1) - (row == from.row() ? from.share() : 0);
      if (share > 0) {
        Integer producers = rows.get(row).producers();
        if (producers == null) {
          return null;
        }
        double length = share * (rows.get(row).seconds() - rows.get(row - 1).seconds());
        weighted += producers * length;
        weights += length;
      }
    }
    Double before = last.producerSeconds();
    double mean = weights > 0 ? weighted / weights : 0;
    return before == null ? null : before + mean * (seconds - last.seconds());
  }

  /** The row nearest to a time, from row {@code first} on, or else the place between two rows. */
  private Moment momentAt(double seconds, int first, double tolerance) throws IOException {
    int row = first;
    while (row + 1 < rows.size()
        && rows.get(row).seconds() + rows.get(row + 1).seconds() < 2 * seconds) {
      row++;
    }
    if (Math.abs(rows.get(row).seconds() - seconds) <= tolerance) {
      return new Moment(row, 1);
    }
    if (seconds < rows.get(0).seconds() || seconds > rows.get(rows.size() - 1).seconds()) {
      throw lacks(seconds);
    }
    int later = rows.get(row).seconds() > seconds ? row : row + 1;
    double stepStart = rows.get(later - 1).seconds();
    return new Moment(later, (seconds - stepStart) / (rows.get(later).seconds() - stepStart));
  }

  private static IOException lacks(double seconds) {
    return new IOException("the summary lacks the report step at day " + days(seconds));
  }

  private SummaryRow rowAt(Moment moment) {
    return rows.get(moment.row())
        .shareFrom(rows.get(Math.max(0, moment.row() - 1)), moment.share());
  }

  static String days(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds / Units.DAY).replaceFirst("\\.00$", "");
  }
}
