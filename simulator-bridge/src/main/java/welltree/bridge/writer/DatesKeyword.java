package welltree.bridge.writer;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;

/** Writes the keyword that ends a report step at a time. */
public final class DatesKeyword {
  private DatesKeyword() {}

  public static String of(LocalDateTime time) {
    String month = time.getMonth().name().substring(0, 3);
    String timeOfDay =
        time.toLocalTime().toSecondOfDay() == 0
            ? ""
            : " '" + DateTimeFormatter.ISO_LOCAL_TIME.format(time) + "'";
    return "DATES\n  %s '%s' %s%s /\n/\n"
        .formatted(time.getDayOfMonth(), month, time.getYear(), timeOfDay);
  }
}
