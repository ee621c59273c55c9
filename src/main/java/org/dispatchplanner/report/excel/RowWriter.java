package org.dispatchplanner.report.excel;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.dispatchplanner.input.table.Cell;

/** Writes a page's rows as the {@code sheetData} element of ECMA-376, section 18.3.1.80. */
final class RowWriter {
  /** Excel reads {@code _x000A_} as a character's code, unless its underscore is coded too. */
  private static final Pattern CODE_LIKE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Page page;
  private final SheetLayout layout;
  private final Styles styles;

  RowWriter(Page page, SheetLayout layout, Styles styles) {
    this.page = page;
    this.layout = layout;
    this.styles = styles;
    // The styles are saved before the rows are, so every one must exist by now.
    page.rows().forEach(cells -> cells.forEach(styles::indexOf));
  }

  void writeTo(Writer out) throws IOException {
    out.write("<sheetData>");
    StringBuilder xml = new StringBuilder();
    for (int row = 0; row < page.rows().size(); row++) {
      xml.setLength(0);
      xml.append("<row r=\"").append(row + 1).append("\" ht=\"").append(layout.heightPoints(row));
      xml.append("\" customHeight=\"1\">");
      List<CellContent> cells = page.rows().get(row);
      for (int column = 0; column < cells.size(); column++) {
        xml.append("<c r=\"").append(Cell.letters(column)).append(row + 1);
        xml.append("\" s=\"").append(styles.indexOf(cells.get(column))).append('"');
        appendValue(xml, cells.get(column));
      }
      out.append(xml.append("</row>"));
    }
    out.write("</sheetData>");
  }

  private void appendValue(StringBuilder xml, CellContent cell) {
    if (cell.isNumber()) {
      xml.append('>');
      String formula = cell.formulaText();
      if (formula != null) {
        xml.append("<f>").append(StringEscapeUtils.escapeXml10(onThisPage(formula))).append("</f>");
      }
      xml.append("<v>").append(cell.value() == 0 ? 0 : cell.value()).append("</v></c>");
    } else if (cell.shownText().isEmpty()) {
      xml.append("/>");
    } else {
      String text = CODE_LIKE.matcher(cell.shownText()).replaceAll("_x005F_");
      xml.append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
      xml.append(StringEscapeUtils.escapeXml10(text)).append("</t></is></c>");
    }
  }

  /** As a person would type it: without this page's own name, and without dollar signs. */
  private String onThisPage(String formula) {
    return formula.replace("'" + page.name() + "'!", "").replace("$", "");
  }
}
