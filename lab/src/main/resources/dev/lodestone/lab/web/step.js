// The step-through view: the form, the player, and a lane for each chosen algorithm.
import { byId, element, picker, remember, request } from "./common.js";
import { Lane } from "./lane.js";

const EXAMPLES = [
  ["Sheik et al.: SSABS", "ssabs,quick-search", "KAPRKQL", "MARTKQTARKSTGGKAPRKQLATKAARKSAPSTGGVKKPHRYRPGTV"],
  ["Lin et al.: FQS", "fqs,quick-search", "GCAGTCAG", "GCATCGCAGTCAGTATACAGTAC"],
  ["Sustik and Moore: 2block", "2block,bm-automaton", "CABAB", "ABCCABACABABCBCABAB"],
  ["Mansi and Odeh: filters", "fc-rj,fmlc-rj,naive", "AMABCO", "AMACCOAMBAMHAMABCOAMALCO"],
  ["Chandraseta: FOXTROT", "boyer-moore,horspool,bmhsp", "FOXTROT", "JULIETTHOTELTANGOFOXTROT"],
  ["Chandraseta: worst case", "quick-search,bmhs0", "ABBBB", "BBBBBBBBBB"],
].map(([title, a, p, t]) => ({ title, a, p, t }));

const TYPING_PAUSE = 200;

export function stepView({ algorithms }) {
  const chosen = picker(byId("step-algorithms"), algorithms);
  const [view, text, pattern, example, position] = ["step-view", "text", "pattern", "example", "position"].map(byId);
  let lanes = [];
  let step = 0;
  let last = 0;
  let playing = null;
  let typing;
  let fetching;

  function save() {
    if (!view.hidden) {
      remember({ a: chosen.get().join(), p: pattern.value, t: text.value, step });
    }
  }

  function go(to) {
    step = Math.max(0, Math.min(last, to));
    lanes.forEach((lane) => lane.show(step));
    Object.assign(position, { max: last, value: step });
    byId("place").value = `step ${step} of ${last}`;
    save();
  }

  function play(on) {
    clearTimeout(playing);
    const running = on && step < last && !view.hidden;
    byId("play").textContent = running ? "Pause" : "Play";
    playing = running ? setTimeout(() => (go(step + 1), play(true)), byId("speed").value) : null;
  }

  function toggle() {
    if (playing === null) {
      go(step < last ? step + 1 : 0);
    }
    play(playing === null);
  }

  function jump(to) {
    play(false);
    go(to);
  }

  async function trace(startAt) {
    play(false);
    fetching?.abort();
    const { signal } = (fetching = new AbortController());
    const query = { pattern: pattern.value, text: text.value };
    const ids = chosen.get();
    step = startAt;
    example.value = EXAMPLES.findIndex(({ p, t }) => p === query.pattern && t === query.text);
    const answers = await Promise.allSettled(
      ids.map(async (id) => {
        const answer = await (await request("api/trace", { ...query, algorithm: id }, signal)).json();
        return new Lane(algorithms.find((each) => each.id === id), query, answer);
      }),
    );
    if (signal.aborted) {
      return;
    }
    lanes = answers.flatMap((answer) => answer.value ?? []);
    const errors = new Set(answers.flatMap((answer) => answer.reason?.message ?? []));
    byId("step-error").textContent = ids.length ? [...errors].join(". ") : "choose an algorithm";
    byId("lanes").replaceChildren(...lanes.map((lane) => lane.root));
    last = Math.max(0, ...lanes.map((lane) => lane.lastStep));
    go(startAt);
  }

  function open({ a, p, t, step: startAt }) {
    chosen.set(a.split(","));
    pattern.value = p;
    text.value = t;
    trace(Number.parseInt(startAt) || 0);
  }

  example.append(
    element("option", { value: -1, disabled: true }, "Your own"),
    ...EXAMPLES.map(({ title }, value) => element("option", { value }, title)),
  );
  example.addEventListener("change", () => open(EXAMPLES[example.value]));
  byId("step-algorithms").addEventListener("change", () => trace(0));
  for (const field of [text, pattern]) {
    field.addEventListener("input", () => {
      clearTimeout(typing);
      typing = setTimeout(() => trace(0), TYPING_PAUSE);
    });
  }
  position.addEventListener("input", () => jump(position.valueAsNumber));

  const controls = [
    ["first", "Home", () => jump(0)],
    ["back", "ArrowLeft", () => jump(step - 1)],
    ["play", " ", toggle],
    ["next", "ArrowRight", () => jump(step + 1)],
    ["last", "End", () => jump(last)],
  ];
  controls.forEach(([id, , action]) => byId(id).addEventListener("click", action));
  addEventListener("keydown", (event) => {
    const [, , action] = controls.find(([, key]) => key === event.key) ?? [];
    // Fields keep their keys, and buttons and boxes their space.
    const owners = event.key === " " ? "select, button, input:not(#position)" : "select, .symbols";
    if (action && !view.hidden && !event.target.closest(owners) && !(event.altKey || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      action();
    }
  });

  open(EXAMPLES[0]);
  return { save, load: (state) => open({ ...EXAMPLES[0], ...Object.fromEntries(state) }) };
}
