package io.lexenum.processor;

import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Shows the errors of one enum. */
final class Reporter {
  private final Messager messager;
  private final String place;
  private final List<Runnable> pending = new ArrayList<>();

  Reporter(ProcessingEnvironment environment, Element owner) {
    messager = environment.getMessager();
    // Eclipse's compiler may give an error on an enum constant no file or line.
    boolean eclipse = environment.getClass().getName().startsWith("org.eclipse.");
    place =
        eclipse && owner instanceof TypeElement type ? "\nIn " + type.getQualifiedName() + "." : "";
  }

  void error(Site site, Tag tag, String text) {
    pending.add(
        () ->
            messager.printMessage(
                Diagnostic.Kind.ERROR,
                tag.message(text) + place,
                site.element(),
                site.annotation()));
  }

  boolean hasErrors() {
    return !pending.isEmpty();
  }

  void show() {
    pending.forEach(Runnable::run);
  }
}
