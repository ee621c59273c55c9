package org.dispatchplanner.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.cli.Main;
import org.dispatchplanner.input.yaml.YamlFields;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files laid out as people lay them out, each with its right cost or the words of its refusal. */
class SampleInputsTest {
  private static final Path FOLDER = Path.of("src/test/resources/inputs");

  @TempDir Path scratch;

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(resources = "/inputs/expected.csv", numLinesToSkip = 1)
  void givesTheExpectedOutcome(
      String file,
      @Nullable String options,
      int exitCode,
      @Nullable Double cost,
      @Nullable String words) {
    Path result = scratch.resolve("result.json");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "solve",
                FOLDER.resolve(file).toString(),
                "--no-report",
                "--json",
                result.toString()));
    Stream.ofNullable(options)
        .flatMap(text -> Stream.of(text.split(" ")))
        .map(word -> word.startsWith("load-") ? FOLDER.resolve(word).toString() : word)
        .forEach(arguments::add);
    StringWriter err = new StringWriter();

    int code =
        Main.run(
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            arguments.toArray(String[]::new));

    assertThat(code).as(err.toString()).isEqualTo(exitCode);
    if (cost != null) {
      assertThat(YamlFields.read(InputFile.read(result), new Problems()).number("total_cost", 0))
          .isCloseTo(cost, within(1e-6 * cost));
    } else {
      assertThat(err.toString()).contains(words.split("\\|", -1));
    }
  }
}
