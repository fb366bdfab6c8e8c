package welltree.benchmarks.main;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import welltree.app.running.StudyReader;
import welltree.benchmarks.load.MadeUpStudy;
import welltree.files.results.StudyResults;
import welltree.tests.browser.Browser;

/** How large the report of a very large study is, and how soon Chromium shows it. */
public final class ReportBenchmark {
  private static final int SIMULATIONS = 100_000;
  private static final int OPENINGS = 3;

  /** The milliseconds from the start of the navigation until a frame has been drawn. */
  private static final String UNTIL_DRAWN =
      "return new Promise(drawn => requestAnimationFrame(() => setTimeout(() =>"
          + " drawn(performance.now()))))";

  /** Likewise from a change of view. */
  private static final String UNTIL_SHOWN =
      """
      const start = performance.now();
      return new Promise(drawn => {
        const then = () => requestAnimationFrame(() => setTimeout(() => drawn(performance.now() - start)));
        addEventListener('hashchange', then, {once: true});
        location.hash = arguments[0];
      });
      """;

  private ReportBenchmark() {}

  /** Argument: a file to keep the report in, if it is wanted. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("welltree-benchmark");
    try {
      StudyReader study = new StudyReader(MadeUpStudy.in(scratch, SIMULATIONS));
      long start = System.nanoTime();
      Path report = study.writeReport(List.of());
      double seconds = (System.nanoTime() - start) / 1e9;
      StudyResults results = study.status();
      System.out.printf(
          Locale.ROOT,
          "%,d simulations, %d plans, a million columns: %.1f MB, written in %.1f s%n",
          results.simulations().run(),
          results.solutions().size(),
          Files.size(report) / 1e6,
          seconds);
      if (args.length > 0) {
        Files.copy(report, Path.of(args[0]), StandardCopyOption.REPLACE_EXISTING);
      }
      open(report, scratch);
    } finally {
      PathUtils.delete(scratch);
    }
  }

  private static void open(Path report, Path scratch) {
    try (Browser browser = new Browser(scratch)) {
      for (int opening = 1; opening <= OPENINGS; opening++) {
        browser.open(report.toUri().toString());
        print("Opening " + opening, browser.run(UNTIL_DRAWN));
      }
      browser.find(".overlay .well");
      for (String view : browser.texts("nav a")) {
        print("Showing " + view, browser.run(UNTIL_SHOWN, view.toLowerCase(Locale.ROOT)));
      }
      List<String> problems = browser.problems();
      if (!problems.isEmpty()) {
        throw new IllegalStateException("The report has errors: " + problems);
      }
    }
  }

  private static void print(String what, @Nullable Object milliseconds) {
    double seconds = ((Number) requireNonNull(milliseconds)).doubleValue() / 1e3;
    System.out.printf(Locale.ROOT, "%s: %.2f s%n", what, seconds);
  }
}
