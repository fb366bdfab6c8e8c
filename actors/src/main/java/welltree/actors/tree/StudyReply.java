package welltree.actors.tree;

import java.util.List;
import welltree.actors.wire.WireMessage;

/** A study's answer to a user's command. */
public sealed interface StudyReply extends WireMessage {
  /** The command is journaled, now or before. {@code ids} names what it added or cancelled. */
  record Accepted(List<String> ids) implements StudyReply {}

  record Refused(String reason) implements StudyReply {}
}
