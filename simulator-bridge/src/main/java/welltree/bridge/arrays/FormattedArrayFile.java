package welltree.bridge.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Text in which each array begins as {@code 'PARAMS ' 5 'REAL'}. */
final class FormattedArrayFile extends ArrayFile {
  private static final int LONGEST_ITEM = 1000;

  /** Fortran writes D for a double's exponent, and no letter before one of three digits. */
  private static final Pattern EXPONENT = Pattern.compile("D|(?<=\\d)(?=[+-])");

  FormattedArrayFile(InputStream in, long size) {
    super(in, size);
  }

  @Override
  public boolean hasNext() throws IOException {
    while (Character.isWhitespace(peek())) {
      in.skipNBytes(1);
    }
    return peek() >= 0;
  }

  @Override
  NamedArray read() throws IOException {
    String name = item();
    int count = (int) number(item());
    ElementType type = ElementType.of(item());
    requireRoom(count, 2);
    double[] numbers = new double[type.isText() ? 0 : count];
    List<String> texts = new ArrayList<>();
    for (int element = 0; element < count; element++) {
      if (type.isText()) {
        texts.add(item());
      } else if (type.code().equals("LOGI")) {
        numbers[element] = item().equals("T") ? 1 : 0;
      } else {
        numbers[element] = number(item());
      }
    }
    return new NamedArray(name, numbers, texts);
  }

  /** An item counts only once something follows it: a number that was cut short is a number too. */
  private String item() throws IOException {
    boolean quoted = hasNext() && peek() == '\'';
    in.skipNBytes(quoted ? 1 : 0);
    StringBuilder item = new StringBuilder();
    for (int next = in.read();
        quoted ? next != '\'' : !Character.isWhitespace(next);
        next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      } else if (item.length() == LONGEST_ITEM) {
        throw new IOException("it does not hold arrays");
      }
      item.append((char) next);
    }
    return item.toString().strip();
  }

  private static double number(String item) throws IOException {
    try {
      return item.equalsIgnoreCase("NAN")
          ? Double.NaN
          : Double.parseDouble(EXPONENT.matcher(item).replaceFirst("E"));
    } catch (NumberFormatException e) {
      throw new IOException("it has text where a number belongs", e);
    }
  }
}
