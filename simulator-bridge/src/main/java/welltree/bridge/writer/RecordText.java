package welltree.bridge.writer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import welltree.bridge.deck.DeckRecord;

/** Writes a record's lines, with its slash. */
final class RecordText {
  private static final MathContext DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

  /** ECLIPSE reads no further than column 132. */
  private static final int LINE_WIDTH = 100;

  private RecordText() {}

  /** With {@code namesWell}, the first item is text even if it looks like a number, such as 01. */
  static String of(DeckRecord record, boolean namesWell) {
    int size = record.size();
    while (size > 1 && record.isDefault(size)) {
      size--;
    }
    StringBuilder text = new StringBuilder(" ");
    int lineStart = 0;
    for (int item = 1; item <= size; item++) {
      String written = item(record, item, namesWell);
      if (text.length() - lineStart + written.length() > LINE_WIDTH) {
        lineStart = text.length();
        text.append("\n   ");
      }
      text.append(' ').append(written);
    }
    return text.append(" /\n").toString();
  }

  private static String item(DeckRecord record, int item, boolean namesWell) {
    boolean inAction = record.keyword().equals("ACTIONX");
    boolean isName =
        item == 1
            ? namesWell
            : item == 2 && (record.keyword().equals("WELSPECS") || (inAction && record.size() > 2));
    if (record.isDefault(item)) {
      return "1*";
    } else if (record.isNumber(item) && !isName) {
      BigDecimal rounded = new BigDecimal(record.number(item), DIGITS).stripTrailingZeros();
      return Math.abs(rounded.scale()) < 20 ? rounded.toPlainString() : rounded.toString();
    } else if (record.text(item).chars().anyMatch(c -> c == '\'' || Character.isISOControl(c))) {
      throw record.invalid(item, "text without quotes or control characters");
    }
    // Flow reads a condition as it stands, with any quotes around its vector or operator.
    return inAction && !isName ? record.text(item) : "'" + record.text(item) + "'";
  }
}
