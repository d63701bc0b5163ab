// The minimal DFA and a scanner for it, which follows the runtime's TableScanner.

const lexer = JSON.parse(document.getElementById("data").textContent);

const NONE = -1;
// This scanner keeps no memo of its detours, so some inputs take it quadratic time.
const MAX_STEPS = 3000000;

const effectOf = (state) => lexer.states[state][0];
const lookaheadOf = (state) => lexer.states[state][1];
const isLookahead = (state) => state >= lexer.tokenStates;
/** A target below NONE is no state: it says which effect the lookahead has decided on. */
const verdictOf = (target) => NONE - 1 - target;
const widthOf = (codePoint) => (codePoint > 0xffff ? 2 : 1);

function movesOf(state) {
  const row = lexer.states[state];
  const moves = [];
  for (let i = 2; i < row.length; i += 2) {
    moves.push({ label: lexer.labels[row[i]], target: row[i + 1] });
  }
  return moves;
}

function symbolOf(codePoint) {
  const { starts, symbols } = lexer.alphabet;
  let low = 0;
  for (let high = starts.length; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= codePoint) low = middle;
    else high = middle;
  }
  return symbols[low];
}

const covers = (label, symbol) => label.ranges.some((range) => range[0] <= symbol && symbol <= range[1]);

function step(state, codePoint) {
  const row = lexer.states[state];
  const symbol = symbolOf(codePoint);
  for (let i = 2; i < row.length; i += 2) {
    if (covers(lexer.labels[row[i]], symbol)) return row[i + 1];
  }
  return NONE;
}

/** The start state in a mode after a code point, which is NONE at the start of input. */
function startState(mode, previous) {
  const context = previous === NONE ? 0 : lexer.alphabet.contexts[symbolOf(previous)];
  const entry = lexer.entries.find((it) => it.mode === mode && it.contexts.includes(context));
  return entry ? entry.state : NONE;
}

/** Every state passed from an offset on, each with the offset at which it was reached. */
function run(text, from, first) {
  const path = [];
  for (let state = first, at = from; state !== NONE; ) {
    path.push({ state, at });
    if (state < NONE || at === text.length) break;
    const codePoint = text.codePointAt(at);
    state = step(state, codePoint);
    at += widthOf(codePoint);
  }
  return path;
}

/** The longest match: its effect, the path read, the index in it of the end, and the lookaheads tried. */
function match(text, from, first) {
  const path = run(text, from, first);
  const peeks = [];
  let steps = path.length;
  for (let last = path.length - 1; last >= 0 && steps <= MAX_STEPS; last--) {
    const { state, at } = path[last];
    let effect = effectOf(state);
    if (lookaheadOf(state) !== NONE) {
      const ahead = run(text, at, lookaheadOf(state));
      const stop = ahead[ahead.length - 1];
      if (stop.state < NONE) effect = verdictOf(stop.state);
      else if (stop.at === text.length) effect = effectOf(stop.state);
      peeks.push({ from: state, path: ahead, effect });
      steps += ahead.length;
    }
    if (effect !== NONE) return { effect, path, last, peeks, steps };
  }
  return { effect: NONE, path, last: 0, peeks, steps };
}
