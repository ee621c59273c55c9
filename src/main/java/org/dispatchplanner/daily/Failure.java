package org.dispatchplanner.daily;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.model.InvalidSystemException;
import org.dispatchplanner.report.OutputException;
import org.dispatchplanner.solve.UnsuitableOptionsException;

/** Why a day has no plan, in the few lines that an operator reads. */
record Failure(Ending ending, List<String> reasons) {
  Failure(Ending ending, String reason) {
    this(ending, List.of(reason));
  }

  static Failure of(Throwable thrown) {
    if (thrown instanceof InputException
        || thrown instanceof InvalidSystemException
        || thrown instanceof UnsuitableOptionsException) {
      return new Failure(Ending.BAD_INPUT, String.valueOf(thrown.getMessage()).lines().toList());
    }
    return thrown instanceof InterruptedIOException
        ? new Failure(Ending.INTERRUPTED, String.valueOf(thrown.getMessage()))
        : new Failure(Ending.FAULT, describe(thrown));
  }

  private static String describe(Throwable thrown) {
    if (thrown instanceof OutputException || thrown instanceof FolderLock.BusyException) {
      return String.valueOf(thrown.getMessage());
    } else if (thrown instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return describe(wrapper.getCause());
    } else if (thrown instanceof FileSystemException file) {
      return "cannot write " + file.getFile() + ": " + OutputException.reason(file);
    } else if (thrown instanceof IOException other) {
      return "cannot write in the reports folder: " + OutputException.reason(other);
    } else if (thrown instanceof OutOfMemoryError) {
      return "out of memory; give Java more, for example with JAVA_OPTS=-Xmx4g";
    }
    return "a fault in the program: " + thrown + "; the log has the details to report";
  }
}
