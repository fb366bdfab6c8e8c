package welltree.files.document;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import welltree.engine.input.BadInputException;

/** Reads a text file however an editor saved it. */
final class TextFile {
  /** Stands for bytes that are not UTF-8. They do no harm in a comment, so the parsers decide. */
  private static final char UNREADABLE = '\uFFFD';

  private TextFile() {}

  /** The text, with no byte-order mark, plain spaces and a line feed at each line's end. */
  static String read(Path file, int mostMegabytes) {
    int limit = mostMegabytes << 20;
    byte[] bytes = bytes(file, limit + 1);
    if (bytes.length > limit) {
      throw new BadInputException(
          file + ": The file is over the limit of " + mostMegabytes + " MB. Is it the right one?");
    }
    return new String(bytes, encoding(bytes))
        .replace("\uFEFF", "")
        .replace('\u00A0', ' ')
        .replaceAll("\r*\n|\r", "\n");
  }

  /** Returns {@code text} unless it was saved in a code page, which cannot be told from another. */
  static String legible(String text, Origin origin) {
    if (text.indexOf(UNREADABLE) >= 0) {
      throw origin.error("'" + text + "' is not in UTF-8 or UTF-16. Save the file as UTF-8.");
    }
    return text;
  }

  private static byte[] bytes(Path file, int most) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": This is a folder. Name a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(most);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": There is no such file. Check the path.", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": Permission to read it is denied.", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": It cannot be read: " + e.getMessage(), e);
    }
  }

  /** Goes by the byte-order mark, or by the zero bytes of the first character, as YAML does. */
  private static Charset encoding(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return UTF_16LE;
    }
    return start.matches("(feff|00).*") ? UTF_16BE : UTF_8;
  }
}
