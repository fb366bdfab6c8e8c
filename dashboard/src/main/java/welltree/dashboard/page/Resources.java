package welltree.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The page's files, from the class path. */
final class Resources {
  private static final String ECHARTS_ARTIFACT =
      "/META-INF/maven/org.webjars.npm/echarts/pom.properties";

  private Resources() {}

  /** Line ends are made what a browser makes of them, since it checks the text by its hash. */
  static String text(String name) {
    try (InputStream in = requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** ECharts with its line, bar and scatter charts. */
  static String chartLibrary() {
    return ofECharts("dist/echarts.common.min.js");
  }

  /** What its licences ask every copy to carry. */
  static String chartLibraryNotices() {
    return ofECharts("NOTICE") + "\n" + ofECharts("licenses/LICENSE-d3");
  }

  private static String ofECharts(String file) {
    String version = text(ECHARTS_ARTIFACT).replaceAll("(?s).*\\bversion=(\\S+).*", "$1");
    return text("/META-INF/resources/webjars/echarts/" + version + "/" + file);
  }
}
