package welltree.dashboard.api;

import java.util.function.BiFunction;
import welltree.files.results.StudyResults;
import welltree.persistence.query.StudyView;

/** Lets the dashboard read a study in this process. */
public interface LiveStudy {
  /** Gives {@code reader} the journal and the status at one moment. It must not keep the view. */
  <T> T look(BiFunction<StudyView, StudyResults, T> reader) throws InterruptedException;
}
