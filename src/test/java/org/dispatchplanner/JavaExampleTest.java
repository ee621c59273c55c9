package org.dispatchplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaExampleTest {
  @Test
  void theManualsExampleCompilesAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("docs/java.md"));
    int start = manual.indexOf("```java") + "```java".length();
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), manual.substring(start, manual.indexOf("```", start)));
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();

    Path report = folder.resolve("report.xlsx");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                "Example",
                report.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String printed =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();

    assertThat(process.waitFor()).isZero();
    assertThat(printed).isEqualTo("OPTIMAL 6800");
    assertThat(manual).contains("`" + printed + "`");
    assertThat(report).isNotEmptyFile();
  }
}
