package welltree.files.text;

import java.time.Duration;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Formats {
  private Formats() {}

  /** Such as {@code 113.9 M USD}. Smaller sums keep at least three digits. */
  public static String money(double sum, String currency) {
    double size = Math.abs(sum);
    if (size < 1e6) {
      return format("%,d %s", Math.round(sum), currency);
    }
    return format(size < 1e7 ? "%.2f M %s" : "%,.1f M %s", sum / 1e6, currency);
  }

  /** How far {@code value} lies above {@code base}, such as {@code +12.3%}. */
  public static String gain(double value, double base) {
    return base == 0 ? "-" : signedPercent((value - base) / Math.abs(base));
  }

  /** Such as {@code +12.3%}. */
  public static String signedPercent(double fraction) {
    return format("%+.1f%%", 100 * fraction);
  }

  /** Such as {@code 4.2}. */
  public static String decimal(double value) {
    return format("%.1f", value);
  }

  /** Such as {@code 1,450}. */
  public static String whole(long value) {
    return format("%,d", value);
  }

  /** Such as {@code 1 well} or {@code 1,450 wells}. */
  public static String count(long count, String noun) {
    String plural = noun.endsWith("ch") ? "es" : "s";
    return format("%,d %s%s", count, noun, count == 1 ? "" : plural);
  }

  /** Such as {@code 0.31 s}, {@code 27 s}, {@code 4 min 10 s} or {@code 2 h 5 min}. */
  public static String duration(Duration time) {
    if (time.toSeconds() < 10) {
      return format("%.2f s", time.toMillis() / 1e3);
    }
    if (time.toMinutes() < 1) {
      return time.toSeconds() + " s";
    }
    if (time.toHours() < 1) {
      return time.toMinutes() + " min " + time.toSecondsPart() + " s";
    }
    return time.toHours() + " h " + time.toMinutesPart() + " min";
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
