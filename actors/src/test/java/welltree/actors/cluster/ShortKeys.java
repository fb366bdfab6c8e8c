package welltree.actors.cluster;

import java.io.IOException;
import java.nio.file.Path;

/** Keys for tests that only need nodes to talk. Those of full length take far longer to make. */
public final class ShortKeys {
  private ShortKeys() {}

  public static Keys create(Path folder) throws IOException {
    return Keys.create(folder, 2048);
  }
}
