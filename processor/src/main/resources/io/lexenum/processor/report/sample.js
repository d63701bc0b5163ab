// A text to start with, made of the shortest examples of some tokens.

const SAMPLE_TOKENS = 18;
const SAMPLE_CHARACTERS = "xabcdefghijklmnopqrstuvwyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ_+-*/=<>()[]{}.,;:!?\"'`@#$%^&|~\\ \n";

/** For each effect that has one, a shortest plain text in the default mode, by breadth-first search. */
function shortestExamples() {
  const examples = new Map();
  const texts = new Map([[startState(0, NONE), ""]]);
  for (const [state, text] of texts) {
    if (state === NONE || texts.size > 5000) break;
    const effect = effectOf(lookaheadOf(state) === NONE ? state : lookaheadOf(state));
    if (effect !== NONE && !examples.has(effect)) examples.set(effect, text);
    for (const character of SAMPLE_CHARACTERS) {
      const target = step(state, character.codePointAt(0));
      if (target !== NONE && !texts.has(target)) texts.set(target, text + character);
    }
  }
  return examples;
}

function sampleText() {
  const isPlain = (effect) => effect.actions.length === 0;
  const examples = [...shortestExamples()].filter(([effect]) => isPlain(lexer.effects[effect])).sort((a, b) => a[0] - b[0]);
  const stride = Math.ceil(examples.length / SAMPLE_TOKENS);
  const separator = [" ", "\n"].find((it) => tokenize(it, 0).tokens.every((token) => !token.unmatched)) ?? "";
  return examples.filter((_, i) => i % stride === 0).map(([, text]) => text).join(separator);
}
