package welltree.dashboard.api;

import java.io.IOException;
import java.util.List;
import welltree.files.results.StudyResults;

/** What can be done to a study, the same in its own process and over HTTP. */
public interface StudyControl {
  /** The process that was running the study has ended or is ending. Nothing was done. */
  final class GoneException extends IOException {
    public GoneException(String message) {
      super(message);
    }
  }

  /** The results with their progress. */
  StudyResults status() throws IOException, InterruptedException;

  /** Adds a what-if, and returns its id. */
  String branch(BranchRequest request) throws IOException, InterruptedException;

  /** Returns the ids of the branches that are cancelled. */
  List<String> cancel(String id) throws IOException, InterruptedException;

  void pause() throws IOException, InterruptedException;

  void resume() throws IOException, InterruptedException;
}
