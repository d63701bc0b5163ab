// The walk through the states for one token, and why it ended as it did.

const HOPS_AT_EACH_END = 30;
const PEEKS_SHOWN = 4;

function quoted(text) {
  const characters = [...text];
  const short = characters.length > 24 ? [...characters.slice(0, 12), "…", ...characters.slice(-8)] : characters;
  return element("code", "", visible(short.join("")).replaceAll(" ", "␣"));
}

/** The moves of a path between two of its indices. Rounds of a loop on one state are one hop. */
function hops(text, path, from, to, className) {
  const spans = [];
  for (let i = from + 1; i <= to; i++) {
    const loops = path[i].state === path[i - 1].state;
    const last = spans[spans.length - 1];
    if (loops && last?.loops) last.end = path[i].at;
    else spans.push({ start: path[i - 1].at, end: path[i].at, state: path[i].state, loops });
  }
  const hop = (span) =>
    element("span", `hop ${className}`, element("span", "arrow", quoted(text.slice(span.start, span.end))), targetOf(span.state));
  const hidden = spans.length - 2 * HOPS_AT_EACH_END;
  if (hidden <= 1) return spans.map(hop);
  const gap = element("span", "mark", `${counted(hidden, "more move")}`);
  return [...spans.slice(0, HOPS_AT_EACH_END).map(hop), gap, ...spans.slice(-HOPS_AT_EACH_END).map(hop)];
}

function stopMark(text, at) {
  const why = at === text.length ? ["end of input"] : ["no move on ", quoted(String.fromCodePoint(text.codePointAt(at)))];
  return element("span", "mark", why);
}

function peekLine(text, { from, path, effect }) {
  const stop = path[path.length - 1];
  const ending = stop.state < NONE ? [] : [stopMark(text, stop.at), effect === NONE ? badge("fails") : chip(lexer.effects[effect])];
  return element("div", "path",
    element("span", "mark", `Looking ahead from ${from}`), stateButton(path[0].state), hops(text, path, 0, path.length - 1, "ahead"), ending);
}

function explanation(text, token, { path, last }) {
  const { effect } = token;
  const outcome = lexer.unmatched === NONE ? "throws LexException" : `returns ${lexer.constants[lexer.unmatched]}`;
  if (token.unclosed) return [`${token.unclosed}, so the lexer ${outcome}.`];
  const taken = token.run ? "joins it to the unmatched characters beside it" : "takes one character";
  if (!effect) return [`No token ends anywhere on this walk, so the lexer ${taken} and ${outcome}.`];
  const reached = path[path.length - 1].at;
  const words = reached > token.end
    ? ["It read on through ", quoted(text.slice(token.end, reached)), ` but no token ended there, so it fell back to state ${path[last].state}. `]
    : [`It could go no further than state ${path[last].state}, where ${effect.name} wins. `];
  if (token.matchStart > token.start) words.unshift("This is the last match of the token, after others with more = true. ");
  if (token.unmatched) return [...words, `${effect.name} pops, but there is no mode to return to, so the lexer ${outcome}.`];
  if (token.nextMode !== token.mode) words.push(`The mode is now ${lexer.modes[token.nextMode]}. `);
  if (effect.callback) words.push(`Here the callback ${effect.callback} takes over, which this page cannot run.`);
  else if (effect.skip) words.push("The token is skipped.");
  return words;
}

function showWalk(text, token) {
  byId("walk").hidden = !token;
  if (!token) return;
  const found = match(text, token.matchStart, token.first);
  const { path, last, peeks } = found;
  const place = `offsets ${token.start}–${token.end}${hasModes ? `, in ${lexer.modes[token.mode]}` : ""}`;
  const name = token.unmatched ? element("span", "chip unmatched", "Unmatched") : chip(token.effect);
  const parts = [element("h3", "", name, quoted(text.slice(token.start, token.end)), element("small", "note", place))];
  if (path.length > 0) {
    const end = path.length - 1;
    const fellBack = token.effect && last < end ? element("span", "mark fallback", "fell back to here") : [];
    parts.push(element("div", "path",
      stateButton(path[0].state), hops(text, path, 0, last, ""), fellBack, hops(text, path, last, end, "undone"), stopMark(text, path[end].at)));
  }
  if (peeks.length > PEEKS_SHOWN) {
    parts.push(element("p", "note", `${counted(peeks.length - PEEKS_SHOWN, "lookahead")} further on failed first.`));
  }
  parts.push(...peeks.slice(-PEEKS_SHOWN).map((peek) => peekLine(text, peek)));
  byId("walk").replaceChildren(...parts, element("p", "", explanation(text, token, found)), ...groupLines(text, token));
}
