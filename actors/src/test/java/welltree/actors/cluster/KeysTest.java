package welltree.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeysTest {
  @TempDir Path folder;

  @Test
  void keysAreForTheirOwnerAloneAndAreNeverOverwritten() throws IOException {
    Path keys = ShortKeys.create(folder.resolve("keys")).folder();

    assertThat(Files.getPosixFilePermissions(keys))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThat(Files.getPosixFilePermissions(keys.resolve("node.key")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThatThrownBy(() -> Keys.create(keys)).hasMessageContaining("never overwritten");

    Files.writeString(keys.resolve("node.crt"), "half a copy");
    assertThatThrownBy(() -> Keys.in(keys))
        .hasMessageContaining("node.crt is missing, unreadable or damaged");
  }

  @Test
  void anAddressNeedsAPortAndAHostThatOthersCanReach() {
    assertThat(Endpoint.parse("127.0.0.1:7355")).isEqualTo(new Endpoint("127.0.0.1", 7355));
    assertThatThrownBy(() -> Endpoint.parse("127.0.0.1")).hasMessageContaining("not HOST:PORT");
    assertThatThrownBy(() -> Endpoint.parse("127.0.0.1:99999"))
        .hasMessageContaining("not HOST:PORT");
    assertThatThrownBy(() -> Endpoint.parse("0.0.0.0:7355")).hasMessageContaining("cannot reach");
  }
}
