package io.lexenum.processor;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where in the source an error is shown. */
record Site(Element element, @Nullable AnnotationMirror annotation) {}
