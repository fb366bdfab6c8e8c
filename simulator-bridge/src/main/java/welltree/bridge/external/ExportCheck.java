package welltree.bridge.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.KeywordRewriter;
import welltree.bridge.deck.Section;
import welltree.bridge.writer.ScenarioDeck;
import welltree.engine.simulation.SimulatorSpec;

/**
 * Makes sure that Flow runs an exported deck. An export keeps the deck's requests for output, which
 * a study's runs leave out, so Flow may refuse an export of a plan that it has confirmed.
 */
public final class ExportCheck {

  private final SimulatorSpec simulator;
  private final Path deck;
  private final Consumer<String> warn;

  private ExportCheck(SimulatorSpec simulator, Path deck, Consumer<String> warn) {
    this.simulator = simulator;
    this.deck = deck.toAbsolutePath();
    this.warn = warn;
  }

  /**
   * Heads an exported deck with the options that it needs, and comments out the requests for output
   * that Flow refuses. Does nothing for a simulator that is neither Flow nor ECLIPSE.
   *
   * @param warn hears of each change, and of a refusal that remains
   */
  public static void run(SimulatorSpec simulator, Path deck, Consumer<String> warn)
      throws IOException, InterruptedException {
    ExportCheck check = new ExportCheck(simulator, deck, warn);
    if (!simulator.options().isEmpty()) {
      check.noteOptions();
    }
    if (simulator.kind() != SimulatorSpec.Kind.FLOW) {
      return;
    }
    Optional<String> lack = ExternalSimulator.whyUnavailable(simulator);
    if (lack.isPresent()) {
      warn.accept("Flow has not checked the exported deck: " + lack.get());
    } else {
      check.adaptToFlow();
    }
  }

  private void noteOptions() throws IOException {
    String note =
        "The study ran " + simulator.program() + " with " + String.join(" ", simulator.options());
    String comment = "-- " + note.replaceAll("[^ -~]", "?") + "\n";
    KeywordRewriter.rewrite(Deck.read(deck).all("RUNSPEC"), header -> comment + header);
    warn.accept(note + ". Run the exported deck with the same options.");
  }

  /** Flow stops at the first unknown keyword, so this may take several dry runs. */
  private void adaptToFlow() throws IOException, InterruptedException {
    Path output = Files.createTempDirectory("welltree-export");
    try {
      RunLog log = new RunLog(deck, output.resolve("simulator.log"));
      while (DryRuns.flowRefuses(simulator, log)) {
        Deck exported = Deck.read(deck);
        List<Keyword> refused =
            new BlamedKeywords(exported)
                .in(log.error()).stream().filter(ExportCheck::isOutputRequest).distinct().toList();
        if (refused.isEmpty()) {
          warn.accept("Flow refuses the exported deck." + log.explanation(exported));
          return;
        }
        KeywordRewriter.rewrite(refused, text -> text.replaceAll("(?md)^(?=.)", "-- "));
        refused.forEach(
            keyword ->
                warn.accept(
                    keyword + " is commented out. Flow refuses it, and it only concerns output."));
        PathUtils.cleanDirectory(output);
      }
    } finally {
      PathUtils.delete(output);
    }
  }

  private static boolean isOutputRequest(Keyword keyword) {
    return keyword.section() == Section.SUMMARY
        ? !keyword.isSectionHeader()
        : ScenarioDeck.COSTLY_OUTPUT.matcher(keyword.name()).matches();
  }
}
