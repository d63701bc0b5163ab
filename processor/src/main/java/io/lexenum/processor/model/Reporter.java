package io.lexenum.processor.model;

import io.lexenum.processor.diagnostics.Tag;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.tools.Diagnostic;

/** Collects the errors and warnings of one enum, and shows them unless the enum has to wait. */
public final class Reporter {
  private record Message(Diagnostic.Kind kind, String text, Site site) {}

  private final Messager messager;
  private final Element owner;
  private final List<Message> pending = new ArrayList<>();
  private boolean hasErrors;

  public Reporter(ProcessingEnvironment environment, Element owner) {
    messager = environment.getMessager();
    this.owner = owner;
  }

  public void report(Site site, Tag tag, String text) {
    if (tag.isWarning() && Annotations.suppressesWarnings(site.element())) {
      return;
    }
    hasErrors |= !tag.isWarning();
    // Eclipse's compiler gives an error on an enum constant no file or line, so it goes on the
    // enum. The text names the constant.
    boolean placeless =
        site.element().getKind() == ElementKind.ENUM_CONSTANT && Eclipse.made(owner);
    pending.add(
        new Message(
            tag.isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR,
            tag.message(text),
            placeless ? new Site(owner, null) : site));
  }

  public boolean hasErrors() {
    return hasErrors;
  }

  public void show() {
    for (Message message : pending) {
      Site site = message.site();
      messager.printMessage(message.kind(), message.text(), site.element(), site.annotation());
    }
  }
}
