package org.dispatchplanner.input.table;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.Limits;

/** The XML parts of an xlsx file, unpacked as they are read. */
final class XlsxParts implements Closeable {
  private static final int CHUNK_BYTES = 1 << 20;
  private static final String ROW_END = "</row>";
  private static final String DATA_END = "</sheetData>";

  /** Called at the start of each element. It may read on to that element's end. */
  interface Visitor {
    void element(String name, XMLStreamReader xml) throws XMLStreamException;
  }

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

  XlsxParts(InputFile file) throws IOException {
    zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.open().readAllBytes()))
            .get();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setXMLReporter((message, type, information, location) -> {});
    double unpacked = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.put(entry.getName().toLowerCase(Locale.ROOT), entry);
      unpacked += entry.getSize();
    }
    if (unpacked > Limits.UNPACKED_BYTES) {
      throw new InputException(
          file.path().toString(),
          "the workbook unpacks to more than the limit of "
              + (Limits.UNPACKED_BYTES >> 20)
              + " MB; copy the data that the plan needs to a new one");
    }
  }

  boolean has(String part) {
    return entries.containsKey(part.toLowerCase(Locale.ROOT));
  }

  void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(part.toLowerCase(Locale.ROOT));
    if (entry == null) {
      throw new IOException("no part " + part);
    }
    try (InputStream in = withoutTrailingEmptyRows(entry)) {
      // Decoding here keeps the JDK's parser from printing its own complaints about bad bytes.
      XMLStreamReader xml =
          factory.createXMLStreamReader(new XmlStreamReader.Builder().setInputStream(in).get());
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          visitor.element(xml.getLocalName(), xml);
        }
      }
    }
  }

  /** No further than its declared size, which is what the limit was checked against. */
  private InputStream open(ZipArchiveEntry entry, long bytes) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setMaxCount(bytes)
        .get();
  }

  /**
   * Formatting whole columns can leave a million empty rows after the data. Searching the bytes for
   * the last value is ten times faster than parsing them. The same pass verifies the checksum.
   */
  private InputStream withoutTrailingEmptyRows(ZipArchiveEntry entry) throws IOException {
    long lastRowEnd = -1;
    boolean valuePending = false;
    StringBuilder tail = null;
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(open(entry, entry.getSize()), checksum)) {
      long offset = 0;
      for (String chunk = chunk(in); !chunk.isEmpty(); chunk = chunk(in)) {
        int value = lastValue(chunk);
        valuePending |= value >= 0;
        int rowEnd = valuePending ? chunk.indexOf(ROW_END, value) : -1;
        if (rowEnd >= 0) {
          lastRowEnd = offset + rowEnd + ROW_END.length();
          valuePending = false;
        }
        if (tail != null) {
          tail.append(chunk);
        } else if (chunk.contains(DATA_END)) {
          tail = new StringBuilder(chunk.substring(chunk.indexOf(DATA_END)));
        }
        offset += chunk.length();
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new IOException("wrong checksum");
    }
    if (tail == null || lastRowEnd < 0 || valuePending) {
      return open(entry, entry.getSize());
    }
    return new SequenceInputStream(
        open(entry, lastRowEnd),
        new ByteArrayInputStream(tail.toString().getBytes(StandardCharsets.ISO_8859_1)));
  }

  private static int lastValue(String chunk) {
    return Stream.of("</v>", "</is>", "<f>", "<f ")
        .filter(chunk::contains)
        .mapToInt(chunk::lastIndexOf)
        .max()
        .orElse(-1);
  }

  /** A character for each byte, up to the end of a tag so that none is cut in two. */
  private static String chunk(InputStream in) throws IOException {
    StringBuilder chunk =
        new StringBuilder(new String(in.readNBytes(CHUNK_BYTES), StandardCharsets.ISO_8859_1));
    for (int next = in.read(); next >= 0; next = next == '>' ? -1 : in.read()) {
      chunk.append((char) next);
    }
    return chunk.toString();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
