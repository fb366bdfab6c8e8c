package welltree.testsupport;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Assertions;

/** Lists of what releases have promised to users' programs. Lines are added, and never removed. */
public final class Released {
  private Released() {}

  public static Path file(String name) {
    return Prerequisites.projectRoot().resolve("tests/src/test/released").resolve(name);
  }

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

  /**
   * Fails unless each line of a list is among those of today. Today's lines are left in the
   * module's target folder, from where a release copies them.
   */
  public static void assertKept(String name, Collection<String> today) throws IOException {
    Files.write(Path.of("target", name), new TreeSet<>(today));
    List<String> lost =
        Files.readAllLines(file(name)).stream().filter(line -> !today.contains(line)).toList();
    Assertions.assertEquals(List.of(), lost, "Released, and now gone or changed");
  }
}
