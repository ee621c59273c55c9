package org.dispatchplanner.input.table;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.Limits;
import org.dispatchplanner.input.ReadingLog;

/**
 * Reads xlsx and xlsm workbooks as a stream. POI's own model of them takes a second to start, and
 * holds every formatted cell in memory.
 */
final class XlsxReader {
  private record Listed(SheetBuilder sheet, String relation, boolean hidden) {}

  private final InputFile file;
  private final XlsxParts parts;
  private final List<Listed> listed = new ArrayList<>();
  private final List<Recalculation.DefinedName> names = new ArrayList<>();

  /** Parts by the id of their relation, and by the last word of its type. */
  private final Map<String, String> related = new HashMap<>();

  private boolean dates1904;
  private boolean resultsAreStale;

  private XlsxReader(InputFile file, XlsxParts parts) {
    this.file = file;
    this.parts = parts;
  }

  static List<Grid> read(InputFile file, ReadingLog log) {
    try (XlsxParts parts = new XlsxParts(file)) {
      return new XlsxReader(file, parts).sheets(log);
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw TableFile.damaged(file.path().toString());
    }
  }

  private List<Grid> sheets(ReadingLog log) throws IOException, XMLStreamException {
    String workbook = workbookPart();
    relations(workbook);
    parts.visit(workbook, this::workbookElement);
    XlsxSheetReader.Shared shared =
        new XlsxSheetReader.Shared(strings(), styles(), dates1904, resultsAreStale);
    List<Formula> formulas = new ArrayList<>();
    long cells = 0;
    for (Listed entry : listed) {
      parts.visit(
          related.getOrDefault(entry.relation(), ""),
          new XlsxSheetReader(entry.sheet(), shared, formulas));
      cells += entry.sheet().cells().size();
      if (cells + formulas.size() > Limits.CELLS) {
        throw SheetBuilder.tooManyCells(file.path().toString());
      }
    }
    if (!formulas.isEmpty()) {
      Recalculation.run(listed.stream().map(Listed::sheet).toList(), names, formulas, dates1904);
    }
    List<Grid> grids = new ArrayList<>();
    listed.forEach(entry -> TableFile.addUnlessHidden(entry.sheet(), entry.hidden(), grids, log));
    return grids;
  }

  private String workbookPart() throws IOException, XMLStreamException {
    if (parts.has("_rels/.rels")) {
      relations("");
    }
    String part = related.getOrDefault("officeDocument", "");
    if (!part.endsWith(".xml") || part.startsWith("word/") || part.startsWith("ppt/")) {
      throw new InputException(
          file.path().toString(),
          "this is another kind of file (such as .ods, .xlsb, .docx or .zip); save the tables as .xlsx or .csv");
    }
    return part;
  }

  private void relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    parts.visit(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        (name, xml) -> {
          if (name.equals("Relationship") && attribute(xml, "TargetMode").isEmpty()) {
            String target =
                URI.create("/" + folder)
                    .resolve(attribute(xml, "Target").replace(" ", "%20"))
                    .getPath();
            String path = String.valueOf(target).substring(1);
            related.put(attribute(xml, "Id"), path);
            related.put(attribute(xml, "Type").replaceAll(".*/", ""), path);
          }
        });
  }

  private void workbookElement(String name, XMLStreamReader xml) throws XMLStreamException {
    switch (name) {
      case "workbookPr" -> dates1904 |= isSet(xml, "date1904");
      case "calcPr" -> resultsAreStale = isSet(xml, "fullCalcOnLoad");
      case "sheet" ->
          listed.add(
              new Listed(
                  SheetBuilder.inWorkbook(file, attribute(xml, "name")),
                  attribute(xml, "id"),
                  attribute(xml, "state").endsWith("idden")));
      case "definedName" -> {
        String sheet = attribute(xml, "localSheetId");
        names.add(
            new Recalculation.DefinedName(
                attribute(xml, "name"),
                sheet.isEmpty() ? -1 : Integer.parseInt(sheet),
                xml.getElementText()));
      }
      default -> {}
    }
  }

  private List<String> strings() throws IOException, XMLStreamException {
    List<String> strings = new ArrayList<>();
    String part = related.get("sharedStrings");
    if (part != null && parts.has(part)) {
      parts.visit(
          part,
          (name, xml) -> {
            if (name.equals("si")) {
              strings.add(XlsxSheetReader.richText(xml));
            }
          });
    }
    return strings;
  }

  /** What each cell style makes of a number. */
  private List<Cell.Kind> styles() throws IOException, XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    List<Cell.Kind> kinds = new ArrayList<>();
    String part = related.get("styles");
    if (part != null) {
      parts.visit(
          part,
          (name, xml) -> {
            String id = attribute(xml, "numFmtId");
            switch (name) {
              case "numFmt" -> codes.putIfAbsent(id, attribute(xml, "formatCode"));
              case "cellXfs" -> kinds.clear();
              case "xf" ->
                  kinds.add(
                      id.isEmpty() || id.equals("0")
                          ? Cell.Kind.NUMBER
                          : NumberFormats.kindOf(Integer.parseInt(id), codes.get(id)));
              default -> {}
            }
          });
    }
    return kinds;
  }

  /** Empty when absent. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  static boolean isSet(XMLStreamReader xml, String name) {
    return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
  }
}
