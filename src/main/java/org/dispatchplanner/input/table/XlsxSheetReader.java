package org.dispatchplanner.input.table;

import static org.dispatchplanner.input.table.XlsxReader.attribute;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** Reads the cells of one sheet of an xlsx workbook. */
final class XlsxSheetReader implements XlsxParts.Visitor {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /**
   * What the sheets of a workbook have in common.
   *
   * @param resultsAreStale the writer asks for formulas to be worked out again on opening
   */
  record Shared(
      List<String> strings, List<Cell.Kind> styles, boolean dates1904, boolean resultsAreStale) {}

  private final SheetBuilder sheet;
  private final Shared shared;
  private final List<Formula> formulas;
  private int row = -1;
  private int column = -1;

  /** Formulas with no trustworthy result go to the list instead of the sheet. */
  XlsxSheetReader(SheetBuilder sheet, Shared shared, List<Formula> formulas) {
    this.sheet = sheet;
    this.shared = shared;
    this.formulas = formulas;
  }

  @Override
  public void element(String name, XMLStreamReader xml) throws XMLStreamException {
    switch (name) {
      case "row" -> {
        String number = attribute(xml, "r");
        row =
            Objects.checkIndex(
                number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1,
                SpreadsheetVersion.EXCEL2007.getMaxRows());
        column = -1;
        if (XlsxReader.isSet(xml, "hidden")) {
          sheet.hideRow(row);
        }
      }
      case "c" -> cell(xml);
      case "mergeCell" -> {
        CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
        sheet.merge(
            new SheetBuilder.Merge(
                range.getFirstRow(),
                range.getLastRow(),
                range.getFirstColumn(),
                range.getLastColumn()));
      }
      default -> {}
    }
  }

  private void cell(XMLStreamReader xml) throws XMLStreamException {
    String address = attribute(xml, "r");
    column =
        Objects.checkIndex(
            address.isEmpty() ? column + 1 : new CellAddress(address).getColumn(),
            SpreadsheetVersion.EXCEL2007.getMaxColumns());
    String type = attribute(xml, "t");
    Cell.Kind kind = kindOf(attribute(xml, "s"));
    String value = "";
    String formula = null;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
      switch (xml.isStartElement() ? xml.getLocalName() : "") {
        case "v" -> value = xml.getElementText();
        case "is" -> value = richText(xml);
        case "f" -> formula = xml.getElementText();
        default -> {}
      }
    }
    boolean numeric = type.isEmpty() || type.equals("n");
    if (formula != null && numeric && (value.isEmpty() || shared.resultsAreStale())) {
      formulas.add(
          new Formula(
              sheet,
              row,
              column,
              formula,
              kind,
              value.isEmpty() ? Double.NaN : Double.parseDouble(value)));
    } else if (!value.isEmpty()) {
      add(type, value, kind);
    }
  }

  private Cell.Kind kindOf(String style) {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    return index < shared.styles().size() ? shared.styles().get(index) : Cell.Kind.NUMBER;
  }

  private void add(String type, String value, Cell.Kind kind) {
    switch (type) {
      case "", "n" ->
          sheet.addNumber(row, column, Double.parseDouble(value), kind, shared.dates1904());
      case "s" -> sheet.addText(row, column, shared.strings().get(Integer.parseInt(value)));
      case "b" -> sheet.addText(row, column, value.equals("0") ? "FALSE" : "TRUE");
      case "e" -> sheet.addError(row, column, value);
      default -> sheet.addText(row, column, value);
    }
  }

  /** The runs of text in the current element, without their phonetic guides. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
      String name = xml.isStartElement() ? xml.getLocalName() : "";
      phonetic |= name.equals("rPh");
      if (name.equals("t") && !phonetic) {
        text.append(xml.getElementText());
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
