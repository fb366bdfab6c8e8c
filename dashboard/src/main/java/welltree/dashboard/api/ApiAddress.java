package welltree.dashboard.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import welltree.files.folder.AtomicFile;
import welltree.files.folder.FolderPaths;
import welltree.files.results.ResultsJson;

/**
 * How to reach the process that runs a study. Whoever can read the file can drive the study, so
 * only its owner can.
 *
 * @param staysUp whether the process goes on serving once the study is paused or finished
 */
public record ApiAddress(String url, String token, boolean staysUp) {
  private static final int TOKEN_BYTES = 24;

  static String newToken() {
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    return HexFormat.of().formatHex(token);
  }

  /** The token is in the fragment, which a browser sends to no server and puts in no referrer. */
  public String dashboard() {
    return url + "/#token=" + token;
  }

  /** Nothing while the process is still starting. */
  public static Optional<ApiAddress> in(FolderPaths paths) throws IOException {
    try {
      return Optional.of(ResultsJson.read(Files.readString(paths.apiAddress()), ApiAddress.class));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  void leaveIn(FolderPaths paths) throws IOException {
    AtomicFile.write(
        paths.apiAddress(),
        ResultsJson.pretty(this),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
  }
}
