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
    return inWebJar("preact", "dist/preact.umd.js").replaceAll("//# sourceMappingURL=.*", "")
        + inWebJar("echarts", "dist/echarts.common.min.js");
  }

  /** What their licences ask every copy to carry. */
  static String libraryNotices() {
    return String.join(
        "\n",
        inWebJar("echarts", "NOTICE"),
        inWebJar("echarts", "licenses/LICENSE-d3"),
        "Preact:",
        inWebJar("preact", "LICENSE"));
  }

  private static String inWebJar(String library, String file) {
    String version =
        text("/META-INF/maven/org.webjars.npm/" + library + "/pom.properties")
            .replaceAll("(?s).*\\bversion=(\\S+).*", "$1");
    return text("/META-INF/resources/webjars/" + library + "/" + version + "/" + file);
  }
}
