package welltree.tests;

import java.io.IOException;
import welltree.tests.harness.Postgres;
import welltree.testsupport.Prerequisites;

/** A PostgreSQL server of a test's own. */
final class Databases {
  private Databases() {}

  static Postgres onLoopback() throws IOException, InterruptedException {
    Prerequisites.require(
        Postgres.programs().isPresent(),
        "PostgreSQL's server is not installed (Debian: postgresql)");
    return Postgres.serveOn("127.0.0.1");
  }
}
