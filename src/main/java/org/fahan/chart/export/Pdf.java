package org.fahan.chart.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.fahan.chart.paint.Fonts;
import org.fahan.text.Resources;
import org.jspecify.annotations.Nullable;

/** A one-page vector PDF with embedded fonts, and the scenario as an attachment. */
final class Pdf {
  private static final String ATTACHMENT = "fahan-scenario.json";
  private static final double POINTS_AN_INCH = 72;

  /** Held, because a logger forgets its level once it is collected. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache");

  static {
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  private Pdf() {}

  static void write(Figure figure, Size size, String scenario, OutputStream out)
      throws IOException {
    float width = (float) (size.width() / figure.zoom(size));
    float height = (float) (size.height() / figure.zoom(size));
    float points = (float) (figure.zoom(size) * POINTS_AN_INCH / size.dpi());
    try (PDDocument document = new PDDocument();
        Letters letters = new Letters(document)) {
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
      g.setFontTextDrawer(letters);
      figure.paint(g, width, height);
      g.dispose();
      PDPage page = new PDPage(new PDRectangle(width * points, height * points));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(points, points));
        content.drawForm(g.getXFormObject());
      }
      attach(document, scenario);
      document.getDocumentInformation().setTitle(figure.title());
      document.getDocumentInformation().setCreator("Fahan");
      // The default id comes from the clock.
      document.setDocumentId((long) scenario.hashCode());
      document.save(out);
    }
  }

  private static void attach(PDDocument document, String scenario) throws IOException {
    PDComplexFileSpecification file = new PDComplexFileSpecification();
    file.setFile(ATTACHMENT);
    file.setFileUnicode(ATTACHMENT);
    file.setEmbeddedFile(
        new PDEmbeddedFile(
            document, new ByteArrayInputStream(scenario.getBytes(UTF_8)), COSName.FLATE_DECODE));
    PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
    files.setNames(Map.of(ATTACHMENT, file));
    PDDocumentNameDictionary names = new PDDocumentNameDictionary(document.getDocumentCatalog());
    names.setEmbeddedFiles(files);
    document.getDocumentCatalog().setNames(names);
  }

  static Optional<byte[]> scenario(byte[] pdf, int mostBytes) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDEmbeddedFilesNameTreeNode files =
          new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles();
      Map<String, PDComplexFileSpecification> named = files == null ? null : files.getNames();
      PDComplexFileSpecification file = named == null ? null : named.get(ATTACHMENT);
      if (file == null) {
        return Optional.empty();
      }
      // PDFBox would unpack the whole stream before any limit could apply.
      PDEmbeddedFile stream = file.getEmbeddedFile();
      try (InputStream raw = stream.getCOSObject().createRawInputStream();
          InputStream in = stream.getFilters().isEmpty() ? raw : new InflaterInputStream(raw)) {
        return Optional.of(in.readNBytes(mostBytes));
      }
    }
  }

  /** Sets the bundled fonts as text; any other becomes outlines. */
  private static final class Letters extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont regular;
    private final PDFont bold;

    Letters(PDDocument document) throws IOException {
      regular =
          PDType0Font.load(document, new ByteArrayInputStream(Resources.bytes(Fonts.REGULAR_FILE)));
      bold = PDType0Font.load(document, new ByteArrayInputStream(Resources.bytes(Fonts.BOLD_FILE)));
    }

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv env) {
      return !Fonts.isBundled(font) ? null : font.isBold() ? bold : regular;
    }
  }
}
