package welltree.bridge.deck;

import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** Parses numbers such as {@code -.5} and {@code 1.0D+3}, the usual ones without allocating. */
final class FortranNumber {
  private static final long EXACT_MANTISSA = 1L << 53;
  private static final double[] EXACT_POWERS =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  private FortranNumber() {}

  static double parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return parse(bytes, 0, bytes.length);
  }

  /** The nearest double, or NaN if the text is not a finite number. */
  static double parse(byte[] text, int start, int end) {
    int at = start < end && isSign(text[start]) ? start + 1 : start;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; at < end; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = Math.min(mantissa * 10 + digit, EXACT_MANTISSA);
        digits++;
      } else if (text[at] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    double exponent = at == end ? 0 : exponent(text, at, end);
    if (digits == 0 || Double.isNaN(exponent)) {
      return Double.NaN;
    }
    double scale = exponent - (point < 0 ? 0 : digits - point);
    if (mantissa == EXACT_MANTISSA || Math.abs(scale) >= EXACT_POWERS.length) {
      String decimal = new String(text, start, at - start, StandardCharsets.ISO_8859_1);
      double value = Double.parseDouble(decimal + "E" + (int) exponent);
      return Double.isFinite(value) ? value : Double.NaN;
    }
    // Both operands are exact, so the one operation rounds correctly.
    double power = EXACT_POWERS[(int) Math.abs(scale)];
    double value = scale < 0 ? (double) mantissa / power : (double) mantissa * power;
    return text[start] == '-' ? -value : value;
  }

  private static double exponent(byte[] text, int start, int end) {
    int letter = Character.toUpperCase(text[start]);
    int at = start + 1 < end && isSign(text[start + 1]) ? start + 2 : start + 1;
    if ((letter != 'E' && letter != 'D') || at == end) {
      return Double.NaN;
    }
    double exponent = 0;
    for (; at < end; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return Double.NaN;
      }
      exponent = exponent * 10 + (text[at] - '0');
    }
    return text[start + 1] == '-' ? -exponent : exponent;
  }

  private static boolean isSign(byte character) {
    return character == '-' || character == '+';
  }
}
