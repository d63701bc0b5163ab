// The heading, the list of tokens and the transition table.

const EFFECTS_PER_PAGE = 30;
const STATES_PER_PAGE = 25;
const RIVALS_SHOWN = 6;
const hasModes = lexer.modes.length > 1;

function showHeading() {
  document.title = `${lexer.name} – Lexenum report`;
  byId("name").textContent = lexer.name;
  const patterns = lexer.effects.reduce((sum, effect) => sum + effect.patterns.length, 0);
  const modes = hasModes ? ` in ${counted(lexer.modes.length, "mode")}` : "";
  byId("summary").textContent = `${lexer.lexer} · ${counted(patterns, "pattern")}${modes}`;
  for (const stage of lexer.stages) {
    const title = element(stage.file ? "a" : "span", "", stage.title);
    if (stage.file) Object.assign(title, { href: encodeURIComponent(stage.file), title: `Graphviz file ${stage.file}` });
    const more = stage.lookaheadStates ? ` + ${stage.lookaheadStates.toLocaleString("en")} lookahead` : "";
    byId("stages").append(
      element("li", "", title, element("b", "", stage.states.toLocaleString("en")), element("small", "", `states${more}`)));
  }
}

/** For each effect, its rivals under headings that say who wins and why. */
const rivals = lexer.effects.map(() => new Map());
for (const [winner, loser, byPriority] of lexer.wins) {
  const add = (effect, heading, rival) => {
    if (!rivals[effect].has(heading)) rivals[effect].set(heading, []);
    rivals[effect].get(heading).push(lexer.effects[rival]);
  };
  add(winner, byPriority ? "Beats, by priority" : "Beats, being more specific", loser);
  add(loser, byPriority ? "Loses to a higher priority" : "Loses to the more specific", winner);
}

function rivalList([heading, effects]) {
  const list = element("div", "rivals", element("small", "", heading), effects.slice(0, RIVALS_SHOWN).map(chip));
  if (effects.length > RIVALS_SHOWN) {
    const more = button("link", `and ${effects.length - RIVALS_SHOWN} more`, () =>
      more.replaceWith(...effects.slice(RIVALS_SHOWN).map(chip)));
    list.append(more);
  }
  return list;
}

function patternLine(pattern) {
  const notes = [
    pattern.literal && "literal",
    pattern.ignoreCase && /\p{L}/u.test(pattern.source) && "any case",
    pattern.allowEmpty && "may be empty",
    pattern.priority !== 0 && `priority ${pattern.priority}`,
    hasModes && `in ${pattern.modes.join(", ")}`,
  ];
  return element("div", "", element("code", "pattern", visible(pattern.source)), notes.filter(Boolean).map(badge));
}

function regexLine(inMode, effect) {
  const everywhere = effect.patterns.every((pattern) => pattern.modes.every((mode) => inMode.modes.includes(mode)));
  const regex = inMode.regex ? element("code", "regex", inMode.regex) : element("span", "note", "Left out: too long to read.");
  return element("div", "", regex, everywhere ? [] : badge(`in ${inMode.modes.join(", ")}`));
}

function effectRow(index) {
  const effect = lexer.effects[index];
  const cell = (label, ...children) => {
    const made = element("td", "", ...children);
    made.dataset.label = label;
    return made;
  };
  const regexes = effect.regexes.map((inMode) => regexLine(inMode, effect));
  if (effect.guard || (effect.regexes.length === 0 && lexer.effects.some((other) => other.guard))) {
    regexes.push(element("small", "note", effect.guard ? "If its guard says yes." : "Only where a guard says no."));
  }
  if (effect.callback) regexes.push(element("small", "note", "Before its callback runs."));
  return element("tr", "",
    element("td", "", chip(effect), effect.actions.map(badge)),
    cell("Written as", effect.patterns.map(patternLine)),
    cell("Really matches", regexes),
    element("td", "", [...rivals[index]].map(rivalList)));
}

function showEffects() {
  const wanted = byId("filter").value.toLowerCase();
  const fits = (effect) => [effect.name, ...effect.patterns.map((it) => it.source)].some((it) => it.toLowerCase().includes(wanted));
  const found = [...lexer.effects.keys()].filter((index) => fits(lexer.effects[index]));
  showPage(byId("effects"), byId("effect-pages"), EFFECTS_PER_PAGE, found.length, (i) => effectRow(found[i]), 0);
  if (found.length === 0) byId("effects").append(element("tr", "", element("td", "note", "No token fits.")));
}

function showFragments() {
  const row = ([name, source]) => element("tr", "",
    element("td", "", element("code", "", `(?&${name})`)), element("td", "", element("code", "pattern", visible(source))));
  byId("fragments").hidden = lexer.fragments.length === 0;
  showPage(byId("fragment-rows"), byId("fragment-pages"), EFFECTS_PER_PAGE, lexer.fragments.length, (i) => row(lexer.fragments[i]), 0);
}

function showTableTokens() {
  const causes = lexer.byTable.map(({ why, effects }) =>
    element("div", "", element("p", "", why), rivalList(["Can go through the table", effects.map((it) => lexer.effects[it])])));
  byId("by-table").append(...(causes.length > 0 ? causes : [element("p", "", "Generated code scans every token.")]));
}

function showConstantsWithoutPattern() {
  const matched = new Set(lexer.effects.map((effect) => effect.constant));
  const role = (i) => (i === lexer.unmatched ? " (unmatched input)" : i === lexer.endOfInput ? " (end of input)" : "");
  const others = lexer.constants.flatMap((name, i) => (matched.has(i) ? [] : name + role(i)));
  if (others.length > 0) byId("others").textContent = `Without a pattern: ${others.join(", ")}.`;
}

const move = (label, target) => element("span", "move", label, element("span", "note", "→"), targetOf(target));

function stateRow(state) {
  const effect = lexer.effects[effectOf(state)];
  const moves = movesOf(state).map(({ label, target }) => move(element("code", "", label.text), target));
  let accepts = effect ? chip(effect) : [];
  if (isLookahead(state)) {
    accepts = badge("lookahead");
    if (effect) moves.push(move(element("em", "", "end of input"), verdictOf(effectOf(state))));
  } else if (lookaheadOf(state) !== NONE) {
    accepts = move(element("em", "", "look ahead"), lookaheadOf(state));
  }
  return element("tr", "",
    element("td", "", stateButton(state)), element("td", "", accepts), element("td", "", element("div", "moves", moves)));
}

function showStates(state) {
  showPage(byId("states"), byId("state-pages"), STATES_PER_PAGE, lexer.states.length, stateRow, state);
}

function showState(state) {
  showStates(state);
  const row = byId("states").children[state % STATES_PER_PAGE];
  row.className = "chosen";
  row.scrollIntoView({ block: "center" });
}

showHeading();
showEffects();
showConstantsWithoutPattern();
showFragments();
showTableTokens();
showStates(0);
for (const entry of lexer.entries) {
  const label = [hasModes ? lexer.modes[entry.mode] : "Start", ...(entry.behind ? [element("code", "", entry.behind)] : [])];
  byId("entries").append(move(label, entry.state));
}
byId("filter").addEventListener("input", showEffects);
byId("jump").max = lexer.states.length - 1;
byId("jump").addEventListener("change", ({ target }) => {
  if (target.value !== "" && target.reportValidity()) showState(target.valueAsNumber);
});
