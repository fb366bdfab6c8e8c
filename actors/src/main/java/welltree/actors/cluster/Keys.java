package welltree.actors.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import welltree.engine.input.BadInputException;

/**
 * The credentials that a cluster's nodes share: one certificate and its key, and the authority that
 * signed it. The authority's own key is never written, so it can sign nothing else.
 */
public record Keys(Path folder) {
  private static final String AUTHORITY = "ca.crt";
  private static final String CERTIFICATE = "node.crt";
  private static final String PRIVATE_KEY = "node.key";
  private static final X500Name AUTHORITY_NAME = new X500Name("CN=welltree-authority");
  private static final int KEY_BITS = 3072;
  private static final Duration VALIDITY = Duration.ofDays(3650);
  private static final Duration CLOCK_SKEW = Duration.ofDays(1);

  /** Writes new credentials into a folder that only its owner can read. */
  public static Keys create(Path folder) throws IOException {
    return create(folder, KEY_BITS);
  }

  static Keys create(Path folder, int bits) throws IOException {
    if (Files.exists(folder)
        && !(Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder))) {
      throw new BadInputException(
          folder
              + " exists and is not an empty folder. Name a new one: keys are never overwritten.");
    }
    Files.createDirectories(folder);
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(bits);
      KeyPair authority = generator.generateKeyPair();
      KeyPair node = generator.generateKeyPair();
      write(folder.resolve(AUTHORITY), certify(AUTHORITY_NAME, authority, authority));
      write(
          folder.resolve(CERTIFICATE), certify(new X500Name("CN=welltree-node"), node, authority));
      write(folder.resolve(PRIVATE_KEY), node.getPrivate());
    } catch (GeneralSecurityException | OperatorCreationException e) {
      throw new IOException("The keys could not be generated", e);
    }
    return new Keys(folder);
  }

  /** The credentials in a folder, checked now because TLS would only say that it failed. */
  public static Keys in(Path folder) {
    for (String name : List.of(AUTHORITY, CERTIFICATE, PRIVATE_KEY)) {
      Path file = folder.resolve(name);
      try (var parser = new PEMParser(Files.newBufferedReader(file))) {
        if (parser.readObject() == null) {
          throw new IOException("It holds no PEM block");
        }
      } catch (IOException e) {
        throw new BadInputException(
            file
                + " is missing, unreadable or damaged. Create the keys with `welltree cluster init`"
                + " and copy the whole folder to every node.",
            e);
      }
    }
    return new Keys(folder.toAbsolutePath());
  }

  Config pekkoConfig() {
    return ConfigFactory.parseMap(
            Map.of(
                "ca-cert-file", folder.resolve(AUTHORITY).toString(),
                "cert-file", folder.resolve(CERTIFICATE).toString(),
                "key-file", folder.resolve(PRIVATE_KEY).toString()))
        .atPath("pekko.remote.artery.ssl.rotating-keys-engine");
  }

  private static X509CertificateHolder certify(X500Name name, KeyPair subject, KeyPair authority)
      throws IOException, OperatorCreationException {
    Instant from = Instant.now().minus(CLOCK_SKEW);
    boolean isAuthority = name.equals(AUTHORITY_NAME);
    BigInteger serial = isAuthority ? BigInteger.ONE : BigInteger.TWO;
    return new JcaX509v3CertificateBuilder(
            AUTHORITY_NAME,
            serial,
            Date.from(from),
            Date.from(from.plus(VALIDITY)),
            name,
            subject.getPublic())
        .addExtension(Extension.basicConstraints, true, new BasicConstraints(isAuthority))
        .build(new JcaContentSignerBuilder("SHA256withRSA").build(authority.getPrivate()));
  }

  private static void write(Path file, Object content) throws IOException {
    Files.createFile(
        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    try (JcaPEMWriter writer = new JcaPEMWriter(Files.newBufferedWriter(file))) {
      writer.writeObject(content);
    }
  }
}
