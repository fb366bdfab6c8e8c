package welltree.files.polygons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.geometry.Outline;
import welltree.engine.geometry.Vector;
import welltree.engine.input.BadInputException;

/** Lines are separated by ~. */
class PolygonFileTest {
  private static final List<List<Vector>> TWO_TRIANGLES =
      List.of(ring(1000.5, 20, 3000, 20, 1000.5, 400), ring(5000, 20, 7000, 20, 5000, 400));

  @TempDir Path temp;

  private static List<Vector> ring(double... xy) {
    return IntStream.rangeClosed(0, xy.length / 2)
        .mapToObj(n -> new Vector(xy[2 * n % xy.length], xy[(2 * n + 1) % xy.length], 0))
        .toList();
  }

  private List<Outline> read(String lines) throws IOException {
    return PolygonFile.read(
        Files.writeString(temp.resolve("block.txt"), lines.replace("~", "\r\n").replace('\'', '"')),
        1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Irap, RMS and ResInsight
        "1000.5 20 1700~3000 20 1700~1000.5 400 1700~999.000 999.000 999.000~5000 20 0~7000 20 0~5000 400 0~999 999 999~",
        "# two blocks~-- as of May~ 1.0005E3\t20~~3000\t20~1000.5\t400~1000.5\t20~5000\t20~7000\t20~5000\t400~5000\t20",
        // Petrel
        "# Petrel Points with attributes~# Unit in X and Y direction: m~VERSION 1~BEGIN HEADER~X~Y~Z~String,Name~Int,Poly~Int,Vert~END HEADER~"
            + "1000.5 20 -9 'Block 7' 1 1~3000 20 -9 'Block 7' 1 2~1000.5 400 -9 'Block 7' 1 3~5000 20 -9 'Block 7' 2 1~7000 20 -9 'Block 7' 2 2~5000 400 -9 'Block 7' 2 3",
        // Tables
        "X_UTME,Y_UTMN,Z_TVDSS,POLY_ID~1000.5,20,0,0~3000,20,0,0~1000.5,400,0,0~5000,20,0,1~7000,20,0,1~5000,400,0,1",
        "\uFEFFLicence blocks 2031;;~;;~Name;Northing (m);Easting (m)~A, west;20;1000,5~;20;3000~;400;1000,5~;;~B;20;5000~;20;7000~;400;5000",
        "'id','name','x','y'~1,'A','1000.5','20'~2,'A',3000,20~3,'A',1000.5,400~4,'B',5000,20~5,'B',7000,20~6,'B',5000,400",
        // GeoJSON
        "{'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'geometry': null}, {'type': 'Feature', 'properties': {}, 'geometry': {'type': 'MultiPolygon',"
            + " 'coordinates': [[[[1000.5, 20], [3000, 20], [1000.5, 400], [1000.5, 20]]], [[[5000, 20, 9], [7000, 20, 9], [5000, 400, 9]]]]}}]}"
      })
  void everyFormatGivesTheSamePolygons(String lines) throws IOException {
    assertThat(read(lines)).extracting(outline -> outline.rings().get(0)).isEqualTo(TWO_TRIANGLES);
  }

  @Test
  void geoJsonHasHoles() throws IOException {
    assertThat(
            read(
                "{'type': 'Polygon', 'coordinates': [[[0, 0], [9, 0], [0, 9], [0, 0]], [[1, 1], [2, 1], [1, 2], [1, 1]]]}"))
        .containsExactly(new Outline(List.of(ring(0, 0, 9, 0, 0, 9), ring(1, 1, 2, 1, 1, 2))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x (ft) y (ft)", "# Unit in X and Y direction: ft"})
  void aFileMayNameItsUnit(String header) throws IOException {
    assertThat(read(header + "~0 0~1000 0~0 1000").get(0).rings().get(0).get(1).x())
        .isCloseTo(304.8, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0 0~9 0~0 9~9 9                        | line 1: This polygon crosses or touches itself near x 4.50 and y 4.50
      0 0~9 0~0 9~999 999~5 5~6 6            | line 5: This polygon has fewer than three corners
      1O 0~9 0~9 9~0 9                       | line 1: Expected x in column 1, but found '1O'
      O 0~9 0~9 9~0 9                        | line 1: Expected x in column 1, but found 'O'
      x,y~,0~9,0~9,9~0,9                     | line 2: Expected x in column 1, but found nothing
      0 0~9 0~9~0 9                          | line 3: Expected y in column 2, but found nothing
      x;y~0;0~1,200;0~0;900                  | line 3: '1,200' is ambiguous
      0 0~9 0~0 9~~20 0~29 0~20 9            | line 5: It is unclear whether a new polygon begins here
      x,y~#N/A,0.5~9,0~9,9~0,9 | line 2: Expected x in column 1, but found '#N/A'
      NaN 0~9 0~9 9~0 9 | line 1: Expected x in column 1, but found 'NaN'
      nothing here                           | It holds no polygon
      {~'type': 'Point'}                     | line 2: type: A Point encloses no area
      {'type': 'LineString', 'coordinates': [[0, 0], [9, 0], [0, 9]]} | This line is open
      """)
  void aFaultIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("block.txt", message);
  }
}
