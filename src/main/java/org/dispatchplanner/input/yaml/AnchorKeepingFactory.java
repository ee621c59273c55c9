package org.dispatchplanner.input.yaml;

import java.io.Reader;
import org.dispatchplanner.input.Limits;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Jackson's parser drops the anchor of a plain value, as in {@code fuel_price: &gas 3.9}. */
final class AnchorKeepingFactory extends YAMLFactory {
  private static final long serialVersionUID = 1;

  /** Repeated keys are let through, to be reported with the file's other mistakes. */
  private static final LoadSettings SETTINGS =
      LoadSettings.builder()
          .setCodePointLimit(Limits.FILE_BYTES)
          .setAllowDuplicateKeys(true)
          .build();

  @Override
  protected YAMLParser _createParser(ObjectReadContext context, IOContext io, Reader reader) {
    return new YAMLParser(
        context,
        io,
        _getBufferRecycler(),
        getStreamReadFeatures(),
        getFormatReadFeatures(),
        SETTINGS,
        reader) {
      @Override
      protected JsonToken _decodeScalar(ScalarEvent scalar) {
        _currentAnchor = scalar.getAnchor();
        return super._decodeScalar(scalar);
      }
    };
  }
}
