package welltree.files.study;

import java.util.List;
import java.util.Optional;
import welltree.bridge.deck.Deck;
import welltree.bridge.model.Reservoir;
import welltree.engine.field.Footprint;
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
        .flatMap(known -> WellsSection.whyFixed(known, reservoir, study.schedule()));
  }
}
