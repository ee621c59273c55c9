package org.dispatchplanner.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A text file's content.
 *
 * @param warning says which encoding was assumed, when the file does not show its own
 */
public record DecodedText(String content, @Nullable String warning) {
  private static final int SAMPLE_BYTES = 4096;

  static DecodedText of(byte[] bytes, String place) {
    Charset wide = wideCharset(bytes);
    String text = strictly(bytes, wide == null ? UTF_8 : wide);
    String warning = null;
    if (text == null && wide == null) {
      Charset assumed = isMostlyUtf8(bytes) ? UTF_8 : codePage(bytes);
      text = new String(bytes, assumed);
      warning =
          place
              + " is not valid UTF-8 and was read as "
              + assumed.name()
              + "; if names look wrong, save it as UTF-8";
    }
    if (text == null || text.startsWith("%PDF") || text.indexOf('\0') >= 0) {
      throw new InputException(
          place,
          "this is neither text nor a workbook, or it is damaged; save it as .xlsx, .csv or .yaml");
    }
    return new DecodedText(tidied(text), warning);
  }

  /** Drops the byte-order mark and DOS's end-of-file mark, and unifies line ends. */
  private static String tidied(String text) {
    return text.replace("\uFEFF", "")
        .replace("\u001A", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** UTF-16 and UTF-32 show in their mark, or else in where their zero bytes fall. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    int start = bytes.length < Integer.BYTES ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFFFE0000 || start == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    }
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int k = 0; k < sample; k++) {
      zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
    }
    if (start >>> 16 == 0xFFFE || zeros[1] > sample / 4 + zeros[0]) {
      return UTF_16LE;
    }
    return start >>> 16 == 0xFEFF || zeros[0] > sample / 4 + zeros[1] ? UTF_16BE : null;
  }

  private static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /**
   * The detector needs whole words of another script; on a few accents among ASCII it guesses
   * wildly, and Western Windows is by far the likeliest.
   */
  private static Charset codePage(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    boolean trusted = name != null && hasForeignWord(bytes) && Charset.isSupported(name);
    return Charset.forName(trusted ? name : "windows-1252");
  }

  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return 4 * text.chars().filter(c -> c == 0xFFFD).count()
        < text.chars().filter(c -> c > 0x7F).count();
  }

  private static boolean hasForeignWord(byte[] bytes) {
    return IntStream.range(2, bytes.length)
        .anyMatch(k -> bytes[k] < 0 && bytes[k - 1] < 0 && bytes[k - 2] < 0);
  }
}
