package welltree.files.document;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import welltree.engine.input.BadInputException;

/** Reads a text file however an editor saved it. */
public final class TextFile {
  /** Stands for bytes that are not UTF-8. They do no harm in a comment, so the parsers decide. */
  private static final char UNREADABLE = '\uFFFD';

  private TextFile() {}

  /** The text, with no byte-order mark, plain spaces and a line feed at each line's end. */
  public static String read(Path file, int mostMegabytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": This is a folder. Name a file.");
    }
    int limit = mostMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new BadInputException(
            "%s: The file is over the limit of %s MB. Is it the right one?"
                .formatted(file, mostMegabytes));
      }
      return new String(bytes, encoding(bytes))
          .replace("\uFEFF", "")
          .replace('\u00A0', ' ')
          .replaceAll("\r*\n|\r", "\n");
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": There is no such file. Check the path.", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": Permission to read it is denied.", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": It cannot be read: " + e.getMessage(), e);
    }
  }

  /** Returns {@code text} unless it was saved in a code page, which cannot be told from another. */
  static String legible(String text, Origin origin) {
    if (text.indexOf(UNREADABLE) >= 0) {
      throw origin.error("'" + text + "' is not in UTF-8 or UTF-16. Save the file as UTF-8.");
    }
    return text;
  }

  /** Jackson tells the forms of Unicode apart by the rule that JSON and YAML share. */
  private static Charset encoding(byte[] bytes) throws IOException {
    try (var context =
        new IOContext(
            null,
            null,
            ErrorReportConfiguration.defaults(),
            new BufferRecycler(),
            ContentReference.unknown(),
            false)) {
      return Charset.forName(
          new ByteSourceJsonBootstrapper(context, bytes, 0, bytes.length)
              .detectEncoding()
              .getJavaName());
    }
  }
}
