package welltree.persistence.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.ByteBuffer;

/**
 * Rows of finite numbers and nulls, laid out so that they compress well. Nothing is rounded.
 *
 * <p>The numbers of rows and of columns come first, then each column. A column holds the second
 * differences of its numbers' bits, which are small for a cumulative volume and zero for even
 * times. Their lowest bytes stand together, then their next bytes, and so on, so that the zeros of
 * the high bytes form runs.
 */
final class NumberTable {
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private NumberTable() {}

  /** Takes at least one row. All rows have the same length. */
  static byte[] pack(JsonNode rows) {
    int height = rows.size();
    int width = rows.get(0).size();
    ByteBuffer packed = ByteBuffer.allocate(HEADER_BYTES + height * width * Long.BYTES);
    packed.putInt(height).putInt(width);
    for (int column = 0; column < width; column++) {
      long last = 0;
      long slope = 0;
      for (int row = 0; row < height; row++) {
        JsonNode cell = rows.get(row).get(column);
        long bits = Double.doubleToLongBits(cell.isNull() ? Double.NaN : cell.doubleValue());
        long change = bits - last - slope;
        // Zigzag: the sign goes to the lowest bit, so that a small negative number is small too.
        long code = (change << 1) ^ (change >> (Long.SIZE - 1));
        for (int plane = 0; plane < Long.BYTES; plane++) {
          packed.put(index(height, column, plane, row), (byte) (code >>> (plane * Byte.SIZE)));
        }
        slope = bits - last;
        last = bits;
      }
    }
    return packed.array();
  }

  static ArrayNode unpack(byte[] bytes) {
    ByteBuffer packed = ByteBuffer.wrap(bytes);
    int height = packed.getInt();
    int width = packed.getInt();
    long[] last = new long[width];
    long[] slope = new long[width];
    ArrayNode rows = JsonNodeFactory.instance.arrayNode(height);
    for (int row = 0; row < height; row++) {
      ArrayNode cells = rows.addArray();
      for (int column = 0; column < width; column++) {
        long code = 0;
        for (int plane = 0; plane < Long.BYTES; plane++) {
          code |= (bytes[index(height, column, plane, row)] & 0xFFL) << (plane * Byte.SIZE);
        }
        slope[column] += (code >>> 1) ^ -(code & 1);
        last[column] += slope[column];
        double number = Double.longBitsToDouble(last[column]);
        cells.add(Double.isNaN(number) ? null : Double.valueOf(number));
      }
    }
    return rows;
  }

  private static int index(int height, int column, int plane, int row) {
    return HEADER_BYTES + (column * Long.BYTES + plane) * height + row;
  }
}
