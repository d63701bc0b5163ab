// Makes tokens of the scanner's matches, as the runtime's Tokenizer does.

const MAX_MODE_DEPTH = 100000;
const MAX_EMPTY_MATCHES = 2000;

function codePointBefore(text, at, textStart) {
  if (at === textStart) return NONE;
  return text.codePointAt(at - 2 >= textStart && text.codePointAt(at - 2) > 0xffff ? at - 2 : at - 1);
}

function changeMode(modes, effect) {
  if (effect.pop) modes.pop();
  else if (effect.push !== NONE) modes.push(effect.push);
  else if (effect.switchTo !== NONE) modes[modes.length - 1] = effect.switchTo;
}

/** Why the end of input is an error, or "". */
function whatIsOpen(modes, inToken) {
  if (inToken) return "The input ends within a token";
  const open = modes.findLast((mode) => lexer.mustClose[mode]);
  return open === undefined ? "" : `The mode ${lexer.modes[open]} is not closed at the end of input`;
}

/** All tokens, skipped and unmatched ones too, and why the scan stopped early if it did. */
function tokenize(text, firstMode) {
  const tokens = [];
  const modes = [firstMode];
  const textStart = !lexer.keepByteOrderMark && text.startsWith("\ufeff") ? 1 : 0;
  let steps = 0;
  let emptyMatches = 0;
  let leastDepth = 0;
  let inRun = false;
  // The token begins at start, and after a match with more = true its next match begins further on.
  for (let start = textStart, matchStart = start; ; ) {
    const mode = modes.at(-1);
    const first = startState(mode, codePointBefore(text, matchStart, textStart));
    const found = match(text, matchStart, first);
    steps += found.steps;
    if (steps > MAX_STEPS) return { tokens, stopped: "The rest is too much work for this page, though not for the lexer." };
    const effect = lexer.effects[found.effect];
    const unmatched = !effect || (effect.pop && modes.length === 1);
    if (unmatched && matchStart === text.length) {
      const unclosed = whatIsOpen(modes, start < matchStart);
      if (unclosed) tokens.push({ start, matchStart, end: matchStart, mode, first, unmatched, unclosed });
      return { tokens, stopped: "" };
    }
    let end = effect ? found.path[found.last].at : matchStart;
    if (unmatched && end === matchStart) end += widthOf(text.codePointAt(end));
    if (!unmatched) changeMode(modes, effect);
    if (modes.length - 1 > MAX_MODE_DEPTH) return { tokens, stopped: "Modes are nested too deep here: the lexer throws LexException." };
    if (end > matchStart || modes.length < leastDepth) [emptyMatches, leastDepth] = [0, modes.length];
    else if (++emptyMatches > MAX_EMPTY_MATCHES) return { tokens, stopped: "Empty matches go in a circle here: the lexer throws LexException." };

    const isPart = !unmatched && effect.more;
    const run = !effect && lexer.unmatchedRuns && start === matchStart;
    if (run && inRun) tokens.at(-1).end = end;
    else if (!isPart) tokens.push({ start, matchStart, end, mode, first, effect, unmatched, run, nextMode: modes.at(-1) });
    inRun = run;
    matchStart = end;
    if (!isPart) start = end;
  }
}
