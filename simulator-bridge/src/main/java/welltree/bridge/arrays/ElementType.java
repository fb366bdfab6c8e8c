package welltree.bridge.arrays;

import java.io.IOException;

/** The type of an array's elements, and the bytes that each takes in a binary file. */
record ElementType(String code, int bytes) {
  static ElementType of(String code) throws IOException {
    return new ElementType(
        code,
        switch (code) {
          case "INTE", "REAL", "LOGI" -> 4;
          case "DOUB", "CHAR" -> 8;
          case "MESS" -> 1;
          default -> {
            if (!code.matches("C(?!000)\\d{3}")) {
              throw new IOException("an array has an unknown type");
            }
            yield Integer.parseInt(code.substring(1));
          }
        });
  }

  boolean isText() {
    return code.startsWith("C");
  }
}
