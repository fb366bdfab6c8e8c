package welltree.app.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads a workbook's XML, without the library that wrote it. A formula fails the test. */
final class Sheets {
  private Sheets() {}

  /** By name, each sheet's rows, with a String for a text cell and else a Double, by heading. */
  static Map<String, List<Map<String, Object>>> of(Path file) throws Exception {
    Map<String, List<Map<String, Object>>> sheets = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<Element> texts = all(part(zip, "sharedStrings"), "si");
      for (Element named : all(part(zip, "workbook"), "sheet")) {
        Element sheet = part(zip, "worksheets/sheet" + (sheets.size() + 1));
        assertThat(all(sheet, "f")).isEmpty();
        List<Map<String, Object>> rows =
            all(sheet, "row").stream().map(row -> cells(row, texts)).toList();
        sheets.put(
            named.getAttribute("name"),
            rows.stream().skip(1).map(row -> byHeading(row, rows.get(0))).toList());
      }
    }
    return sheets;
  }

  private static Map<String, Object> byHeading(
      Map<String, Object> row, Map<String, Object> headings) {
    return row.keySet().stream()
        .collect(toMap(column -> headings.get(column).toString(), row::get));
  }

  /** By the column's letters. */
  private static Map<String, Object> cells(Element row, List<Element> texts) {
    Map<String, Object> cells = new HashMap<>();
    for (Element cell : all(row, "c")) {
      String value = cell.getTextContent();
      cells.put(
          cell.getAttribute("r").replaceAll("\\d", ""),
          cell.getAttribute("t").equals("s")
              ? texts.get(Integer.parseInt(value)).getTextContent()
              : Double.valueOf(value));
    }
    return cells;
  }

  private static Element part(ZipFile zip, String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(zip.getInputStream(zip.getEntry("xl/" + name + ".xml")))
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> (Element) nodes.item(index))
        .toList();
  }
}
