package org.dispatchplanner.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Standard output or error. A reader that has had enough, as {@code head} does, is no failure. */
final class StandardStream extends FileOutputStream {
  private StandardStream(FileDescriptor stream) {
    super(stream);
  }

  static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new StandardStream(stream), true, charset());
  }

  /** UTF-8 whatever the locale, except on a Windows console, which has a code page of its own. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private static Charset charset() {
    Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
    return console == null ? StandardCharsets.UTF_8 : console.charset();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException failure) {
      // Java tells a closed pipe from a full disk only by the system's message.
      if (!String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw failure;
      }
    }
  }
}
