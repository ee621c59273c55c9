package org.dispatchplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispatchplanner.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
  @Test
  void theTutorialsCommandsGiveTheCostsThatItShows(@TempDir Path folder) throws IOException {
    String text = Files.readString(Path.of("docs/tutorial.md"));
    for (MatchResult file :
        Pattern.compile("(?s)`([\\w.-]+)`[^`]*```(?:csv|yaml)\\n(.*?)```")
            .matcher(text)
            .results()
            .toList()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    List<MatchResult> commands =
        Pattern.compile("(?m)^dispatch (.*?)(?: +# (.*))?$").matcher(text).results().toList();
    assertThat(commands).hasSize(3);
    for (MatchResult command : commands) {
      StringWriter out = new StringWriter();
      String[] words =
          Stream.of(command.group(1).replace("--commit", "--commit --no-report").split(" ", -1))
              .map(
                  word ->
                      Files.exists(folder.resolve(word)) ? folder.resolve(word).toString() : word)
              .toArray(String[]::new);
      assertThat(Main.run(new PrintWriter(out), new PrintWriter(out), words))
          .as(out.toString())
          .isZero();
      assertThat(out.toString())
          .contains(Objects.requireNonNullElse(command.group(2), "Riverside"));
    }
  }
}
