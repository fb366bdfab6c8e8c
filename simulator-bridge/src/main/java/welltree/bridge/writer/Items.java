package welltree.bridge.writer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.input.BadInputException;

/** The items of a record that is being written. Text is always quoted, so a name stays a name. */
final class Items {
  private static final String DEFAULT = "1*";
  private static final MathContext DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

  /** ECLIPSE reads no further than column 132. */
  private static final int LINE_WIDTH = 100;

  private final List<String> items = new ArrayList<>();

  static Items of(String text) {
    return new Items().text(text);
  }

  /** A whole record, whose first item names a well, unless it is part of an action's condition. */
  static Items of(DeckRecord record) {
    if (record.keyword().equals("ACTIONX")) {
      // Flow reads a condition as it stands, with any quotes around its vector or operator.
      Items items = new Items().symbol(record.text(1));
      if (record.size() == 2) {
        return items.copy(record, 2, 2);
      }
      items.text(record.text(2)).symbol(record.text(3)).copy(record, 4, 4);
      return record.isDefault(5) ? items : items.symbol(record.text(5));
    }
    Items items = of(record.text(1));
    // A group's name may look like a number, such as 01.
    return record.keyword().equals("WELSPECS") && !record.isDefault(2)
        ? items.text(record.text(2)).copy(record, 3, record.size())
        : items.copy(record, 2, record.size());
  }

  Items text(String text) {
    if (!isQuotable(text)) {
      throw new BadInputException(
          "The name "
              + text.replaceAll("\\p{Cntrl}", "?")
              + " cannot stand in a deck. Remove its quotes and control characters.");
    }
    items.add("'" + text + "'");
    return this;
  }

  /** A word that must not be quoted, such as an operator. */
  Items symbol(String symbol) {
    items.add(symbol);
    return this;
  }

  Items number(double number) {
    BigDecimal rounded = new BigDecimal(number, DIGITS).stripTrailingZeros();
    items.add(Math.abs(rounded.scale()) < 20 ? rounded.toPlainString() : rounded.toString());
    return this;
  }

  /** The items of a deck's record from {@code first} to {@code last}, as they are. */
  Items copy(DeckRecord record, int first, int last) {
    for (int item = first; item <= last; item++) {
      if (record.isDefault(item)) {
        items.add(DEFAULT);
      } else if (record.isNumber(item)) {
        number(record.number(item));
      } else if (isQuotable(record.text(item))) {
        text(record.text(item));
      } else {
        throw record.invalid(item, "text without quotes or control characters");
      }
    }
    return this;
  }

  /** The record's lines, with its slash. */
  @Override
  public String toString() {
    int count = items.size();
    while (count > 1 && items.get(count - 1).equals(DEFAULT)) {
      count--;
    }
    StringBuilder text = new StringBuilder(" ");
    int lineStart = 0;
    for (String item : items.subList(0, count)) {
      if (text.length() - lineStart + item.length() > LINE_WIDTH) {
        lineStart = text.length();
        text.append("\n   ");
      }
      text.append(' ').append(item);
    }
    return text.append(" /\n").toString();
  }

  private static boolean isQuotable(String text) {
    return text.chars()
        .noneMatch(character -> character == '\'' || Character.isISOControl(character));
  }
}
