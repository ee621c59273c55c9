package org.dispatchplanner.page;

import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * What a tab has chosen. It sends all of it with each request, so tabs share nothing that changes.
 * Text is empty where nothing was chosen.
 *
 * @param mapping a mapping file's members
 * @param commitment "on" or "off"
 * @param network "on" or "off"
 */
record Choices(
    List<GivenFile> files,
    JsonNode mapping,
    String demand,
    String reserve,
    String timeZone,
    String costOrder,
    String commitment,
    String network) {
  record GivenFile(String id, Role role) {}
}
