// The heading, the list of tokens and the transition table.

const RULES_PER_PAGE = 30;
const STATES_PER_PAGE = 25;
const RIVALS_SHOWN = 6;
const hasModes = lexer.modes.length > 1;

function showHeading() {
  document.title = `${lexer.name} – Lexenum report`;
  byId("name").textContent = lexer.name;
  const patterns = lexer.rules.reduce((sum, rule) => sum + rule.patterns.length, 0);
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

/** For each rule, its rivals under headings that say who wins and why. */
const rivals = lexer.rules.map(() => new Map());
for (const [winner, loser, byPriority] of lexer.wins) {
  const add = (rule, heading, rival) => {
    if (!rivals[rule].has(heading)) rivals[rule].set(heading, []);
    rivals[rule].get(heading).push(lexer.rules[rival]);
  };
  add(winner, byPriority ? "Beats, by priority" : "Beats, being more specific", loser);
  add(loser, byPriority ? "Loses to a higher priority" : "Loses to the more specific", winner);
}

function rivalList([heading, rules]) {
  const list = element("div", "rivals", element("small", "", heading), rules.slice(0, RIVALS_SHOWN).map(chip));
  if (rules.length > RIVALS_SHOWN) {
    const more = button("link", `and ${rules.length - RIVALS_SHOWN} more`, () =>
      more.replaceWith(...rules.slice(RIVALS_SHOWN).map(chip)));
    list.append(more);
  }
  return list;
}

function patternLine(pattern) {
  const notes = [
    pattern.literal && "literal",
    pattern.ignoreCase && /\p{L}/u.test(pattern.source) && "any case",
    pattern.priority !== 0 && `priority ${pattern.priority}`,
    hasModes && `in ${pattern.modes.join(", ")}`,
  ];
  return element("div", "", element("code", "pattern", visible(pattern.source)), notes.filter(Boolean).map(badge));
}

function shareLine(share, rule) {
  const everywhere = rule.patterns.every((pattern) => pattern.modes.every((mode) => share.modes.includes(mode)));
  const regex = share.regex ? element("code", "share", share.regex) : element("span", "note", "Left out: too long to read.");
  return element("div", "", regex, everywhere ? [] : badge(`in ${share.modes.join(", ")}`));
}

function ruleRow(index) {
  const rule = lexer.rules[index];
  const cell = (label, ...children) => {
    const made = element("td", "", ...children);
    made.dataset.label = label;
    return made;
  };
  const shares = rule.shares.map((share) => shareLine(share, rule));
  if (rule.callback) shares.push(element("small", "note", "Before its callback runs."));
  return element("tr", "",
    element("td", "", chip(rule), rule.actions.map(badge)),
    cell("Written as", rule.patterns.map(patternLine)),
    cell("Really matches", shares),
    element("td", "", [...rivals[index]].map(rivalList)));
}

function showRules() {
  const wanted = byId("filter").value.toLowerCase();
  const fits = (rule) => [rule.name, ...rule.patterns.map((it) => it.source)].some((it) => it.toLowerCase().includes(wanted));
  const found = [...lexer.rules.keys()].filter((index) => fits(lexer.rules[index]));
  showPage(byId("rules"), byId("rule-pages"), RULES_PER_PAGE, found.length, (i) => ruleRow(found[i]), 0);
  if (found.length === 0) byId("rules").append(element("tr", "", element("td", "note", "No token fits.")));
}

function showConstantsWithoutPattern() {
  const matched = new Set(lexer.rules.map((rule) => rule.constant));
  const role = (i) => (i === lexer.unmatched ? " (unmatched input)" : i === lexer.endOfInput ? " (end of input)" : "");
  const others = lexer.constants.flatMap((name, i) => (matched.has(i) ? [] : name + role(i)));
  if (others.length > 0) byId("others").textContent = `Without a pattern: ${others.join(", ")}.`;
}

const move = (label, target) => element("span", "move", label, element("span", "note", "→"), targetOf(target));

function stateRow(state) {
  const rule = lexer.rules[ruleOf(state)];
  const moves = movesOf(state).map(({ label, target }) => move(element("code", "", label.text), target));
  let accepts = rule ? chip(rule) : [];
  if (isLookahead(state)) {
    accepts = badge("lookahead");
    if (rule) moves.push(move(element("em", "", "end of input"), verdictOf(ruleOf(state))));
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
showRules();
showConstantsWithoutPattern();
showStates(0);
for (const entry of lexer.entries) {
  const label = [hasModes ? lexer.modes[entry.mode] : "Start", ...(entry.behind ? [element("code", "", entry.behind)] : [])];
  byId("entries").append(move(label, entry.state));
}
byId("filter").addEventListener("input", showRules);
byId("jump").max = lexer.states.length - 1;
byId("jump").addEventListener("change", ({ target }) => {
  if (target.value !== "" && target.reportValidity()) showState(target.valueAsNumber);
});
