package org.fahan.chart.export;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.fahan.chart.paint.Fonts;
import org.fahan.text.BadInput;
import org.fahan.text.Resources;
import org.jspecify.annotations.Nullable;

/** A one-page vector PDF with embedded fonts, and the scenario as an attachment. */
final class Pdf {
  private static final String ATTACHMENT = "fahan-scenario.json";
  private static final double POINTS_AN_INCH = 72;
  private static final int MOST_IN_MEMORY = 16 << 20;

  /** Held, because a logger forgets its level once it is collected. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.apache");

  static {
    LIBRARY_LOG.setLevel(Level.OFF);
  }

  private Pdf() {}

  static void write(Drawing figure, Size size, ScenarioText scenario, OutputStream out)
      throws IOException {
    float width = (float) (size.width() / figure.zoom(size));
    float height = (float) (size.height() / figure.zoom(size));
    float points = (float) (figure.zoom(size) * POINTS_AN_INCH / size.dpi());
    try (PDDocument document =
            new PDDocument(MemoryUsageSetting.setupMixed(MOST_IN_MEMORY).streamCache);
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
      int hash = attach(document, scenario);
      document.getDocumentInformation().setTitle(figure.title());
      document.getDocumentInformation().setCreator("Fahan");
      // The default id comes from the clock.
      document.setDocumentId((long) hash);
      document.save(out);
    }
  }

  /** Gives the scenario's hash code. */
  private static int attach(PDDocument document, ScenarioText scenario) throws IOException {
    PDComplexFileSpecification file = new PDComplexFileSpecification();
    file.setFile(ATTACHMENT);
    file.setFileUnicode(ATTACHMENT);
    PDStream stream = new PDStream(document);
    stream.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
    int hash = Packing.deflate(scenario, stream.getCOSObject().createRawOutputStream());
    stream.getCOSObject().setName(COSName.TYPE, "EmbeddedFile");
    file.setEmbeddedFile(new PDEmbeddedFile(stream.getCOSObject()));
    PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
    files.setNames(Map.of(ATTACHMENT, file));
    PDDocumentNameDictionary names = new PDDocumentNameDictionary(document.getDocumentCatalog());
    names.setEmbeddedFiles(files);
    document.getDocumentCatalog().setNames(names);
    return hash;
  }

  /** What must stay open while the scenario is read is added to {@code open}. */
  static Optional<InputStream> scenario(InputStream pdf, List<Closeable> open) throws IOException {
    byte[] start = pdf.readNBytes(MOST_IN_MEMORY);
    PDDocument document =
        start.length < MOST_IN_MEMORY
            ? Loader.loadPDF(start)
            : Loader.loadPDF(spilled(start, pdf, open).toFile());
    open.add(document);
    PDEmbeddedFilesNameTreeNode files =
        new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles();
    Map<String, PDComplexFileSpecification> named = files == null ? null : files.getNames();
    PDComplexFileSpecification file = named == null ? null : named.get(ATTACHMENT);
    if (file == null) {
      return Optional.empty();
    }
    // PDFBox would unpack the whole stream before any limit could apply.
    PDEmbeddedFile stream = file.getEmbeddedFile();
    InputStream raw = stream.getCOSObject().createRawInputStream();
    return Optional.of(stream.getFilters().isEmpty() ? raw : new InflaterInputStream(raw));
  }

  /** A PDF is read from its end, so a large one needs a file. */
  private static Path spilled(byte[] start, InputStream rest, List<Closeable> open) {
    try {
      Path copy = Files.createTempFile("fahan", ".pdf");
      open.add(() -> Files.delete(copy));
      try (OutputStream out = Files.newOutputStream(copy)) {
        out.write(start);
        rest.transferTo(out);
      }
      return copy;
    } catch (IOException e) {
      throw new BadInput(
          "Cannot copy a large PDF to the temporary folder to read it: " + e.getMessage() + ".");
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
