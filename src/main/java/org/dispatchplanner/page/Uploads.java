package org.dispatchplanner.page;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.report.text.Text;
import org.eclipse.jetty.http.HttpStatus;

/**
 * The files that were dropped in. They are held in memory alone, so nothing outlives the program.
 */
final class Uploads {
  private static final int LONGEST_NAME = 255;

  private final long mostBytes;

  /** By checksum and name, the least recently used first. */
  private final Map<String, InputFile> files = new LinkedHashMap<>(16, 0.75f, true);

  Uploads(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** A name is only a label: any folders in it are dropped, and it is never opened. */
  static InputFile named(String given, byte[] bytes) {
    String name =
        Text.oneLine(given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1))
            .strip();
    if (bytes.length == 0) {
      throw new InputException(name, "the file is empty; save it again");
    }
    try {
      if (!name.matches("\\.*") && name.length() <= LONGEST_NAME) {
        return InputFile.of(Path.of(name), bytes);
      }
    } catch (InvalidPathException e) {
      // Refused below, like any other name that will not do.
    }
    throw Problems.refusal("", "%s is no name for a file; rename it", Problems.quote(given));
  }

  /** Returns the file's id. */
  synchronized String add(InputFile file) {
    String id = file.sha256() + "-" + file.path();
    files.put(id, file);
    long bytes = files.values().stream().mapToLong(InputFile::size).sum();
    for (Iterator<InputFile> oldest = files.values().iterator();
        bytes > mostBytes && files.size() > 1;
        oldest.remove()) {
      bytes -= oldest.next().size();
    }
    return id;
  }

  synchronized InputFile get(String id) {
    InputFile file = files.get(id);
    if (file == null) {
      throw new Refusal(
          HttpStatus.NOT_FOUND_404, "a file is no longer held; drop the files in again");
    }
    return file;
  }
}
