package welltree.tests.reference;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;

/** A study of a third-party deck, with the designs for which Flow's result is on record. */
public record ReferenceStudy(LoadedStudy loaded, List<Case> cases) {
  /** One design, and its NPV in USD as recorded from Flow. */
  public record Case(String name, Design design, Scenario scenario, double recordedNpv) {}

  /** The study file of an example, such as "egg" or "brugge". */
  public static Path fileOf(String name) {
    return root().resolve("conf/examples/" + name + ".yaml");
  }

  /** The deck of such a study, from the folder of the third-party decks. */
  public static String deckOf(String name) {
    return name.equals("egg") ? "egg/Egg_Model_ECL.DATA" : "brugge/BRUGGE.DATA";
  }

  /** The override that gives such a study its deck, from the folder that WELLTREE_DECKS names. */
  public static String deckOverride(String name) {
    return "deck=" + thirdPartyDeck(deckOf(name));
  }

  /** A file in the folder that WELLTREE_DECKS names. */
  public static Path thirdPartyDeck(String relativePath) {
    String decks = System.getenv().getOrDefault("WELLTREE_DECKS", "");
    if (decks.isEmpty()) {
      throw new BadInputException("Set WELLTREE_DECKS to the folder that holds " + relativePath);
    }
    return root().resolve(decks).resolve(relativePath);
  }

  /** A file or a folder in {@code tests/reference}. */
  public static Path reference(String name) {
    return root().resolve("tests/reference").resolve(name);
  }

  private static Path root() {
    return Path.of(System.getProperty("welltree.root", ".")).toAbsolutePath().normalize();
  }

  /** Reads a study and its designs, which are in {@code tests/reference/NAME}. */
  public static ReferenceStudy read(String name) throws IOException {
    LoadedStudy loaded = StudyFile.readForEvaluation(fileOf(name), List.of(deckOverride(name)));
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(reference(name))) {
      for (Path file : files.sorted().toList()) {
        Design design = DesignFile.read(file, loaded);
        cases.add(
            new Case(
                String.valueOf(file.getFileName()).replace(".json", ""),
                design,
                loaded.study().scenario(design),
                new ObjectMapper().readTree(file.toFile()).requiredAt("/flow/npv").asDouble()));
      }
    }
    return new ReferenceStudy(loaded, List.copyOf(cases));
  }

  /** By what share a production's NPV lies above the recorded one. */
  public double error(Case reference, Production production) {
    return loaded.study().npv(reference.design(), production) / reference.recordedNpv() - 1;
  }
}
