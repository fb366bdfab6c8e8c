package welltree.bridge.arrays;

import java.io.IOException;

/** The type of an array's elements, and the bytes that each takes in a binary file. */
record ElementType(String code, int bytes) {
  static ElementType of(String code) throws IOException {
    if (code.matches("C(?!000)\\d{3}")) {
      return new ElementType(code, Integer.parseInt(code.substring(1)));
    }
    return switch (code) {
      case "INTE", "REAL", "LOGI" -> new ElementType(code, 4);
      case "DOUB", "CHAR" -> new ElementType(code, 8);
      case "MESS" -> new ElementType(code, 1);
      default -> throw new IOException("an array has an unknown type");
    };
  }

  boolean isText() {
    return code.startsWith("C");
  }
}
