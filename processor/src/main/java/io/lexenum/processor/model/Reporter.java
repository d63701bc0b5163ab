package io.lexenum.processor.model;

import io.lexenum.processor.diagnostics.Tag;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.tools.Diagnostic;

/** Shows the errors of one enum. */
public final class Reporter {
  private final Messager messager;
  private final Element owner;
  private final List<Runnable> pending = new ArrayList<>();

  public Reporter(ProcessingEnvironment environment, Element owner) {
    messager = environment.getMessager();
    this.owner = owner;
  }

  public void error(Site site, Tag tag, String text) {
    // Eclipse's compiler gives an error on an enum constant no file or line, so it goes on the
    // enum. The text names the constant.
    boolean placeless =
        site.element().getKind() == ElementKind.ENUM_CONSTANT && Eclipse.made(owner);
    Site shown = placeless ? new Site(owner, null) : site;
    pending.add(
        () ->
            messager.printMessage(
                Diagnostic.Kind.ERROR, tag.message(text), shown.element(), shown.annotation()));
  }

  public boolean hasErrors() {
    return !pending.isEmpty();
  }

  public void show() {
    pending.forEach(Runnable::run);
  }
}
