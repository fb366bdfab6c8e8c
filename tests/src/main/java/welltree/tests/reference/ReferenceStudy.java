package welltree.tests.reference;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;

/** A study of the shared material, with the designs for which Flow's result is on record. */
public record ReferenceStudy(LoadedStudy loaded, List<Case> cases) {
  /** One design, and its NPV in USD as recorded from Flow. */
  public record Case(String name, Design design, Scenario scenario, double recordedNpv) {}

  /** The folder that lies beside the source tree. */
  public static Path sharedFolder() {
    return Path.of(System.getProperty("welltree.root", "."))
        .toAbsolutePath()
        .normalize()
        .resolveSibling("shared");
  }

  /** Reads {@code studies/NAME.yaml} and the designs in {@code reference/NAME}. */
  public static ReferenceStudy read(Path shared, String name) throws IOException {
    LoadedStudy loaded =
        StudyFile.readForEvaluation(shared.resolve("studies/" + name + ".yaml"), List.of());
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(shared.resolve("reference/" + name))) {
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
    return loaded.study().economics().npv(reference.design(), production) / reference.recordedNpv()
        - 1;
  }
}
