package io.lexenum.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Writes a lexer that is already generated. It shows what javac spends on any processor that writes
 * that file: further rounds, and parsing it. JFlex's time has no such part.
 */
@SupportedAnnotationTypes("io.lexenum.annotation.*")
@SupportedOptions("lexer")
public final class ReplayProcessor extends AbstractProcessor {
  /** The lexer has an annotation too, so there is a second round with some. */
  private boolean written;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!annotations.isEmpty() && !written) {
      written = true;
      Path lexer = Path.of(Objects.requireNonNull(processingEnv.getOptions().get("lexer")));
      String name = round.getRootElements().iterator().next().toString().concat("Lexer");
      try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
        out.write(Files.readString(lexer));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
