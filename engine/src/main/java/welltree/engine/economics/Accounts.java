package welltree.engine.economics;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.units.Units;

/**
 * How a field's owners count its money, beside the prices.
 *
 * @param currency the ISO 4217 code of every sum in the study
 * @param startEpochSecond the date of the plan's start; null in a study that was stored without it,
 *     whose years count from 1
 * @param economicLimit whether the field stops when that gives the highest NPV
 * @param royalty a share of the revenue
 * @param tax a share of each calendar year's profit
 * @param depreciationYears over which wells and investments are written off
 */
public record Accounts(
    String currency,
    @Nullable Long startEpochSecond,
    List<Investment> investments,
    double abandonmentCost,
    boolean economicLimit,
    double royalty,
    double tax,
    int depreciationYears) {
  public static final Accounts NONE = new Accounts("USD", null, List.of(), 0, false, 0, 0, 1);

  private static final long YEAR_ONE = epochSecondOf(1);

  /** Paid so many seconds after the plan's start, if the field still runs. */
  public record Investment(double seconds, double cost) {}

  public Accounts {
    investments = List.copyOf(investments);
  }

  /** The day in which a time falls. */
  public Optional<LocalDate> dateAt(double seconds) {
    return startEpochSecond == null ? Optional.empty() : Optional.of(dayOf(Math.rint(seconds)));
  }

  Accounts investing(List<Investment> more) {
    return new Accounts(
        currency,
        startEpochSecond,
        Stream.concat(investments.stream(), more.stream()).toList(),
        abandonmentCost,
        economicLimit,
        royalty,
        tax,
        depreciationYears);
  }

  Accounts undated() {
    return new Accounts(
        currency,
        null,
        investments,
        abandonmentCost,
        economicLimit,
        royalty,
        tax,
        depreciationYears);
  }

  int yearAt(double seconds) {
    return dayOf(seconds).getYear();
  }

  /** The last year of a period, which at midnight on New Year's Eve is the old one. */
  int yearEnding(double seconds) {
    return yearAt(Math.max(0, seconds - 1));
  }

  /** The seconds from the plan's start until a calendar year ends. */
  double endOf(int year) {
    return (double) (epochSecondOf(year + 1) - start());
  }

  private LocalDate dayOf(double seconds) {
    return LocalDate.ofEpochDay((long) Math.floor((start() + seconds) / Units.DAY));
  }

  private long start() {
    return requireNonNullElse(startEpochSecond, YEAR_ONE);
  }

  private static long epochSecondOf(int year) {
    return LocalDate.of(year, 1, 1).toEpochDay() * (long) Units.DAY;
  }
}
