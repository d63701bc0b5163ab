package io.lexenum.processor;

import com.google.auto.service.AutoService;
import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.codegen.emit.LexerWriter;
import io.lexenum.processor.codegen.plan.Plan;
import io.lexenum.processor.codegen.plan.Planner;
import io.lexenum.processor.diagnostics.Problem;
import io.lexenum.processor.diagnostics.Tag;
import io.lexenum.processor.diagnostics.UsageErrors;
import io.lexenum.processor.model.Annotations;
import io.lexenum.processor.model.EnumReader;
import io.lexenum.processor.model.Reporter;
import io.lexenum.processor.model.Site;
import io.lexenum.processor.report.Report;
import io.lexenum.processor.spec.TokenSet;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Writes a lexer beside each enum that has Lexenum's annotations. The compiler finds it itself. */
@AutoService(Processor.class)
public final class LexenumProcessor extends AbstractProcessor {
  private static final String REPORT_OPTION = "lexenum.report";

  /** Enums with a constant or a type that another processor may yet generate. */
  private final Map<String, String> deferredModules = new TreeMap<>();

  /** For each lexer that was written, its enum. */
  private final Map<String, String> written = new HashMap<>();

  private boolean writesReports;

  /** For the compiler to call. */
  public LexenumProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    // A bare option has the value null.
    String value = environment.getOptions().getOrDefault(REPORT_OPTION, "false");
    writesReports = value == null || value.equalsIgnoreCase("true");
    if (!writesReports && !"false".equalsIgnoreCase(value)) {
      String text = "-A" + REPORT_OPTION + " is " + value + ".\nGive it true, false or no value.";
      environment.getMessager().printMessage(Diagnostic.Kind.ERROR, Tag.USAGE.message(text));
    }
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(REPORT_OPTION);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Annotations.PACKAGE + "*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they warn under -Xlint:processing.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    // By name, since Eclipse's compiler gives elements in hash order.
    Map<String, TypeElement> enums = takeDeferred();
    for (TypeElement annotation : annotations) {
      if (annotation.getSimpleName().contentEquals("Generated")) {
        continue; // It marks what an earlier round wrote.
      }
      for (Element element : round.getElementsAnnotatedWith(annotation)) {
        Element owner =
            element.getKind() == ElementKind.ENUM_CONSTANT
                ? element.getEnclosingElement()
                : element;
        if (owner instanceof TypeElement type && type.getKind() == ElementKind.ENUM) {
          enums.put(type.getQualifiedName().toString(), type);
        } else {
          reportMisplaced(element, annotation);
        }
      }
    }
    for (TypeElement type : enums.values()) {
      processEnum(type, round.processingOver());
    }
    return true;
  }

  private Map<String, TypeElement> takeDeferred() {
    Elements elements = processingEnv.getElementUtils();
    Map<String, TypeElement> enums = new TreeMap<>();
    for (Map.Entry<String, String> deferred : deferredModules.entrySet()) {
      // Elements do not outlive their round.
      ModuleElement module = elements.getModuleElement(deferred.getValue());
      TypeElement type =
          module == null
              ? elements.getTypeElement(deferred.getKey())
              : elements.getTypeElement(module, deferred.getKey());
      if (type != null) {
        enums.put(deferred.getKey(), type);
      }
    }
    deferredModules.clear();
    return enums;
  }

  private void reportMisplaced(Element element, TypeElement annotation) {
    String kind =
        annotation
            .getQualifiedName()
            .toString()
            .substring(Annotations.PACKAGE.length())
            .replace(".List", "");
    AnnotationMirror mirror =
        element.getAnnotationMirrors().stream()
            .filter(it -> it.getAnnotationType().asElement().equals(annotation))
            .findFirst()
            .orElse(null);
    Reporter reporter = new Reporter(processingEnv, element);
    String text = UsageErrors.misplaced(kind, element.getSimpleName().toString());
    reporter.report(new Site(element, mirror), Tag.USAGE, text);
    reporter.show();
  }

  private void processEnum(TypeElement type, boolean lastRound) {
    Reporter reporter = new Reporter(processingEnv, type);
    Site site = new Site(type, null);
    try {
      generate(type, reporter, lastRound);
    } catch (Annotations.UnresolvedException e) {
      if (!lastRound) {
        ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
        deferredModules.put(
            type.getQualifiedName().toString(),
            module == null ? "" : module.getQualifiedName().toString());
      }
      // If it is never resolved, the compiler says so, and better than we could.
      return;
    } catch (IOException e) {
      String text = UsageErrors.notWritten(type.getSimpleName().toString(), e.getMessage());
      reporter.report(site, Tag.USAGE, text);
    } catch (OutOfMemoryError e) {
      reporter.report(
          site,
          Tag.TOO_LARGE,
          type.getSimpleName()
              + " needs more memory than the compiler has.\nGive the compiler a larger heap, or lower maxStates to learn which pattern is responsible.");
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      String top = trace.toString().lines().limit(12).collect(Collectors.joining("\n"));
      reporter.report(
          site,
          Tag.INTERNAL,
          "Lexenum failed on "
              + type.getSimpleName()
              + ". The fault is ours: please report it, with the enum.\n"
              + top);
    }
    reporter.show();
  }

  private void generate(TypeElement type, Reporter reporter, boolean lastRound) throws IOException {
    EnumReader reader = new EnumReader(type, processingEnv, reporter, lastRound);
    TokenSet tokenSet = GroupOwners.tellApart(reader.read());
    Pipeline pipeline = new Pipeline(tokenSet);
    AutomatonStages automata = pipeline.run();
    for (Problem problem : pipeline.problems()) {
      reporter.report(reader.siteOf(problem.pattern()), problem.tag(), problem.text());
    }
    if (automata == null || reporter.hasErrors()) {
      return;
    }
    String name = tokenSet.name().qualified();
    TokenSet complete = Fallbacks.addTo(tokenSet, automata.fallbacks());
    Plan plan = Planner.plan(automata.minimal(), complete.effects());
    String source = LexerWriter.write(complete, automata.minimal(), plan);
    String rival = written.putIfAbsent(name, tokenSet.name().enumName());
    try (Writer out = processingEnv.getFiler().createSourceFile(name, type).openWriter()) {
      out.write(source);
    } catch (FilerException e) {
      reporter.report(
          reader.siteOf(Problem.WHOLE_ENUM),
          Tag.USAGE,
          rival == null && reader.findsEarlierLexer(tokenSet.name())
              ? UsageErrors.staleLexer(tokenSet.name())
              : UsageErrors.nameTaken(tokenSet.name(), rival));
      return;
    }
    if (writesReports) {
      writeReport(type, tokenSet, Report.files(tokenSet, automata, plan));
    }
  }

  private void writeReport(TypeElement type, TokenSet tokenSet, Map<String, String> files)
      throws IOException {
    String packageName = tokenSet.name().packageName();
    for (Map.Entry<String, String> file : files.entrySet()) {
      FileObject resource =
          processingEnv
              .getFiler()
              .createResource(StandardLocation.SOURCE_OUTPUT, packageName, file.getKey(), type);
      try (OutputStream out = resource.openOutputStream()) {
        out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
