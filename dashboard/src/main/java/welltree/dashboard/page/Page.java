package welltree.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;

/** The page as one file, with a policy under which it runs its own scripts and nothing else. */
public final class Page {
  private static final List<String> STYLE_SHEETS =
      List.of(
          "frame",
          "cards",
          "tables",
          "controls",
          "charts",
          "tree",
          "map",
          "drilling",
          "handover",
          "paper");

  private Page() {}

  /** The dashboard. It holds nothing of any study, and asks its server with the study's token. */
  public static String live() {
    return assemble("null", "'self'");
  }

  /** A page that shows {@code json} and may ask nobody. */
  static String holding(String json) {
    // In JSON a "<" can only be inside a string, where it could end the element that holds it.
    return assemble(json.replace("<", "\\u003c"), "'none'");
  }

  private static String assemble(String data, String mayConnectTo) {
    String style =
        STYLE_SHEETS.stream()
            .map(sheet -> Resources.text("styles/" + sheet + ".css"))
            .collect(joining("\n"));
    String library = Resources.libraries();
    String script = Resources.text("page.js");
    String policy =
        String.join(
            "; ",
            "default-src 'none'",
            "script-src " + hash(library) + " " + hash(script),
            "style-src " + hash(style),
            "img-src data:",
            "connect-src " + mayConnectTo,
            "base-uri 'none'",
            "form-action 'none'");
    String notices = Resources.libraryNotices();
    return new StringSubstitutor(
            Map.of(
                "policy", policy, "style", style, "data", data, "notices", notices, "library",
                library, "script", script))
        .setDisableSubstitutionInValues(true)
        .replace(Resources.text("page.html"));
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
