package org.dispatchplanner.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A user's file, read once into memory. So it is never locked or changed, and its checksum is that
 * of the very bytes that were used.
 */
public final class InputFile {
  private final Path path;
  private final byte[] bytes;

  private InputFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  /** Throws {@link InputException} for a file that is missing, unreadable, empty or too large. */
  public static InputFile read(Path path) {
    String place = path.toString();
    if (Files.isDirectory(path)) {
      throw new InputException(place, "this is a folder; name a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      refuseIfLarge(place, Files.size(path));
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      refuseIfLarge(place, bytes.length);
      if (bytes.length == 0) {
        throw new InputException(place, "the file is empty; save it again");
      }
      return new InputFile(path, bytes);
    } catch (NoSuchFileException e) {
      throw new InputException(place, "there is no such file; check its name and folder");
    } catch (AccessDeniedException e) {
      throw new InputException(place, "the file may not be read; check its permissions");
    } catch (IOException e) {
      throw new InputException(place, "the file could not be read (" + e.getMessage() + ")");
    }
  }

  /** Bytes that are not on disk, or not yet. */
  public static InputFile of(Path name, byte[] bytes) {
    return new InputFile(name, bytes.clone());
  }

  private static void refuseIfLarge(String place, long size) {
    if (size > Limits.FILE_BYTES) {
      throw new InputException(
          place,
          "the file is larger than the limit of "
              + (Limits.FILE_BYTES >> 20)
              + " MB; keep only the data that the plan needs");
    }
  }

  /** As the user gave it. */
  public Path path() {
    return path;
  }

  /** The file's name without its folder and extension. */
  public String stem() {
    String name = String.valueOf(path.getFileName());
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** In lower case and without the dot; empty when there is none. */
  public String extension() {
    return extensionOf(path);
  }

  public static String extensionOf(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /** An xlsx or xlsm workbook starts like this, whatever it is called. */
  public boolean isZip() {
    return startsWith('P', 'K', 3, 4);
  }

  /** An xls workbook, or any password-protected one, starts like this. */
  public boolean isCompoundDocument() {
    return startsWith(0xD0, 0xCF, 0x11, 0xE0);
  }

  private boolean startsWith(int... signature) {
    return bytes.length >= signature.length
        && IntStream.range(0, signature.length).allMatch(k -> (bytes[k] & 0xFF) == signature[k]);
  }

  /** In bytes. */
  public int size() {
    return bytes.length;
  }

  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** The content as text, in whichever usual encoding it was saved, with \n line ends. */
  public DecodedText text() {
    return DecodedText.of(bytes, path.toString());
  }

  /** In hexadecimal. */
  public String sha256() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
