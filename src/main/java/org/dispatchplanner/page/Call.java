package org.dispatchplanner.page;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The parameters and the body of one request for data. */
record Call(Request request) {
  private static final int MOST_JSON_BYTES = 4 << 20;
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .build();

  /** Empty when it is absent. */
  String text(String name) {
    return Objects.requireNonNullElse(Request.extractQueryParameters(request).getValue(name), "");
  }

  int count(String name) {
    if (!text(name).matches("\\d{1,9}")) {
      throw new Refusal(HttpStatus.BAD_REQUEST_400, name + " must be a whole number");
    }
    return Integer.parseInt(text(name));
  }

  byte[] bytes(int most, String whenLarger) throws IOException {
    byte[] bytes =
        request.getLength() > most ? null : Request.asInputStream(request).readNBytes(most + 1);
    if (bytes == null || bytes.length > most) {
      throw new Refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, whenLarger);
    }
    return bytes;
  }

  /** Every member of the record must be there. */
  <T extends Record> T body(Class<T> type) throws IOException {
    try {
      return Optional.ofNullable(
              MAPPER.readValue(bytes(MOST_JSON_BYTES, "the request is too large"), type))
          .orElseThrow(() -> new Refusal(HttpStatus.BAD_REQUEST_400, "the request is empty"));
    } catch (JacksonException e) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST_400, "the request was not understood; reload the page");
    }
  }
}
