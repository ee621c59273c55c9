package org.dispatchplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NoticesTest {
  @Test
  void theArchivesNoticesNameEveryLibraryThatIsBundled() throws IOException {
    List<String> bundled =
        Pattern.compile(":([\\w-]+):jar:")
            .matcher(Files.readString(Path.of("target/bundled.txt")))
            .results()
            .map(found -> "`" + found.group(1) + "`")
            .toList();
    assertThat(bundled).contains("`ojalgo`");
    assertThat(Files.readString(Path.of("src/assembly/NOTICES.md"))).contains(bundled);
  }
}
