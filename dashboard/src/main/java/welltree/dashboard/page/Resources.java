package welltree.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The page's files, from the class path. */
final class Resources {
  private Resources() {}

  /** Line ends are made what a browser makes of them, since it checks the text by its hash. */
  static String text(String name) {
    try (InputStream in = requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Preact, and ECharts with its line, bar and scatter charts. */
  static String libraries() {
    return preact("dist/preact.umd.js").replaceAll("//# sourceMappingURL=.*", "")
        + echarts("dist/echarts.common.min.js");
  }

  /** What their licences ask every copy to carry. */
  static String libraryNotices() {
    return String.join(
        "\n", echarts("NOTICE"), echarts("licenses/LICENSE-d3"), "Preact:", preact("LICENSE"));
  }

  private static String preact(String file) {
    return inJar("org.webjars.npm/preact", "webjars/preact", file);
  }

  private static String echarts(String file) {
    return inJar("org.mvnpm/echarts", "_static/echarts", file);
  }

  private static String inJar(String artifact, String folder, String file) {
    String version =
        text("/META-INF/maven/" + artifact + "/pom.properties")
            .replaceAll("(?s).*\\bversion=(\\S+).*", "$1");
    return text("/META-INF/resources/" + folder + "/" + version + "/" + file);
  }
}
