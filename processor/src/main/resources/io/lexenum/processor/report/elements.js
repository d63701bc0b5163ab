// Small parts of the page. Strings only ever become text nodes, so a user's text stays text.

const byId = (id) => document.getElementById(id);
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.flat());
  return made;
}

function button(className, text, action) {
  const made = element("button", className, text);
  made.addEventListener("click", action);
  return made;
}

/** Golden-ratio steps keep neighbours apart. Red is left to unmatched input. */
function coloured(made, effect) {
  made.style.setProperty("--hue", 35 + ((170 + effect.constant * 110.8) % 290));
  return made;
}

const chip = (effect) => coloured(element("span", "chip", effect.name), effect);
const badge = (text) => element("span", "badge", text);

/** Spells out the characters that have no shape or would reorder their neighbours. */
function visible(text) {
  const named = { "\n": "\\n", "\r": "\\r", "\t": "\\t", " ": " " };
  return text.replace(/[\p{C}\p{Z}]/gu, (it) => named[it] ?? `\\x{${it.codePointAt(0).toString(16)}}`);
}

/** A state's CSS class, and what that stands for. */
function kindOf(state) {
  if (isLookahead(state)) return ["peeking", "Lookahead state"];
  if (lookaheadOf(state) !== NONE) return ["undecided", "A token may end here: what follows decides"];
  return effectOf(state) === NONE ? ["", ""] : ["accepting", `Accepts ${lexer.effects[effectOf(state)].name}`];
}

function stateButton(state) {
  const [kind, title] = kindOf(state);
  return Object.assign(button(`state ${kind}`, String(state), () => showState(state)), { title });
}

const targetOf = (target) => (target < NONE ? chip(lexer.effects[verdictOf(target)]) : stateButton(target));

/** Shows the page of a long list that holds an index, with buttons to the pages beside it. */
function showPage(body, controls, size, count, rowOf, index) {
  const from = index - (index % size);
  const to = Math.min(count, from + size);
  body.replaceChildren(...Array.from({ length: to - from }, (_, i) => rowOf(from + i)));
  const turn = (text, target) => {
    const made = button("", text, () => {
      showPage(body, controls, size, count, rowOf, target);
      body.closest("section").scrollIntoView();
    });
    made.disabled = target < 0 || target >= count;
    return made;
  };
  controls.replaceChildren(turn("Previous", from - size), `${from + 1}–${to} of ${count.toLocaleString("en")}`, turn("Next", to));
  controls.hidden = count <= size;
}
