// The box to type in, and its coloured tokens.

const TOKENS_SHOWN = 5000;

let shownTokens = [];
let chosen = 0;

const callsBack = (token) => !token.unmatched && token.effect.callback !== "";
const isGuarded = (token) => !token.unmatched && token.effect.guard !== "";

function tokenSpan(text, token) {
  const span = element("span", "token", text.slice(token.start, token.end));
  if (token.unmatched) {
    span.classList.add("unmatched");
    span.title = lexer.constants[lexer.unmatched] ?? "LexException";
    return span;
  }
  span.classList.toggle("skipped", token.effect.skip);
  span.classList.toggle("callback", callsBack(token) || isGuarded(token));
  span.title = token.effect.name;
  return coloured(span, token.effect);
}

function choose(index) {
  const spans = byId("output").children;
  spans[chosen]?.classList.remove("chosen");
  chosen = Math.max(0, Math.min(index, shownTokens.length - 1));
  spans[chosen]?.classList.add("chosen");
  showWalk(byId("input").value, shownTokens[chosen]);
}

function chooseAtCaret() {
  const index = shownTokens.findIndex((token) => token.end >= byId("input").selectionStart);
  choose(index < 0 ? shownTokens.length - 1 : index);
}

function showTokens() {
  const text = byId("input").value;
  const { tokens, stopped } = tokenize(text, byId("mode").selectedIndex);
  shownTokens = tokens.slice(0, TOKENS_SHOWN);
  byId("output").replaceChildren(...shownTokens.map((token) => tokenSpan(text, token)));

  const unmatched = tokens.filter((token) => token.unmatched).length;
  const skipped = tokens.filter((token) => !token.unmatched && token.effect.skip).length;
  byId("status").textContent =
    `${counted(tokens.length - skipped - unmatched, "token")}, ${skipped} skipped, ${unmatched} unmatched. Choose one to see its walk.`;
  const callback = tokens.find(callsBack);
  const guarded = tokens.find(isGuarded);
  const notices = [
    guarded &&
      `At offset ${guarded.start} the guard ${guarded.effect.guard} of ${guarded.effect.name} is asked. ` +
        "This page cannot run guards, and takes each to say yes.",
    callback &&
      `At offset ${callback.start} the callback ${callback.effect.callback} of ${callback.effect.name} takes over. ` +
        "This page cannot run it, so from there on the lexer's tokens may differ.",
    tokens.length > TOKENS_SHOWN && `Only the first ${counted(TOKENS_SHOWN, "token")} are shown.`,
    stopped,
  ];
  byId("notices").replaceChildren(...notices.filter(Boolean).map((notice) => element("p", "notice", notice)));
  chooseAtCaret();
}

byId("mode").append(...lexer.modes.map((mode) => element("option", "", mode)));
byId("mode-choice").hidden = !hasModes;
byId("mode").addEventListener("change", showTokens);
byId("input").addEventListener("input", showTokens);
byId("input").addEventListener("click", chooseAtCaret);
byId("input").addEventListener("keyup", chooseAtCaret);
byId("output").addEventListener("click", ({ target, currentTarget }) => {
  if (target !== currentTarget) choose([...currentTarget.children].indexOf(target));
});
byId("output").addEventListener("keydown", (event) => {
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (direction) {
    event.preventDefault();
    choose(chosen + direction);
    byId("output").children[chosen]?.scrollIntoView({ block: "nearest" });
  }
});
byId("input").value ||= sampleText();
showTokens();
