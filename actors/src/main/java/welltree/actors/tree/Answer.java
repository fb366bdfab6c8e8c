package welltree.actors.tree;

import java.util.List;
import welltree.actors.wire.Wire;

/** A study's answer to a user's command. */
public sealed interface Answer extends Wire {
  /** The command is journaled, now or before. {@code ids} names what it added or cancelled. */
  record Accepted(List<String> ids) implements Answer {}

  record Refused(String reason) implements Answer {}
}
