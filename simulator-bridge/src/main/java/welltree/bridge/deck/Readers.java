package welltree.bridge.deck;

import java.util.Set;
import java.util.function.Supplier;

/** Runs the readers of a deck's parts, so that one that fails need not stop the others. */
public interface Readers {
  /** Stops at the first fault. */
  Readers AT_ONCE =
      new Readers() {
        @Override
        public <T> Supplier<T> attempt(Set<String> keywords, Supplier<T> reader) {
          T result = reader.get();
          return () -> result;
        }
      };

  /**
   * Runs a reader now.
   *
   * @param keywords those that it leaves partly unread if it fails
   * @return its result. If it failed, asking for that throws its error again
   */
  <T> Supplier<T> attempt(Set<String> keywords, Supplier<T> reader);
}
