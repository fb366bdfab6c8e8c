package welltree.engine.units;

import static java.util.stream.Collectors.joining;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import welltree.engine.input.BadInputException;

/** Finds the currency in a price or a cost. No sum is ever converted to another one. */
public final class Currencies {
  private static final Map<String, String> SYMBOLS =
      Map.of("$", "USD", "us$", "USD", "€", "EUR", "£", "GBP");

  /** A pattern for each code of ISO 4217, in lower case, and each symbol. */
  static final String NAMES =
      Stream.concat(
              Currency.getAvailableCurrencies().stream()
                  .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT)),
              SYMBOLS.keySet().stream().map(Pattern::quote))
          .collect(joining("|"));

  private static final Pattern UNIT =
      Pattern.compile(
          "(?<before>million|mm|m|k|)(?<name>" + NAMES + ")(?<after>(?:million|mm|m|k|)(?:/.*)?)");

  private Currencies() {}

  /** The code of the currency in a text such as {@code 40 M EUR}; empty if it is no such text. */
  public static Optional<String> in(String text) {
    try {
      Matcher unit = UNIT.matcher(Quantity.parse(text).unit());
      return unit.matches()
          ? Optional.of(unit.group("name"))
              .map(name -> SYMBOLS.getOrDefault(name, name.toUpperCase(Locale.ROOT)))
          : Optional.empty();
    } catch (BadInputException noQuantity) {
      return Optional.empty();
    }
  }

  /** A unit as {@link Spellings} has it, where dollars stand for any currency. */
  static String spelledInDollars(String unit) {
    Matcher parts = UNIT.matcher(unit);
    if (!parts.matches()) {
      return unit;
    }
    String dollars = SYMBOLS.containsKey(parts.group("name")) ? "$" : "usd";
    return parts.group("before") + dollars + parts.group("after");
  }
}
