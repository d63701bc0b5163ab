package io.lexenum.migrate.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Place;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java_cup.runtime.Symbol;
import java_cup.runtime.lr_parser;
import jflex.core.AbstractLexScan;
import jflex.core.LexParse;
import jflex.core.LexScan;
import jflex.core.Macros;
import jflex.core.OptionUtils;
import jflex.core.RegExps;
import jflex.core.SemCheck;
import jflex.core.sym;
import jflex.exceptions.GeneratorException;
import jflex.exceptions.MacroException;
import jflex.logging.Out;
import jflex.option.Options;
import jflex.scanner.ScannerException;

/** A specification as JFlex's parser has it, before macros are expanded. */
final class Specification {
  private static final Pattern ERROR =
      Pattern.compile("(?m)^Error(?: in file \"(.*)\")?(?: \\(line (\\d+)\\))?: ?\\R?(.*)");

  /** The number of the parser's last step, which expands macros and builds the automaton. */
  private static final int WHOLE_SPECIFICATION = 1;

  final LexScan scanner;
  final RegExps rules;
  final Macros macros;
  final Map<Path, String> texts;

  /** In the order of definition. */
  final Map<String, Place> macroPlaces = new LinkedHashMap<>();

  /** Where each rule's pattern ends. */
  final List<Place> rulePlaces = new ArrayList<>();

  private final StagedFiles staged;

  /** Parses twice, since JFlex's checks expand the macros in the trees. */
  static Specification read(Path file, GrammarFiles files) {
    try (StagedFiles staged = new StagedFiles(files)) {
      Path copy = staged.stage(file);
      if (Files.readString(copy).isBlank()) {
        throw new GrammarException(new Place(file, 0), "the file is empty");
      }
      new Specification(staged, copy, true).scanner.yyclose();
      return new Specification(staged, copy, false);
    } catch (IOException e) {
      throw new GrammarException(new Place(file, 0), "it cannot be copied for JFlex to read: " + e);
    }
  }

  private Specification(StagedFiles staged, Path copy, boolean checks) throws IOException {
    this.staged = staged;
    texts = staged.texts;
    ByteArrayOutputStream messages = resetJflex();
    scanner = new LexScan(new StringReader(Files.readString(copy)));
    scanner.setFile(copy.toFile());
    Parser parser = new Parser(scanner);
    try {
      parser.parse();
      Out.checkErrors();
      Object actions = Internals.field(parser, "action_obj", Object.class);
      rules = Internals.field(actions, "regExps", RegExps.class);
      macros = Internals.field(actions, "macros", Macros.class);
      if (scanner.getCharClasses() == null) {
        scanner.initCharClasses(AbstractLexScan.CharSetSize.UNICODE);
      }
      if (checks) {
        check();
      }
    } catch (ScannerException e) {
      throw new GrammarException(
          at(e.file == null ? scanner.file() : e.file, e.line + 1), String.valueOf(e.getMessage()));
    } catch (MacroException e) {
      throw new GrammarException(
          placeOfMacroIn(String.valueOf(e.getMessage())), String.valueOf(e.getMessage()));
    } catch (GeneratorException e) {
      throw errorsIn(messages.toString(Charset.defaultCharset()));
    } catch (GrammarException e) {
      throw e;
    } catch (Exception e) {
      throw new GrammarException(
          at(scanner.file(), parser.previous.left + 1), "JFlex cannot read it: " + e);
    }
  }

  /** What the parser's last step does before it builds an automaton, which can take minutes. */
  private void check() throws MacroException {
    Expansion.check(this);
    macros.expand();
    rules.normaliseMacros(macros);
    rules.expandPreClasses(new HashMap<>(), scanner.getCharClasses(), ignoresCase());
    rules.normaliseCCLs(scanner.file());
    SemCheck.check(rules, scanner.file());
    rules.checkActions();
    Out.checkErrors();
  }

  /** JFlex keeps its options in static fields. Gives the place where its messages now go. */
  private static ByteArrayOutputStream resetJflex() {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Out.setOutputStream(messages);
    Out.resetCounters();
    OptionUtils.setDefaultOptions();
    Options.encoding = UTF_8;
    Options.verbose = false;
    Options.progress = false;
    return messages;
  }

  /** Where a piece of the specification's text starts. */
  Place placeOf(String piece) {
    for (Map.Entry<Path, String> file : texts.entrySet()) {
      int start = file.getValue().indexOf(piece.strip().lines().findFirst().orElse(""));
      if (start >= 0) {
        return new Place(
            file.getKey(), (int) (file.getValue().substring(0, start) + " ").lines().count());
      }
    }
    return at(scanner.file(), 0);
  }

  boolean ignoresCase() {
    return Internals.field(scanner, "caseless", Boolean.class);
  }

  private Place at(File copy, int line) {
    return new Place(staged.originalOf(copy), line);
  }

  private Place placeOfMacroIn(String message) {
    return Pattern.compile("\\w+")
        .matcher(message)
        .results()
        .map(word -> macroPlaces.get(word.group()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(at(scanner.file(), 0));
  }

  private GrammarException errorsIn(String messages) {
    List<String> errors = new ArrayList<>();
    for (MatchResult error : ERROR.matcher(messages).results().toList()) {
      File file = error.group(1) == null ? scanner.file() : new File(error.group(1));
      int last = (int) requireNonNull(texts.get(staged.originalOf(file))).lines().count();
      int line = error.group(2) == null ? last : Integer.parseInt(error.group(2));
      errors.add(GrammarException.error(at(file, line), error.group(3)));
    }
    return errors.isEmpty()
        ? new GrammarException(at(scanner.file(), 0), "JFlex rejects it")
        : new GrammarException(errors);
  }

  /** Notes where macros and rules are, which the trees do not say. */
  private final class Parser extends LexParse {
    private boolean inRules;
    private boolean placed;
    private Symbol previous = new Symbol(sym.EOF);

    Parser(LexScan scanner) {
      super(scanner);
    }

    @Override
    public Symbol scan() throws Exception {
      Symbol token = super.scan();
      Place place = at(scanner.file(), token.left + 1);
      // The parser writes a count out as soon as it has read it.
      if (token.sym == sym.REPEAT) {
        Expansion.checkCount((Integer) token.value, place);
      }
      inRules |= token.sym == sym.DELIMITER;
      if (token.sym == sym.EQUALS && previous.value instanceof String name) {
        macroPlaces.put(name, place);
      }
      boolean endsPattern =
          token.sym == sym.REGEXPEND || token.sym == sym.NOACTION || token.sym == sym.EOFRULE;
      if (inRules && endsPattern && !placed) {
        rulePlaces.add(token.sym == sym.EOFRULE ? place : at(scanner.file(), previous.left + 1));
        placed = true;
      }
      placed &= token.sym != sym.ACTION && token.sym != sym.NOACTION;
      previous = token;
      return token;
    }

    @Override
    @SuppressWarnings("rawtypes") // CUP's signature.
    public Symbol do_action(int step, lr_parser parser, Stack stack, int top) throws Exception {
      if (step == WHOLE_SPECIFICATION) {
        done_parsing();
        return new Symbol(0);
      }
      return super.do_action(step, parser, stack, top);
    }
  }
}
