// Draws one algorithm's trace at any step. The server did the searching; this only replays it.
import { element } from "./common.js";

const SIGNS = { equal: "=", unequal: "≠", known: "•", "looked-up": "↑" };

const isVisible = (byte) => byte >= 0x20 && byte < 0x7f;
const glyph = (byte) =>
  byte === 0x20 ? "␣" : isVisible(byte) ? String.fromCharCode(byte) : byte.toString(16).toUpperCase().padStart(2, "0");
const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;
const row = (name, cells) => element("div", { className: `row ${name}` }, ...cells);
const cell = (content) => element("span", { className: "cell" }, content);

/** Step 0 is the start and the last is the end. Between them each comparison and each shift is one. */
function framesOf(trace) {
  const frames = [{ attempts: 0, made: 0, comparisons: 0, matches: 0, kind: "start" }];
  trace.steps.forEach((attempt, index) => {
    const { comparisons, matches } = frames.at(-1);
    const total = attempt.comparisons.length;
    for (let made = 1; made <= total; made++) {
      frames.push({ attempts: index + 1, made, comparisons: comparisons + made, matches, kind: "compare" });
    }
    const found = matches + (attempt.match ? 1 : 0);
    frames.push({ attempts: index + 1, made: total, comparisons: comparisons + total, matches: found, kind: "shift" });
  });
  frames.push({ ...frames.at(-1), kind: "end" });
  return frames;
}

function tableOf({ name, note, columns, rows }) {
  const line = (cells, tag) => element("tr", {}, ...cells.map((text, i) => element(i ? tag : "th", {}, text)));
  const body = element("tbody", {}, ...rows.map((cells) => line(cells, "td")));
  const table = element("table", {}, element("thead", {}, line(columns, "th")), body);
  const scroller = element("div", { className: "scroll" }, table);
  const caption = element("figcaption", {}, element("b", {}, name), " ", element("span", {}, note));
  return {
    name,
    root: element("figure", {}, caption, scroller),
    /** Marks a row, or a cell of it, and scrolls to it. */
    mark(label, column) {
      const found = body.rows[rows.findIndex((cells) => cells[0] === label)];
      const target = column === undefined ? found : found?.cells[columns.lastIndexOf(column)];
      if (target) {
        target.classList.add(column === undefined ? "state" : "used");
        const left = column === undefined ? 0 : target.offsetLeft - scroller.clientWidth / 2;
        scroller.scrollTo(left, target.offsetTop - scroller.clientHeight / 2);
      }
    },
  };
}

export class Lane {
  constructor(algorithm, query, trace) {
    this.trace = trace;
    this.frames = framesOf(trace);
    this.lastStep = this.frames.length - 1;
    this.text = [...new TextEncoder().encode(query.text)];
    this.pattern = [...new TextEncoder().encode(query.pattern)];
    this.textCells = this.text.map((byte) => cell(glyph(byte)));
    this.patternCells = this.pattern.map((byte) => cell(glyph(byte)));
    this.ghost = element("span", { className: "ghost" });
    this.marks = row("marks", []);
    this.window = element("div", { className: "window" }, row("pattern", [...this.patternCells, this.ghost]));
    const ruler = row("ruler", this.text.map((byte, i) => cell(i < 100 || i % 5 === 0 ? i : "")));
    this.strip = element("div", { className: "strip" }, ruler, row("text", this.textCells), this.marks, this.window);
    this.story = element("p", { className: "story", ariaLive: "polite" });
    this.tables = trace.tables.map(tableOf);
    this.counters = element("dl", { className: "counters" });
    const title = element("h2", {}, algorithm.name, element("small", {}, algorithm.citation));
    const about = element("div", {}, title, element("p", { className: "idea" }, algorithm.idea));
    this.root = element(
      "article",
      { className: "card lane", id: `lane-${algorithm.id}` },
      element("div", { className: "top" }, about, this.counters),
      element(
        "div",
        { className: "body" },
        element("div", { className: "stage" }, this.strip, this.story),
        element("div", { className: "tables" }, ...this.tables.map((table) => table.root)),
      ),
    );
    this.root.style.setProperty("--columns", Math.max(this.text.length, this.pattern.length));
  }

  show(step) {
    const frame = this.frames[Math.min(step, this.lastStep)];
    if (frame !== this.shown) {
      this.shown = frame;
      const attempt = this.trace.steps[frame.attempts - 1];
      this.showStrip(frame, attempt);
      this.showTables(frame, attempt);
      this.showCounters(frame);
      this.story.replaceChildren(...this.tell(frame, attempt));
    }
  }

  showStrip(frame, attempt) {
    const at = attempt?.window ?? 0;
    const plain = (byte) => (isVisible(byte) ? "cell" : "cell hex");
    const textLooks = this.text.map((byte) => new Set([plain(byte)]));
    const patternLooks = this.pattern.map((byte) => new Set([plain(byte)]));
    const marks = new Map();
    const put = (offset, look, order) => {
      textLooks[at + offset]?.add(look);
      if (look !== "looked-up") {
        patternLooks[offset].add(look);
      }
      const orders = marks.get(offset)?.orders ?? [];
      if (order || !orders.length) {
        marks.set(offset, { look, orders: order ? [...orders, order] : orders });
      }
    };
    const ended = frame.kind === "end";
    for (const earlier of this.trace.steps.slice(0, Math.max(0, frame.attempts - (ended ? 0 : 1)))) {
      earlier.comparisons.forEach(({ position }) => textLooks[earlier.window + position].add("read-before"));
    }
    for (const start of this.trace.matches.slice(0, frame.matches)) {
      this.pattern.forEach((byte, i) => textLooks[start + i].add("found"));
    }
    if (attempt && !ended) {
      attempt.known.forEach((position) => put(position, "known"));
      attempt.comparisons
        .slice(0, frame.made)
        .forEach(({ position, equal }, i) => put(position, equal ? "equal" : "unequal", i + 1));
      if (frame.kind === "shift") {
        attempt.lookedUp.forEach((offset) => put(offset, "looked-up"));
      }
    }
    this.textCells.forEach((each, i) => (each.className = [...textLooks[i]].join(" ")));
    this.patternCells.forEach((each, i) => (each.className = [...patternLooks[i]].join(" ")));
    this.showMarks(at, marks);
    this.window.style.setProperty("--at", at);
    this.ghost.hidden = frame.kind !== "shift" || frame.attempts === this.trace.steps.length;
    this.ghost.style.setProperty("--shift", this.ghost.hidden ? 0 : attempt.shift);
    const focus = frame.kind === "compare" ? attempt.comparisons[frame.made - 1].position : this.pattern.length - 1;
    this.follow(this.textCells[at], this.textCells[at + focus]);
  }

  showMarks(at, marks) {
    const cells = Array.from({ length: Math.max(-1, ...marks.keys()) + 1 }, () => cell(""));
    marks.forEach(({ look, orders }, offset) => {
      cells[offset].classList.add(look);
      cells[offset].append(SIGNS[look], element("sub", {}, orders.join()));
    });
    this.marks.replaceChildren(...cells);
    this.marks.style.marginLeft = `calc(${at} * var(--pitch))`;
  }

  /** Scrolls a long text so that the window, or at least the symbol in question, is in view. */
  follow(start, focus) {
    const { scrollLeft, clientWidth } = this.strip;
    if (focus) {
      const right = focus.offsetLeft + 3 * focus.offsetWidth;
      if (start.offsetLeft < scrollLeft || right > scrollLeft + clientWidth) {
        this.strip.scrollLeft = Math.max(start.offsetLeft - focus.offsetWidth, right - clientWidth);
      }
    }
  }

  showTables(frame, attempt) {
    this.root.querySelectorAll(".used, .state").forEach((each) => each.classList.remove("used", "state"));
    const state = frame.kind === "compare" || frame.kind === "shift" ? attempt.comparisons[frame.made - 1]?.state : -1;
    if (state >= 0) {
      this.tables[0].mark(String(state));
    }
    if (frame.kind === "shift") {
      for (const { table, row: label, column } of attempt.cells) {
        this.tables.find(({ name }) => name === table).mark(label, column);
      }
    }
  }

  showCounters({ attempts, comparisons, matches }) {
    const filter = this.trace.filterTests ? { "filter tests": this.trace.filterTests } : {};
    this.counters.replaceChildren(
      ...Object.entries({ ...filter, attempts, comparisons, matches }).map(([name, value]) =>
        element("div", {}, element("dt", {}, name), element("dd", { className: name }, value)),
      ),
    );
  }

  tell(frame, attempt) {
    const say = (lead, rest) => [element("b", {}, lead), " ", rest];
    if (frame.kind === "start") {
      const fits = this.pattern.length <= this.text.length;
      return say("Ready.", fits ? "Press Play, or step with the arrow keys." : "The pattern is longer than the text.");
    }
    if (frame.kind === "end") {
      const { attempts, comparisons, matches } = this.trace;
      const where = matches.slice(0, 12).join(", ") + (matches.length > 12 ? ", …" : "");
      const found = matches.length ? `${counted(matches.length, "match", "matches")} at ${where}` : "no match";
      return say("Done.", `${counted(attempts, "attempt")}, ${counted(comparisons, "comparison")}, ${found}.`);
    }
    if (frame.kind === "shift") {
      const lead = [attempt.match && `Match at ${attempt.window}.`, attempt.shift && `Shift ${attempt.shift}.`];
      return say(lead.filter(Boolean).join(" "), attempt.reason);
    }
    const { position, equal, state } = attempt.comparisons[frame.made - 1];
    const at = attempt.window + position;
    return say(
      `Attempt ${frame.attempts}${state >= 0 ? `, state ${state}` : ""}.`,
      `Pattern position ${position} (${glyph(this.pattern[position])}) against text position ${at}` +
        ` (${glyph(this.text[at])}): ${equal ? "equal" : "unequal"}.`,
    );
  }
}
