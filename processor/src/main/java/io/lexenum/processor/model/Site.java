package io.lexenum.processor.model;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where in the source an error is shown. */
public record Site(Element element, @Nullable AnnotationMirror annotation) {}
