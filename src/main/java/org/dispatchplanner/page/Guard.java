package org.dispatchplanner.page;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Keeps other sites, and other users of the computer, from the page's data. */
final class Guard {
  static final String TOKEN_HEADER = "X-Dispatch-Token";
  private static final int TOKEN_BYTES = 16;
  private static final Set<String> OWN_NAMES = Set.of("127.0.0.1", "localhost");

  private final String token;

  Guard() {
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    this.token = HexFormat.of().formatHex(random);
  }

  String token() {
    return token;
  }

  /** A site whose name leads to this computer still sends its own name as the host. */
  static void requireOwnSite(Request request) {
    String host = request.getHeaders().get(HttpHeader.HOST);
    if (host == null
        || !OWN_NAMES.contains(Request.getServerName(request).toLowerCase(Locale.ROOT))
        || Request.getServerPort(request) != Request.getLocalPort(request)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "this host is not served; open the address that dispatch serve printed");
    }
    if (!request.getHeaders().getValuesList(HttpHeader.ORIGIN).stream()
        .allMatch(("http://" + host)::equalsIgnoreCase)) {
      throw new Refusal(HttpStatus.FORBIDDEN_403, "requests from other sites are not served");
    }
  }

  void requireToken(Request request) {
    String given = Objects.requireNonNullElse(request.getHeaders().get(TOKEN_HEADER), "");
    if (!MessageDigest.isEqual(
        token.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "this address lacks the right token; open the whole address that dispatch serve printed");
    }
  }
}
