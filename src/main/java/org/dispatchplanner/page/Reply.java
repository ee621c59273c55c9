package org.dispatchplanner.page;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.dispatchplanner.report.text.Json;

/** The body of a response. */
record Reply(String type, ByteBuffer body) {
  static Reply of(Json json) {
    return new Reply("application/json", StandardCharsets.UTF_8.encode(json.text()));
  }

  /** The page names the file, so that no header holds users' text. */
  static Reply ofFile(byte[] bytes) {
    return new Reply("application/octet-stream", ByteBuffer.wrap(bytes));
  }
}
