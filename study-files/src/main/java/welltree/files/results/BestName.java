package welltree.files.results;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Supplier;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Verification;

/** The plain name of a study's best plan, whichever branch has found it. */
public final class BestName {
  static final String NAME = "best";

  private BestName() {}

  /** The id that a user means. Where nothing beats the base case, that is the best. */
  public static String resolve(String typed, Supplier<StudyView> study) {
    return typed.equalsIgnoreCase(NAME)
        ? requireNonNullElse(ResultsReader.of(study.get(), false).best(), Verification.BASE_CASE)
        : typed;
  }
}
