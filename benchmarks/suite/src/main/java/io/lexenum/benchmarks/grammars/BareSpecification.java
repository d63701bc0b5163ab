package io.lexenum.benchmarks.grammars;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jflex.core.Action;
import jflex.core.LexParse;
import jflex.core.LexScan;
import jflex.core.OptionUtils;

/**
 * Rewrites a JFlex specification without its Java code, so that both tools can run it. An action
 * keeps its last change of state, and returns its own number. An empty action still skips.
 */
final class BareSpecification {
  /** The scanner that JFlex makes of it, which is a {@link Contender}. */
  static final String SCANNER = "Peer";

  private static final Pattern SECTION_END = Pattern.compile("(?m)^%%.*\\R");
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^\\s*%\\w*\\{.*?^\\s*%\\w*\\}");

  /** The options that do not bear on what is matched. */
  private static final Pattern OTHER_OPTION =
      Pattern.compile(
          "(?m)^[ \\t]*%(?!(?:[sx]|x?states?|unicode|full|\\d+bit|ignorecase|caseless|include)\\b).*");

  private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*%include[ \\t]+");

  /** Were it to share an action that returns a token, the input would never end. */
  private static final Pattern SHARED_EOF = Pattern.compile("\\|\\s*<<EOF>>|<<EOF>>\\s*\\|");

  private static final Pattern BEGIN = Pattern.compile("yybegin\\(\\s*(\\w+)\\s*\\)");
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");

  private static final String OPTIONS =
      """
      %%%%
      %%public
      %%class %s
      %%implements %s
      %%int
      %%char
      %%function next
      %%{
        static final int %s;
        public void reset(String text) { yyreset(new java.io.StringReader(text)); }
        public long end() { return yychar + yylength(); }
      %%}
      """;

  private BareSpecification() {}

  static void write(Path original, Path copy) throws Exception {
    String text = Files.readString(original).replace("\r\n", "\n");
    LexScan scanner = parse(original, text);
    List<Action> actions = new ArrayList<>();
    scanner.actions().forEach(actions::add);
    Matcher section = SECTION_END.matcher(text);
    int options = section.find() ? section.end() : 0;
    int rules = section.find() ? section.start() : 0;
    String declarations = CODE_BLOCK.matcher(text.substring(options, rules)).replaceAll("");
    String kinds =
        IntStream.range(0, actions.size())
            .mapToObj(i -> "K" + i + " = " + i)
            .collect(joining(", "));
    Path home = original.toAbsolutePath().resolveSibling(".").normalize();
    Path wayBack = copy.toAbsolutePath().resolveSibling(".").normalize().relativize(home);
    String bare =
        OPTIONS.formatted(SCANNER, Contender.class.getName(), kinds)
            + OTHER_OPTION.matcher(declarations).replaceAll("")
            + replaceActions(text, rules, actions, scanner.stateNames());
    Files.writeString(
        copy, INCLUDE.matcher(bare).replaceAll("$0" + Matcher.quoteReplacement(wayBack + "/")));
  }

  private static LexScan parse(Path file, String text) throws Exception {
    OptionUtils.setDefaultOptions();
    OptionUtils.setEncoding("UTF-8");
    LexScan scanner = new LexScan(new StringReader(text));
    scanner.setFile(file.toFile());
    new LexParse(scanner).parse();
    return scanner;
  }

  /** JFlex gives each action's text and line, but not its place on that line. */
  private static String replaceActions(
      String text, int from, List<Action> actions, Set<String> states) throws IOException {
    List<Integer> lineStarts =
        Pattern.compile("(?m)^").matcher(text).results().map(line -> line.start()).toList();
    StringBuilder rules = new StringBuilder();
    int copied = from;
    for (int number = 0; number < actions.size(); number++) {
      Action action = actions.get(number);
      Matcher code =
          Pattern.compile("\\{\\s*" + Pattern.quote(action.content) + "\\s*}").matcher(text);
      if (!code.find(Math.max(copied, lineStarts.get(action.priority - 1)))) {
        throw new IOException("The action of line " + action.priority + " is in an included file");
      }
      String pattern = SHARED_EOF.matcher(text.substring(copied, code.start())).replaceAll("");
      boolean atEnd = pattern.stripTrailing().endsWith("<<EOF>>");
      rules.append(pattern).append(atEnd ? "{ return YYEOF; }" : bare(action, number, states));
      copied = code.end();
    }
    return rules.append(text, copied, text.length()).toString();
  }

  private static String bare(Action action, int number, Set<String> states) {
    String code = COMMENT.matcher(action.content).replaceAll("");
    String begin =
        BEGIN
            .matcher(code)
            .results()
            .filter(call -> states.contains(call.group(1)))
            .map(call -> call.group() + "; ")
            .reduce("", (earlier, later) -> later);
    boolean skips = code.matches("\\s*(?:break;\\s*)?");
    return skips ? "{ }" : "{ " + begin + "return K" + number + "; }";
  }
}
