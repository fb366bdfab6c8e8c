package welltree.app.library;

/** A study has paused, because it could not go on. Running it again resumes it. */
public final class StudyFailedException extends Exception {
  StudyFailedException(String cause) {
    super(cause);
  }
}
