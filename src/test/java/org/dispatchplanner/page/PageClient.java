package org.dispatchplanner.page;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Makes the page's requests without a browser. */
record PageClient(URI address) {
  static final JsonMapper JSON = new JsonMapper();
  static final Map<String, String> DEFAULT_SETTINGS =
      Map.of("solver", "", "gapPercent", "", "timeLimitSeconds", "");
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  String token() {
    return address.getQuery().substring("token=".length());
  }

  static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  /** A null body makes it a GET. */
  HttpResponse<byte[]> send(String path, byte[] body, String... headers) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://" + address.getAuthority() + path));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HTTP.send(
        (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofByteArray(body)))
            .build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  HttpResponse<byte[]> api(String path, byte[] body) throws Exception {
    return send("/api/" + path, body, Guard.TOKEN_HEADER, token());
  }

  JsonNode get(String path) throws Exception {
    return JSON.readTree(api(path, null).body());
  }

  JsonNode post(String path, Object body) throws Exception {
    return JSON.readTree(api(path, JSON.writeValueAsBytes(body)).body());
  }

  JsonNode upload(String name, String content) throws Exception {
    return JSON.readTree(
        api("file?name=" + encoded(name), content.getBytes(StandardCharsets.UTF_8)).body());
  }

  /** With nothing chosen but the files, each in the role that was guessed, or else as the fleet. */
  static Map<String, Object> choices(JsonNode... files) {
    Map<String, Object> choices = new HashMap<>();
    Stream.of("demand", "reserve", "timeZone", "costOrder", "commitment", "network")
        .forEach(key -> choices.put(key, ""));
    choices.put("mapping", Map.of("columns", Map.of()));
    choices.put(
        "files",
        Stream.of(files)
            .map(
                file ->
                    Map.of(
                        "id",
                        file.get("id").asString(),
                        "role",
                        file.get("role").isNull() ? "system" : file.get("role").asString()))
            .toList());
    return choices;
  }

  /** Starts a run, waits for its end, and returns its id. */
  String run(String kind, Object request) throws Exception {
    String id = post(kind, request).get("id").asString();
    while (get("run?of=" + id).get("running").asBoolean()) {
      Thread.onSpinWait();
    }
    return id;
  }
}
