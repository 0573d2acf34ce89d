package org.fahan.files.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fahan.files.TextFiles;
import org.fahan.text.BadInput;

/**
 * Streams the sheets of an .xlsx file as tab-separated text. It opens the parts itself, and not
 * through a library, so that every unpacked byte passes the counter.
 */
final class XlsxReader {
  static final String INDEX = "xl/workbook.xml";

  private static final int MOST_SHARED_MEGABYTES = 64;
  private static final int LONGEST_TEXT = 250;

  private final String file;
  private final ZipFile zip;
  private final ByteCounter counter;
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
  private final List<String> shared = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private boolean from1904;
  private boolean uncalculated;

  XlsxReader(String file, ZipFile zip, ByteCounter counter) {
    this.file = file;
    this.zip = zip;
    this.counter = counter;
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  void read(TableSource.Sheets sheets) throws IOException {
    zip.stream()
        .filter(entry -> entry.getName().endsWith(".xml"))
        .forEach(entry -> counter.expect(entry.getSize()));
    try {
      Map<String, String> parts =
          pairs("xl/_rels/workbook.xml.rels", "Relationship", "Id", "Target");
      for (String part : parts.values()) {
        if (part.toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml")) {
          readShared(part);
        } else if (part.toLowerCase(Locale.ROOT).endsWith("styles.xml")) {
          readStyles(part);
        }
      }
      if (styles.isEmpty() && zip.getEntry("xl/styles.xml") != null) {
        readStyles("styles.xml");
      }
      from1904 =
          pairs(INDEX, "workbookPr", "date1904", "date1904").keySet().stream()
              .anyMatch(flag -> flag.matches("1|true"));
      Map<String, String> states = pairs(INDEX, "sheet", "name", "state");
      Predicate<String> hidden = name -> states.getOrDefault(name, "").matches("hidden|veryHidden");
      for (Map.Entry<String, String> sheet :
          pairs(INDEX, "sheet", "name", "id").entrySet().stream()
              .sorted(Comparator.comparing(each -> hidden.test(each.getKey())))
              .toList()) {
        uncalculated = false;
        try (InputStream in = open(parts.getOrDefault(sheet.getValue(), ""))) {
          sheets.read(sheet.getKey(), new SheetText(parser(in)));
        }
        if (hidden.test(sheet.getKey())) {
          sheets.remark(
              sheet.getKey(),
              "The sheet " + BadInput.quote(sheet.getKey()) + " is hidden in the workbook.");
        }
        if (uncalculated) {
          sheets.remark(
              sheet.getKey(),
              "The sheet "
                  + BadInput.quote(sheet.getKey())
                  + " has "
                  + TableSource.UNCALCULATED
                  + ". Open it in a spreadsheet, and save it.");
        }
      }
    } catch (XMLStreamException e) {
      throw new ZipException(e.getMessage());
    }
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<String, String> codes = pairs(part, "numFmt", "numFmtId", "formatCode");
    try (InputStream in = open(part)) {
      XMLStreamReader xml = parser(in);
      boolean cells = advance(xml, "cellXfs");
      while (cells
          && (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("cellXfs"))) {
        if (xml.isStartElement() && xml.getLocalName().equals("xf")) {
          styles.add(CellFormat.of(attribute(xml, "numFmtId"), codes));
        }
      }
    }
  }

  private ZipEntry entry(String target) throws ZipException {
    String part = target.replaceFirst("^(\\./)+|^\\.\\.(?=/)", "");
    ZipEntry entry =
        zip.getEntry(
            part.startsWith("/")
                ? part.substring(1)
                : part.startsWith("xl/") ? part : "xl/" + part);
    if (entry == null) {
      throw new ZipException(part);
    }
    return entry;
  }

  private InputStream open(String part) throws IOException {
    return counter.counting(TableFile.checked(zip, entry(part)));
  }

  /** Given bytes, the parser would print those it cannot decode on standard error. */
  private XMLStreamReader parser(InputStream in) throws IOException, XMLStreamException {
    return factory.createXMLStreamReader(TextFiles.mixedReader(in));
  }

  /** Two attributes of each element of a name, in the order of the file. */
  private Map<String, String> pairs(String part, String element, String key, String value)
      throws IOException, XMLStreamException {
    checkFits(part);
    Map<String, String> pairs = new LinkedHashMap<>();
    try (InputStream in = open(part)) {
      XMLStreamReader xml = parser(in);
      while (advance(xml, element)) {
        pairs.put(attribute(xml, key), attribute(xml, value));
      }
    }
    return pairs;
  }

  private void readShared(String part) throws IOException, XMLStreamException {
    checkFits(part);
    try (InputStream in = open(part)) {
      XMLStreamReader xml = parser(in);
      while (advance(xml, "si")) {
        shared.add(text(xml, "si"));
        if (shared.size() > 1_000_000) {
          throw tooMuchText();
        }
      }
    }
  }

  private void checkFits(String part) throws ZipException {
    if (entry(part).getSize() > MOST_SHARED_MEGABYTES << 20) {
      throw tooMuchText();
    }
  }

  private BadInput tooMuchText() {
    return new BadInput(
        file
            + " holds more words than the limit of "
            + MOST_SHARED_MEGABYTES
            + " MB or a million different cells. Save the sheet as CSV.");
  }

  private static boolean advance(XMLStreamReader xml, String element) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
        return true;
      }
    }
    return false;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** The value or words inside an element, without its formula or its guide to pronunciation. */
  private String text(XMLStreamReader xml, String element) throws XMLStreamException {
    boolean numeric = attribute(xml, "t").matches("n?");
    StringBuilder text = new StringBuilder();
    boolean wanted = false;
    boolean phonetic = false;
    boolean formula = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
      if (xml.isStartElement() || xml.isEndElement()) {
        String name = xml.getLocalName();
        formula |= name.equals("f");
        phonetic = name.equals("rPh") ? xml.isStartElement() : phonetic;
        wanted = xml.isStartElement() && !phonetic && (name.equals("t") || name.equals("v"));
      } else if (wanted && xml.hasText() && text.length() < LONGEST_TEXT) {
        text.append(xml.getText());
      }
    }
    uncalculated |= formula && numeric && text.length() == 0;
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
  }

  /** A line for each row, so that a line's number in a message is the row's. */
  private final class SheetText extends Reader {
    private static final int LAST_ROW = 1 << 20;

    private final XMLStreamReader xml;
    private final StringBuilder line = new StringBuilder();
    private int sent;
    private int row;

    SheetText(XMLStreamReader xml) {
      this.xml = xml;
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
      try {
        while (sent == line.length()) {
          if (!advance(xml, "row")) {
            return -1;
          }
          readRow();
        }
      } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
        throw new ZipException(e.getMessage());
      }
      int count = Math.min(length, line.length() - sent);
      line.getChars(sent, sent + count, into, from);
      sent += count;
      return count;
    }

    private void readRow() throws XMLStreamException {
      line.setLength(0);
      sent = 0;
      String stated = attribute(xml, "r");
      int number = stated.isEmpty() ? row + 1 : Math.min(LAST_ROW, Integer.parseInt(stated));
      line.append("\n".repeat(Math.max(0, number - row - 1)));
      row = Math.max(row + 1, number);
      int column = 0;
      while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("row")) {
        if (xml.isStartElement() && xml.getLocalName().equals("c")) {
          int own = Math.min(Rows.MOST_COLUMNS, Math.max(column, column(attribute(xml, "r"))));
          String value = value();
          if (column <= Rows.MOST_COLUMNS && (own < Rows.MOST_COLUMNS || !value.isEmpty())) {
            line.append("\t".repeat(own - column)).append(value).append('\t');
            column = own + 1;
          }
        }
      }
      line.append('\n');
    }

    private String value() throws XMLStreamException {
      String type = attribute(xml, "t");
      String style = attribute(xml, "s");
      String text = text(xml, "c");
      if (type.isEmpty() || type.equals("n") || text.isEmpty()) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < styles.size()
            ? styles.get(index).shown(text.strip(), from1904)
            : text.strip();
      }
      String words = type.equals("s") ? shared.get(Integer.parseInt(text.strip())) : text;
      return '"' + words.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ') + '"';
    }

    /** From 0, as "AB7" names it; −1 if the cell does not say. */
    private int column(String reference) {
      int column = 0;
      for (int i = 0; i < Math.min(3, reference.length()) && reference.charAt(i) >= 'A'; i++) {
        column = 26 * column + reference.charAt(i) - 'A' + 1;
      }
      return column - 1;
    }

    @Override
    public void close() {}
  }
}
