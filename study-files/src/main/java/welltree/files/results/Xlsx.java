package welltree.files.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;

/** Tables as the sheets of a workbook, in which text stays text, and numbers and dates are such. */
final class Xlsx {
  private static final int COLUMN_WIDTH = 16;

  private Xlsx() {}

  /**
   * Takes each sheet's rows by its name. The first row is the heading, and a null cell is empty.
   */
  static byte[] of(Map<String, List<List<?>>> sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "welltree", null)) {
      sheets.forEach((name, rows) -> fill(workbook.newWorksheet(name), rows));
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<List<?>> rows) {
    if (rows.size() > Worksheet.MAX_ROWS) {
      throw new BadInputException(
          "The sheet %s would have more rows than a workbook holds. Export one plan at a time, by its id."
              .formatted(sheet.getName()));
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        put(sheet, row, column, rows.get(row).get(column));
      }
    }
    for (int column = 0; column < rows.get(0).size(); column++) {
      sheet.style(0, column).bold().wrapText(true).set();
      sheet.width(column, COLUMN_WIDTH);
    }
    sheet.freezePane(1, 1);
  }

  private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
    if (value instanceof Number number) {
      sheet.value(row, column, number);
    } else if (value instanceof Boolean flag) {
      sheet.value(row, column, flag);
    } else if (value instanceof LocalDate date) {
      sheet.value(row, column, date);
      sheet.style(row, column).format("yyyy-mm-dd").set();
    } else if (value != null) {
      sheet.value(row, column, value.toString());
      // Without this format, 1-2 would turn into a date as soon as someone edits its cell.
      sheet.style(row, column).format("@").set();
    }
  }
}
