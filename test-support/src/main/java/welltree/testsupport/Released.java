package welltree.testsupport;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Assertions;

/** Compares what a release has written with what today's code makes of it. */
public final class Released {
  private Released() {}

  /** Later releases may add keys, and a study that has gone on has further items. */
  public static void assertHoldsAllOf(JsonNode then, JsonNode now, String path) {
    if (then.isObject()) {
      then.forEachEntry((key, value) -> assertHoldsAllOf(value, now.path(key), path + "/" + key));
    } else if (then.isArray()) {
      for (int index = 0; index < then.size(); index++) {
        assertHoldsAllOf(then.get(index), now.path(index), path + "/" + index);
      }
    } else {
      Assertions.assertEquals(then, now, path);
    }
  }
}
