package welltree.dashboard.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;

/** Keeps out other users of the machine, and web pages that the owner happens to have open. */
final class AccessControl {
  private static final Set<String> LOOPBACK_NAMES = Set.of("127.0.0.1", "localhost");

  private final byte[] authorization;

  AccessControl(String token) {
    this.authorization = ("Bearer " + token).getBytes(UTF_8);
  }

  /** Another host name is a DNS rebinding, and another origin is another site's script. */
  static Optional<HttpResponse> refusalOfStrangers(HttpRequest request) {
    String host = request.getUri().getHost().address();
    String ownOrigin = "http://" + host + ":" + request.getUri().getPort();
    if (!LOOPBACK_NAMES.contains(host)
        || !header(request, "Origin").orElse(ownOrigin).equals(ownOrigin)) {
      return Optional.of(
          Responses.error(
              StatusCodes.FORBIDDEN, "Requests from other hosts and origins are refused."));
    }
    return Optional.empty();
  }

  Optional<HttpResponse> refusalWithoutToken(HttpRequest request) {
    if (!MessageDigest.isEqual(
        authorization, header(request, "Authorization").orElse("").getBytes(UTF_8))) {
      return Optional.of(
          Responses.error(
                  StatusCodes.UNAUTHORIZED,
                  "Send the token in the study folder's api.json as `Authorization: Bearer TOKEN`.")
              .addHeader(RawHeader.create("WWW-Authenticate", "Bearer")));
    }
    return Optional.empty();
  }

  private static Optional<String> header(HttpRequest request, String name) {
    return request.getHeader(name).map(HttpHeader::value);
  }
}
