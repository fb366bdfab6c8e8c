package welltree.actors.cluster;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pekko.actor.Address;
import welltree.engine.input.BadInputException;

/** Where a node listens. Port 0 stands for any free one. */
public record Endpoint(String host, int port) {
  /** The name of every node's actor system. */
  public static final String SYSTEM = "welltree";

  private static final Pattern HOST_AND_PORT =
      Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})");
  private static final int MAX_PORT = 65_535;

  /** Reads HOST:PORT, with an IPv6 address in brackets. */
  public static Endpoint parse(String text) {
    Matcher matcher = HOST_AND_PORT.matcher(text.strip());
    if (!matcher.matches() || Integer.parseInt(matcher.group(2)) > MAX_PORT) {
      throw new BadInputException(text + " is not HOST:PORT, such as 10.0.0.5:7355.");
    }
    String host = matcher.group(1);
    if (host.equals("0.0.0.0") || host.equals("[::]")) {
      throw new BadInputException(
          "Other nodes cannot reach "
              + text
              + ". Give the name or address by which they know the machine.");
    }
    // Nodes compare addresses as text, so every spelling of a host must come to the same one.
    try {
      return of(InetAddress.getByName(host), Integer.parseInt(matcher.group(2)));
    } catch (UnknownHostException e) {
      throw new BadInputException("The host " + host + " is not known to this machine.", e);
    }
  }

  /** Any free port on the interface through which this machine reaches {@code other}. */
  public static Endpoint facing(Endpoint other) throws IOException {
    // Connecting a datagram socket picks a route and sends nothing.
    try (var socket = new DatagramSocket()) {
      socket.connect(InetAddress.getByName(other.host), other.port);
      return of(socket.getLocalAddress(), 0);
    }
  }

  public static Endpoint of(Address address) {
    return new Endpoint(address.getHost().orElseThrow(), address.getPort().orElseThrow());
  }

  private static Endpoint of(InetAddress address, int port) {
    String text = address.getHostAddress();
    return new Endpoint(text.contains(":") ? "[" + text + "]" : text, port);
  }

  /** Why this machine cannot listen here, in plainer words than Pekko's. */
  public Optional<String> whyUnbindable() {
    try (var unused = new ServerSocket(port, 1, InetAddress.getByName(host))) {
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("Cannot listen on " + this + ": " + e.getMessage());
    }
  }

  public void requireBindable(String remedy) {
    Optional<String> reason = whyUnbindable();
    if (reason.isPresent()) {
      throw new BadInputException(reason.get() + ". " + remedy);
    }
  }

  Address address() {
    return new Address("pekko", SYSTEM, host, port);
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
