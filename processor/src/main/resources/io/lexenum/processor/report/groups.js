// The named groups of a token, by plain backtracking. It gives what the runtime's matchers give.

const slotsIn = (tree) => (tree.kind === "mark" ? [tree.slot] : (tree.parts ?? []).flatMap(slotsIn));

/** The offsets in the slots after the first match of a span. Throws a RangeError if that is too much work. */
function matchSlots(pattern, text, start, end) {
  const inputStart = !lexer.keepByteOrderMark && text.startsWith("\ufeff") ? 1 : 0;
  const has = (set, c) => lexer.groups.sets[set].some(([first, last]) => first <= c && c <= last);
  const before = (at) => (at === inputStart ? NONE : text.codePointAt(text.codePointAt(at - 2) > 0xffff ? at - 2 : at - 1));
  let steps = 0;

  // Each of these gives the final slots or null, and calls "then" for what follows.
  function one(tree, at, slots, then) {
    if (++steps > MAX_STEPS) throw new RangeError();
    switch (tree.kind) {
      case "chars":
        return has(tree.set, text.codePointAt(at)) ? then(at + widthOf(text.codePointAt(at)), slots) : null;
      case "sequence":
        return sequence(tree.parts, 0, at, slots, then);
      case "choice":
        return tree.parts.reduce((found, option) => found ?? one(option, at, slots, then), null);
      case "repeat":
        return repeat(tree, 0, at, slots, then);
      case "ahead":
        return ahead(tree, at, slots, then);
      case "behind":
        return has(tree.set, before(at)) !== tree.negated ? then(at, slots) : null;
      default:
        return then(at, { ...slots, [tree.slot]: at });
    }
  }

  function sequence(parts, index, at, slots, then) {
    if (index === parts.length) return then(at, slots);
    return one(parts[index], at, slots, (next, marked) => sequence(parts, index + 1, next, marked, then));
  }

  /** A round that takes nothing ends the loop, as in Java. */
  function repeat(tree, rounds, at, slots, then) {
    const afterRound = (next, marked) => (next === at ? then(next, marked) : repeat(tree, rounds + 1, next, marked, then));
    const more = () => (rounds === tree.max ? null : one(tree.parts[0], at, slots, afterRound));
    if (rounds < tree.min) return more();
    return tree.lazy ? then(at, slots) ?? more() : more() ?? then(at, slots);
  }

  function ahead(tree, at, slots, then) {
    const cleared = { ...slots };
    slotsIn(tree).forEach((slot) => delete cleared[slot]);
    const found = one(tree.parts[0], at, cleared, (_, marked) => marked);
    if (tree.negated) return found ? null : then(at, slots);
    return found && then(at, found);
  }

  return one(pattern.tree, start, {}, (at, slots) => (at === end ? slots : null));
}

/** A line with the groups of a token, if its pattern has any. */
function groupLines(text, token) {
  const pattern = lexer.groups.patterns.find((it) => lexer.effects[it.effect] === token.effect);
  if (!pattern || token.unmatched) return [];
  let slots;
  try {
    slots = matchSlots(pattern, text, token.matchStart, token.end);
  } catch {
    return [element("p", "note", "Its groups are too much work for this page, though not for the lexer.")];
  }
  const groups = pattern.names.map((name, i) => {
    const [from, to] = [slots[2 * i], slots[2 * i + 1]];
    const group = element("span", "group", ` ${name} = `, from === undefined ? "null" : quoted(text.slice(from, to)));
    group.title = from === undefined ? `${name} took no part` : `${name}: offsets ${from}–${to}`;
    return [i === 0 ? "" : ",", group];
  });
  return [element("p", "", "Groups:", groups.flat())];
}
