package io.lexenum.hosts.editor;

import static com.google.common.truth.Truth.assertThat;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.FutureTask;
import javax.imageio.ImageIO;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Paints the real component, without a window. It needs fonts, so it runs only on request. */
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

  @Test
  @EnabledIfSystemProperty(named = "lexenum.screenshot", matches = "true")
  void paintsThePictureForTheDocs() throws Exception {
    FutureTask<BufferedImage> painting = new FutureTask<>(PaintingTest::paint);
    SwingUtilities.invokeLater(painting);
    assertThat(ImageIO.write(painting.get(), "png", new File("../docs/images/highlighter.png")))
        .isTrue();
  }

  private static BufferedImage paint() throws IOException, BadLocationException {
    BufferedImage image = new BufferedImage(440, 226, BufferedImage.TYPE_INT_RGB);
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

    // A click on any place must put the caret there, on an empty line in a template too.
    for (int offset = 0; offset <= SAMPLE.length(); offset++) {
      Rectangle2D place = area.modelToView2D(offset);
      assertThat(area.viewToModel2D(new Point2D.Double(place.getX() + 1, place.getCenterY())))
          .isEqualTo(offset);
    }
    return image;
  }
}
