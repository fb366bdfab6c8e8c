package welltree.files.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.deck.Deck;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.engine.field.Footprint;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Study;

/**
 * A study with its reservoir, and what the user should be told about the two.
 *
 * @param reservoir the first realization; the others are read on demand, since they may be many
 * @param footprint with the cells that are active in every realization
 */
public record LoadedStudy(
    Study study,
    Reservoir reservoir,
    List<DeckVersion> decks,
    Footprint footprint,
    List<String> warnings) {
  public LoadedStudy {
    decks = List.copyOf(decks);
    warnings = List.copyOf(warnings);
  }

  /**
   * Has the verifier read the base case, so that a deck which it refuses is found before a search.
   *
   * @throws BadInputException with the verifier's error
   */
  public void requireAcceptedByVerifier() throws IOException, InterruptedException {
    SimulatorSpec verifier = study.simulators().verifier();
    if (verifier != null) {
      requireAcceptedBy(verifier);
    }
  }

  public void requireAcceptedBy(SimulatorSpec simulator) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("welltree-dry-run");
    try {
      ExternalSimulator.requireAccepted(
          simulator, reservoir, study.scenario(study.baseCase()), scratch);
    } finally {
      PathUtils.delete(scratch);
    }
  }

  public Deck deck() {
    return reservoir.deck();
  }

  /** Counted from 0. */
  public Reservoir realization(int index) {
    return index == 0 ? reservoir : decks.get(index).read();
  }

  /** Whether a well was drilled in a history that the study continues, and so cannot be undone. */
  public boolean isHistoric(String well) {
    return reservoir.isDrilled(well, study.schedule());
  }

  /** Why no design may move a well; empty if one may, even against a pin. */
  public Optional<String> whyFixed(String well) {
    return reservoir
        .well(well)
        .flatMap(known -> WellPlaces.whyFixed(known, reservoir, study.schedule()));
  }
}
