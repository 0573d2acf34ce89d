package org.fahan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;

/**
 * Says why the window did not open, to someone who has no terminal. It uses Swing, since JavaFX may
 * be the cause; and a process of its own, so that a script gets its exit code at once.
 */
final class FailureDialog {
  private static final int COLUMNS = 48;

  private FailureDialog() {}

  static void show(String reason) {
    try (OutputStream words =
        Jvm.quietly(
                Jvm.command(
                    List.of(
                        "-cp",
                        System.getProperty("java.class.path"),
                        FailureDialog.class.getName())))
            .getOutputStream()) {
      words.write(reason.getBytes(UTF_8));
    } catch (IOException e) {
      // The reason has gone to the error stream as well, and there is no third way.
    }
  }

  public static void main(String[] args)
      throws IOException, ReflectiveOperationException, UnsupportedLookAndFeelException {
    String reason = new String(System.in.readAllBytes(), UTF_8).strip();
    UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
    SwingUtilities.invokeLater(
        () -> {
          JTextArea text = new JTextArea(reason, 0, COLUMNS);
          text.setFont(UIManager.getFont("Label.font"));
          text.setEditable(false);
          text.setOpaque(false);
          text.setLineWrap(true);
          text.setWrapStyleWord(true);
          // Its height is known only once it has a width to wrap in.
          text.setSize(text.getPreferredSize());
          JOptionPane.showMessageDialog(null, text, "Fahan cannot open", JOptionPane.ERROR_MESSAGE);
          System.exit(0);
        });
  }
}
