package io.lexenum.hosts.editor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.SwingUtilities;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Theme;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Paints the real component, without a window. */
class PaintingTest {
  private static final String SAMPLE =
      """
      /* Comments span lines,
         /* and they nest, */
         so this is still one. */
      fun greet(guests) {
        let price = 12.50; // for each guest
        return `Dear ${join(guests, ", ")},

          you owe ${if (isPaid(guests)) { 0 } else {
            price * count(guests)
          }} in all.`;
      }
      let oops = "this string is not closed\
      """;

  private final BufferedImage image = new BufferedImage(440, 226, BufferedImage.TYPE_INT_RGB);

  @BeforeAll
  static void needsFonts() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames();
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      abort("This JDK finds no fonts: " + noFonts);
    }
  }

  /** That includes the empty line in a template. */
  @Test
  void aClickOnAnyPlacePutsTheCaretThere() throws Exception {
    List<Integer> carets =
        onSwingsThread(
            () -> {
              RSyntaxTextArea area = paint();
              List<Integer> found = new ArrayList<>();
              for (int offset = 0; offset <= SAMPLE.length(); offset++) {
                Rectangle2D place = area.modelToView2D(offset);
                found.add(
                    area.viewToModel2D(new Point2D.Double(place.getX() + 1, place.getCenterY())));
              }
              return found;
            });
    assertThat(carets).isEqualTo(IntStream.rangeClosed(0, SAMPLE.length()).boxed().toList());
  }

  @Test
  @EnabledIfSystemProperty(named = "lexenum.screenshot", matches = "true")
  void paintsThePictureForTheDocs() throws Exception {
    onSwingsThread(this::paint);
    assertThat(ImageIO.write(image, "png", new File("../docs/images/highlighter.png"))).isTrue();
  }

  private static <T> T onSwingsThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  private RSyntaxTextArea paint() throws IOException {
    RSyntaxTextArea area =
        new RSyntaxTextArea() {
          // The component measures its fonts on this, and has none without a window.
          @Override
          public Graphics getGraphics() {
            return image.createGraphics();
          }
        };
    ((RSyntaxDocument) area.getDocument()).setSyntaxStyle(new ScriptTokenMaker());
    try (InputStream theme = Theme.class.getResourceAsStream("themes/monokai.xml")) {
      Theme.load(theme, new Font(Font.MONOSPACED, Font.PLAIN, 14)).apply(area);
    }
    area.setHighlightCurrentLine(false);
    area.setMargin(new Insets(10, 12, 10, 12));
    area.setText(SAMPLE);
    area.setSize(image.getWidth(), image.getHeight());
    area.paint(area.getGraphics());
    return area;
  }
}
