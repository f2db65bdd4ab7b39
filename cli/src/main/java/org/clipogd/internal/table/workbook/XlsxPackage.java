package org.clipogd.internal.table.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The parts of an .xlsx file (ECMA-376): its sheets, and the strings and styles that they share.
 *
 * <p>It stands on the JDK's own zip and XML readers. Spreadsheet libraries interpret every cell,
 * and so fail or stall on formulas and dates in columns that nobody asked for.
 */
final class XlsxPackage implements Closeable {
  /** A sheet of cells, and the name of its part. */
  record Sheet(String name, int position, boolean isHidden, String part) {}

  private record Relationship(String type, String part) {}

  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();

  XlsxPackage(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
    zip.stream().forEach(entry -> parts.put(key("/" + entry.getName()), entry));
  }

  /** Part names ignore case, and some writers put backslashes in them. */
  private static String key(String name) {
    return name.replace('\\', '/').replaceAll("/+", "/").toLowerCase(Locale.ROOT);
  }

  List<Sheet> sheets() throws IOException {
    Map<String, Relationship> related = relationships(workbook());
    List<Sheet> sheets = new ArrayList<>();
    try (XmlCursor xml = open(workbook())) {
      for (int position = 1; xml.find("sheet"); position++) {
        Relationship target = related.get(xml.attribute("id"));
        if (target != null && target.type().endsWith("/worksheet")) {
          sheets.add(
              new Sheet(
                  xml.attribute("name"),
                  position,
                  xml.attribute("state").matches("hidden|veryHidden"),
                  target.part()));
        }
      }
    }
    return sheets;
  }

  List<String> sharedStrings() throws IOException {
    List<String> strings = new ArrayList<>();
    Optional<String> part = present("/sharedStrings");
    if (part.isPresent()) {
      try (XmlCursor xml = open(part.get())) {
        while (xml.find("si")) {
          strings.add(xml.richText());
        }
      }
    }
    return strings;
  }

  DateStyles dateStyles() throws IOException {
    Optional<String> part = present("/styles");
    if (part.isEmpty()) {
      return DateStyles.NONE;
    }
    try (XmlCursor xml = open(part.get())) {
      return DateStyles.read(xml, isSet("workbookPr", "date1904"));
    }
  }

  /** Whether its writer asks for every formula to be worked out when the file is opened. */
  boolean awaitsCalculation() throws IOException {
    return isSet("calcPr", "fullCalcOnLoad");
  }

  private boolean isSet(String element, String attribute) throws IOException {
    try (XmlCursor xml = open(workbook())) {
      return xml.find(element) && XmlCursor.isTrue(xml.attribute(attribute));
    }
  }

  /** The workbook's part of a type, if the file has it. */
  private Optional<String> present(String type) throws IOException {
    return related(workbook(), type).filter(name -> parts.containsKey(key(name)));
  }

  XmlCursor open(String part) throws IOException {
    ZipEntry entry = parts.get(key(part));
    if (entry == null) {
      throw new IOException("it lacks " + part);
    }
    return new XmlCursor(zip.getInputStream(entry));
  }

  private String workbook() throws IOException {
    return related("/", "/officeDocument")
        .orElseThrow(() -> new IOException("it names no workbook"));
  }

  private Optional<String> related(String source, String type) throws IOException {
    return relationships(source).values().stream()
        .filter(each -> each.type().endsWith(type))
        .map(Relationship::part)
        .findFirst();
  }

  /** What a part refers to, by id. */
  private Map<String, Relationship> relationships(String source) throws IOException {
    String folder = source.substring(0, source.lastIndexOf('/') + 1);
    Map<String, Relationship> found = new LinkedHashMap<>();
    try (XmlCursor xml = open(folder + "_rels/" + source.substring(folder.length()) + ".rels")) {
      while (xml.find("Relationship")) {
        String target = xml.attribute("Target");
        String part =
            (target.startsWith("/") ? target : folder + target)
                .replace("/./", "/")
                .replaceAll("/[^/]+/\\.\\./", "/");
        found.put(xml.attribute("Id"), new Relationship(xml.attribute("Type"), part));
      }
    }
    return found;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
