package welltree.app.slurm;

import java.io.IOException;
import java.util.List;

/** One study's worker jobs. The message of an exception holds the queue's own words. */
interface BatchQueue {
  /** Also those that have ended, until the queue forgets them. */
  List<SlurmJob> jobs() throws IOException, InterruptedException;

  /** Returns the new job's id. */
  String submit() throws IOException, InterruptedException;

  /** A job that has ended already is left alone. */
  void cancel(List<String> ids) throws IOException, InterruptedException;
}
