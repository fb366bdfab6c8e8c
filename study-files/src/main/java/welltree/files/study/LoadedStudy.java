package welltree.files.study;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Deck;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.decision.StudyOnDeck;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Placement;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.engine.input.Entry;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Study;
import welltree.files.simulators.SimulatorChoice;

/**
 * A study with its reservoir, and what the user should be told about the two.
 *
 * @param reservoir the first realization; the others are read on demand, since they may be many
 * @param footprint with the cells that are active in every realization
 * @param choice why the study has its simulator; null if its file names one
 * @param polygonFiles by the path of the key that names each
 */
public record LoadedStudy(
    Study study,
    Reservoir reservoir,
    List<DeckVersion> decks,
    Footprint footprint,
    @Nullable SimulatorChoice choice,
    Map<String, Path> polygonFiles,
    List<String> warnings)
    implements StudyOnDeck {
  /** The folder, within a study's, that holds the copies of its polygon files. */
  public static final String FROZEN_POLYGONS = "polygons";

  public LoadedStudy {
    decks = List.copyOf(decks);
    polygonFiles = Map.copyOf(polygonFiles);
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

  @Override
  public void requireMovable(Entry entry, WellPlan well, Column column) {
    Optional<String> fixed = whyFixed(well.name());
    if (fixed.isPresent()) {
      throw entry.error(fixed.get() + " Leave it at " + well.column() + ".");
    }
    Values.requireActive(entry, well.name(), column, study.well(well.name()).bore(), footprint);
    takenColumns().requireFree(entry, well.name(), new Placement.Vertical(column));
  }

  @Override
  public WellPath path(Entry entry, String well, List<Vector> targets) {
    return PathKeys.through(
        entry, targets, study.drilling().paths().turnRadius(), well, footprint, reservoir);
  }

  /** By each well that the deck opens after the plan's start, the seconds until it does. */
  public Map<String, Double> opensInDeck() {
    double start = reservoir.planStart(study.schedule());
    return reservoir.wells().stream()
        .filter(well -> well.readyAt() > start && Double.isFinite(well.readyAt()))
        .collect(toMap(DeckWell::name, well -> well.readyAt() - start));
  }

  /** The seconds from the plan's start until a day begins. */
  public double secondsUntil(LocalDate day) {
    return Values.secondsFrom(reservoir.planBegins(study.schedule()), day);
  }

  /** Why no design may move a well; empty if one may, even against a pin. */
  public Optional<String> whyFixed(String well) {
    return reservoir
        .well(well)
        .flatMap(known -> WellPlaces.whyFixed(known, reservoir, study.schedule()));
  }

  TakenColumns takenColumns() {
    return new TakenColumns(reservoir, study.schedule(), study.wells());
  }
}
