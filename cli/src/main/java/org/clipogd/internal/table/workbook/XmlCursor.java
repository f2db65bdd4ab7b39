package org.clipogd.internal.table.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A place in one part of a workbook. Names are local, so either namespace of the standard serves.
 */
final class XmlCursor implements Closeable {
  /** How a workbook writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;

  XmlCursor(InputStream in) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD no entity can expand, and these limits would only count each "&amp;".
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    this.in = in;
    try {
      xml = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Moves to the next element of this name at any depth, if there is one. */
  boolean find(String name) throws IOException {
    for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT && name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves to the next child, or to the end of the element. The last child must have been read
   * whole.
   */
  boolean nextChild() throws IOException {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Moves to the end of this element. */
  void skip() throws IOException {
    int depth = 1;
    while (depth > 0) {
      depth += nextChild() ? 1 : -1;
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** An attribute's value, or "". */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Whether a value is XML Schema's true. */
  static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  /** Reads this element, which holds only text. */
  String text() throws IOException {
    try {
      String text = xml.getElementText();
      return text.contains("_x")
          ? ESCAPE
              .matcher(text)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))))
          : text;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Reads a string, which may come in runs, without its phonetic guides. */
  String richText() throws IOException {
    StringBuilder whole = new StringBuilder();
    int depth = 1;
    while (depth > 0) {
      if (!nextChild()) {
        depth--;
      } else if (name().equals("r")) {
        depth++;
      } else if (name().equals("t")) {
        whole.append(text());
      } else {
        skip();
      }
    }
    return whole.toString();
  }

  private int next() throws IOException {
    try {
      return xml.next();
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  private static IOException damaged(XMLStreamException cause) {
    return new IOException("its XML is damaged", cause);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
