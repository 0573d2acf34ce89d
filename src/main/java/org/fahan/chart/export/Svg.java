package org.fahan.chart.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DOMGroupManager;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.fahan.chart.paint.Fonts;
import org.fahan.chart.paint.LineSetter;
import org.fahan.text.Resources;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** SVG whose words stay text, with the letters they need embedded and the scenario as metadata. */
final class Svg {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String MARK = "fahan-scenario";

  private Svg() {}

  static void write(Drawing figure, Size size, ScenarioText scenario, OutputStream out)
      throws IOException {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setComment(null);
      context.setPrecision(3);
      context.setImageHandler(new Images());
      Canvas canvas = new Canvas(context);
      double width = size.width() / figure.zoom(size);
      double height = size.height() / figure.zoom(size);
      figure.paint(canvas, width, height);
      figure
          .lettering()
          .codePoints()
          .filter(Character::isBmpCodePoint)
          .forEach(canvas.letters::add);
      Element root = canvas.getRoot();
      root.setAttribute("width", Integer.toString(size.width()));
      root.setAttribute("height", Integer.toString(size.height()));
      root.setAttribute("viewBox", "0 0 " + (float) width + " " + (float) height);

      root.setAttribute("font-family", Fonts.FAMILY + ", Helvetica, Arial, sans-serif");
      prepend(
          root,
          "style",
          face(Fonts.REGULAR_FILE, "normal", canvas.letters)
              + face(Fonts.BOLD_FILE, "bold", canvas.letters));
      root.insertBefore(document.createComment(MARK), root.getFirstChild());
      prepend(root, "desc", figure.summary().replaceAll("\\p{Cntrl}", " "));
      prepend(root, "title", figure.title().replaceAll("\\p{Cntrl}", " "));
      document.appendChild(root);
      document.setXmlStandalone(true);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(document), new StreamResult(bytes));
      // The scenario goes in at the mark without ever being a part of the document in memory.
      String[] halves = bytes.toString(UTF_8).split("<!--" + MARK + "-->", 2);
      out.write(halves[0].getBytes(UTF_8));
      SvgScenario.write(scenario, out);
      out.write(halves[1].getBytes(UTF_8));
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Element prepend(Element root, String name, String text) {
    Element element = root.getOwnerDocument().createElementNS(SVG, name);
    element.setTextContent(text);
    root.insertBefore(element, root.getFirstChild());
    return element;
  }

  private static String face(String file, String weight, Set<Integer> letters) throws IOException {
    ByteArrayOutputStream subset = new ByteArrayOutputStream();
    try (TrueTypeFont font =
        new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(file)))) {
      TTFSubsetter subsetter =
          new TTFSubsetter(
              font,
              List.of(
                  "head", "hhea", "loca", "maxp", "glyf", "hmtx", "cmap", "name", "post", "OS/2",
                  "cvt ", "fpgm", "prep"));
      subsetter.addAll(letters);
      subsetter.writeToStream(subset);
    }
    return "@font-face{font-family:"
        + Fonts.FAMILY
        + ";font-weight:"
        + weight
        + ";src:url(data:font/ttf;base64,"
        + Base64.getEncoder().encodeToString(subset.toByteArray())
        + ")}";
  }

  /** Writes each line as one text element, and notes the letters used. */
  private static final class Canvas extends SVGGraphics2D implements LineSetter {
    private final Set<Integer> letters = new TreeSet<>(Set.of((int) ' '));

    Canvas(SVGGeneratorContext context) {
      super(context, false);
    }

    @Override
    public void setLine(List<Piece> pieces, double x, double baseline, double across) {
      Element line = getDOMFactory().createElementNS(SVG, "text");
      line.setAttribute("x", Float.toString((float) x));
      line.setAttribute("y", Float.toString((float) baseline));
      line.setAttribute("text-anchor", across == 0 ? "start" : across == 1 ? "end" : "middle");
      line.setAttribute("xml:space", "preserve");
      Piece before = new Piece("", getFont(), 0, 0, 0);
      for (Piece piece : pieces) {
        piece.text().codePoints().filter(Character::isBmpCodePoint).forEach(letters::add);
        Element run = getDOMFactory().createElementNS(SVG, "tspan");
        run.setAttribute("font-size", Integer.toString(piece.font().getSize()));
        run.setAttribute("font-weight", piece.font().isBold() ? "bold" : "normal");
        if (!before.text().isEmpty() || piece.rise() != 0) {
          run.setAttribute("dx", Float.toString((float) (piece.x() - before.x() - before.width())));
          run.setAttribute("dy", Float.toString((float) (before.rise() - piece.rise())));
        }
        line.appendChild(run).setTextContent(piece.text());
        before = piece;
      }
      getDOMGroupManager().addElement(line, DOMGroupManager.FILL);
    }
  }

  /** Batik's own encoder needs another of its libraries. */
  private static final class Images extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream out) {
      try {
        Png.write(image, out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
