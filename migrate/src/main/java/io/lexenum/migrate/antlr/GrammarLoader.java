package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.antlr.v4.Tool;
import org.antlr.v4.analysis.LeftRecursionDetector;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.semantics.SemanticPipeline;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ErrorType;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.GrammarTransformPipeline;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.AltAST;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.GrammarRootAST;

/** ANTLR's own front end, reading files as we do. It checks a grammar, and writes nothing. */
final class GrammarLoader extends Tool {
  /** The comments of every file that was read. */
  final RuleComments comments = new RuleComments();

  final Leaves leaves = new Leaves();

  private final GrammarFiles files;
  private final List<String> errors = new ArrayList<>();
  private final Set<Path> loading = new HashSet<>();
  private int labels;

  /** For each grammar with a {@code tokenVocab}, the grammar that it names. */
  private final IdentityHashMap<Grammar, Grammar> vocabularies = new IdentityHashMap<>();

  GrammarLoader(GrammarFiles files) {
    this.files = files;
  }

  Grammar load(Path file) {
    if (!loading.add(file.toAbsolutePath().normalize())) {
      throw new GrammarException(new Place(file, 0), "its tokenVocab leads back to itself");
    }
    GrammarRootAST root = parse(file);
    Grammar grammar =
        root.grammarType == ANTLRParser.LEXER
            ? new LexerGrammar(this, root) {
              @Override
              public void importTokensFromTokensFile() {
                importVocabulary(this, super::importTokensFromTokensFile);
              }
            }
            : new Grammar(this, root) {
              @Override
              public void importTokensFromTokensFile() {
                importVocabulary(this, super::importTokensFromTokensFile);
              }
            };
    GrammarTransformPipeline.setGrammarPtr(grammar, root);
    grammar.fileName = file.toString();
    process(grammar, false);
    stopAtErrors();
    return grammar;
  }

  /** The lexer of a grammar: itself, its token rules, or that of its {@code tokenVocab}. */
  LexerGrammar lexerOf(Grammar grammar) {
    if (grammar instanceof LexerGrammar lexer) {
      return lexer;
    }
    if (grammar.implicitLexer != null) {
      return grammar.implicitLexer;
    }
    Grammar vocabulary = vocabularies.get(grammar);
    if (vocabulary == null) {
      throw new GrammarException(
          new Place(Path.of(grammar.fileName), 0),
          "it has no lexer rules, and no tokenVocab that names a grammar beside it or under -lib. Import the lexer grammar.");
    }
    return lexerOf(vocabulary);
  }

  /** A {@code .tokens} file is a product of the build, so the grammar itself is preferred. */
  private void importVocabulary(Grammar grammar, Runnable fromTokensFile) {
    String name = grammar.getOptionString("tokenVocab");
    if (name == null) {
      return;
    }
    Optional<Path> file = find(grammar, name + ".g4");
    if (file.isPresent()) {
      Grammar vocabulary = load(file.get());
      vocabularies.put(grammar, vocabulary);
      grammar.importVocab(vocabulary);
    } else {
      libDirectory =
          find(grammar, name + ".tokens").map(Path::getParent).map(Path::toString).orElse(".");
      fromTokensFile.run();
    }
  }

  /** Looks beside a grammar, then where Maven's plugin keeps imports, then in the libraries. */
  private Optional<Path> find(Grammar user, String fileName) {
    Path grammar = Path.of(user.fileName);
    return Stream.concat(
            Stream.of(
                grammar.resolveSibling(fileName),
                grammar.resolveSibling("imports").resolve(fileName)),
            files.libraries().stream().map(folder -> folder.resolve(fileName)))
        .filter(Files::exists)
        .findFirst();
  }

  private GrammarRootAST parse(Path file) {
    String source = files.read(file);
    if (source.isBlank()) {
      throw new GrammarException(new Place(file, 0), "the file is empty");
    }
    Limits.checkBrackets(file, source);
    ANTLRStringStream text = new ANTLRStringStream(source);
    text.name = file.toString();
    GrammarRootAST root = parse(file.toString(), text);
    stopAtErrors();
    if (root == null || root.hasErrors) {
      throw new GrammarException(new Place(file, 1), "this is not an ANTLR 4 grammar");
    }
    comments.collect(root);
    separateLabels(root);
    return root;
  }

  /** Labels only name a parser's classes. With baseContext, ANTLR's fork lets rules share them. */
  private void separateLabels(GrammarRootAST root) {
    for (GrammarAST node : root.getNodesWithType(ANTLRParser.ALT)) {
      if (node instanceof AltAST alternative && alternative.altLabel != null) {
        alternative.altLabel.setText(alternative.altLabel.getText() + "__" + labels++);
      }
    }
  }

  @Override
  public Grammar loadImportedGrammar(Grammar importer, GrammarAST name) {
    String fileName = name.getText() + ".g4";
    Path found = find(importer, fileName).orElse(null);
    if (found == null) {
      throw new GrammarException(
          placeOf(name),
          "it imports %s, but there is no file %s. If that is in another folder, name it with -lib."
              .formatted(name.getText(), Path.of(importer.fileName).resolveSibling(fileName)));
    }
    Grammar imported = createGrammar(parse(found));
    imported.fileName = found.toString();
    return imported;
  }

  /** A parser matters only for its token types, so it gets no automaton. */
  @Override
  public void processNonCombinedGrammar(Grammar grammar, boolean generatesCode) {
    stopAtErrors();
    checkForRuleIssues(grammar);
    stopAtErrors();
    if (grammar.isLexer()) {
      Limits.checkRules(grammar.ast);
    }
    new SemanticPipeline(grammar).process();
    stopAtErrors();
    if (grammar instanceof LexerGrammar lexer) {
      lexer.atn = leaves.record(lexer);
      stopAtErrors();
      new LeftRecursionDetector(lexer, lexer.atn).check();
    }
  }

  @Override
  public void error(ANTLRMessage message) {
    Token token = message.offendingToken;
    String file =
        token != null && token.getInputStream() != null
            ? token.getInputStream().getSourceName()
            : null;
    if (file == null) {
      file = message.fileName != null ? message.fileName : loading.iterator().next().toString();
    }
    int line = Math.max(message.line, token == null ? 0 : token.getLine());
    if (message.getErrorType() == ErrorType.LEFT_RECURSION_CYCLES) {
      Collection<?> cycle =
          (Collection<?>) ((Collection<?>) message.getArgs()[0]).iterator().next();
      line =
          placeOf((GrammarAST) ((org.antlr.v4.tool.Rule) cycle.iterator().next()).ast.getChild(0))
              .line();
    }
    String cause = message.getMessageTemplate(false).render();
    if (message.getErrorType() == ErrorType.CANNOT_FIND_TOKENS_FILE_REFD_IN_GRAMMAR) {
      cause += ", nor a .g4 file of that name";
    }
    errors.add(GrammarException.error(new Place(Path.of(file), line), cause));
  }

  @Override
  public void warning(ANTLRMessage message) {
    // Those that bear on the enum come back as our own notes.
  }

  private void stopAtErrors() {
    if (!errors.isEmpty()) {
      throw new GrammarException(errors);
    }
  }

  /** The comments at the top of a lexer's files. */
  List<String> headersOf(LexerGrammar lexer) {
    return Stream.concat(
            Stream.of(Path.of(lexer.fileName)),
            lexer.rules.values().stream().map(rule -> placeOf(rule, lexer).file()))
        .map(comments::header)
        .distinct()
        .flatMap(List::stream)
        .toList();
  }

  /** A rule that ANTLR made up for a parser's literal has no place of its own. */
  static Place placeOf(org.antlr.v4.tool.Rule rule, LexerGrammar lexer) {
    GrammarAST name = (GrammarAST) rule.ast.getChild(0);
    return name.getToken().getInputStream() == null
        ? new Place(Path.of(lexer.fileName), 0)
        : placeOf(name);
  }

  static Place placeOf(GrammarAST node) {
    Token token = node.getToken();
    String file = token.getInputStream() == null ? null : token.getInputStream().getSourceName();
    return new Place(Path.of(file != null ? file : node.g.fileName), token.getLine());
  }
}
