package welltree.actors.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import welltree.actors.tree.Entities;
import welltree.actors.tree.EntityType;
import welltree.actors.tree.StudyCommand;
import welltree.actors.tree.StudyReply;
import welltree.actors.work.QueueCommand;
import welltree.actors.work.QueueStatus;
import welltree.engine.input.BadInputException;
import welltree.engine.tree.Exploration;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.Failure;
import welltree.persistence.study.Model;

/**
 * Drives one study. Each call returns once its effect is journaled, and repeats itself across a
 * lost head or a short outage of the journal.
 */
public final class StudyClient {
  private static final Duration ANSWER_TIME = Duration.ofSeconds(2);
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final String studyId;
  private final Supplier<Incarnation> node;

  StudyClient(String studyId, Supplier<Incarnation> node) {
    this.studyId = studyId;
    this.node = node;
  }

  /** Creates the study, which starts at once. Does nothing if it exists. */
  public void create(Model model, Exploration exploration)
      throws IOException, InterruptedException {
    request(replyTo -> new StudyCommand.Create(model, exploration, replyTo));
  }

  public void resume() throws IOException, InterruptedException {
    request(StudyCommand.Resume::new);
  }

  public void pause() throws IOException, InterruptedException {
    request(StudyCommand.Pause::new);
  }

  /** Has the study pause, unless it has been resumed since that round. Repeat this until it has. */
  public void fail(int round, String cause) {
    requireNonNull(node.get().entities())
        .tell(
            EntityType.STUDY,
            StreamIds.study(studyId),
            new StudyCommand.Fail(round, new Failure(cause, null)));
  }

  /** Returns the exploration's id, which is the same for the same {@code requestId}. */
  public String explore(String requestId, Exploration exploration)
      throws IOException, InterruptedException {
    return request(replyTo -> new StudyCommand.Explore(requestId, exploration, replyTo)).get(0);
  }

  /** Returns the ids of the branches that are cancelled. */
  public List<String> cancel(String id) throws IOException, InterruptedException {
    return request(replyTo -> new StudyCommand.Cancel(id, replyTo));
  }

  /** Nothing while the queue is moving between heads. */
  public Optional<QueueStatus> queueStatus() throws InterruptedException {
    Incarnation life = node.get();
    return life.ask(
        replyTo -> life.queue().tell(new QueueCommand.Inspect(studyId, replyTo)), ANSWER_TIME);
  }

  private List<String> request(Function<ActorRef<StudyReply>, StudyCommand> command)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() - deadline < 0) {
      Incarnation life = node.get();
      Entities entities = requireNonNull(life.entities(), "A worker carries no studies");
      StudyReply answer =
          life.<StudyReply>ask(
                  replyTo ->
                      entities.tell(
                          EntityType.STUDY, StreamIds.study(studyId), command.apply(replyTo)),
                  ANSWER_TIME)
              .orElse(null);
      if (answer instanceof StudyReply.Accepted accepted) {
        return accepted.ids();
      } else if (answer instanceof StudyReply.Refused refused) {
        throw new BadInputException(refused.reason());
      }
    }
    throw new IOException(
        "The study has not answered for "
            + PATIENCE.toMinutes()
            + " minutes: its journal or its cluster is down. Check with `welltree status` before"
            + " you ask again.");
  }
}
