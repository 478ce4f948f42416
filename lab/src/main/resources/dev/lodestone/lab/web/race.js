// The race view: sends the form, and shows the server's events as they come.
import { byId, element, picker, remember, request } from "./common.js";

/** The fields that the address keeps. A pasted or uploaded text stays out of it. */
const SHARED = ["source", "alphabet", "size", "lengths", "patterns", "runs", "baseline"];

function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.slice(reader.result.lastIndexOf(",") + 1));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

async function* eventsOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

export function raceView({ algorithms, usual, maxUpload }) {
  const form = byId("race-form");
  const fields = form.elements;
  const chosen = picker(byId("race-algorithms"), algorithms);
  let running;

  function save() {
    for (const label of form.querySelectorAll("[data-source]")) {
      label.hidden = label.control.disabled = label.dataset.source !== fields.source.value;
    }
    remember([["view", "race"], ["a", chosen.get().join()], ...SHARED.map((name) => [name, fields[name].value])]);
  }

  function load(state) {
    SHARED.filter((name) => state.has(name)).forEach((name) => (fields[name].value = state.get(name)));
    chosen.set(state.get("a")?.split(",") ?? usual);
  }

  async function text() {
    if (fields.source.value === "random") {
      return { alphabet: fields.alphabet.valueAsNumber, size: fields.size.valueAsNumber };
    }
    const file = fields.source.value === "file" ? fields.file.files[0] : new File([fields.pasted.value], "pasted text");
    if (!file?.size) {
      throw new Error("there is nothing to search; paste a text or choose a file");
    }
    if (file.size > maxUpload) {
      throw new Error(`the text is over ${maxUpload / 1e6} MB; use 'lodestone compare' for it`);
    }
    return { name: file.name, text: await base64(file) };
  }

  async function settings() {
    if (!chosen.get().length) {
      throw new Error("choose an algorithm");
    }
    return {
      algorithms: chosen.get(),
      baseline: fields.baseline.value,
      lengths: (fields.lengths.value.match(/\d+/g) ?? []).map(Number),
      patterns: fields.patterns.value.split("\n").filter(Boolean),
      runs: fields.runs.valueAsNumber,
      ...(await text()),
    };
  }

  function offer(files) {
    byId("downloads").querySelectorAll("a").forEach((link) => URL.revokeObjectURL(link.href));
    byId("downloads").replaceChildren(
      ...Object.keys(files).sort().map((suffix) => {
        const href = URL.createObjectURL(new Blob([files[suffix]]));
        return element("a", { href, download: `race.${suffix}` }, `Save ${suffix.toUpperCase()}`);
      }),
    );
  }

  function setStatus(words, busy) {
    byId("race-status").textContent = words;
    byId("start").disabled = busy;
    byId("cancel").disabled = byId("progress").hidden = !busy;
  }

  /** The markup is the server's, which has escaped all text in it. */
  function showResults(html) {
    byId("results").innerHTML = html;
    drawCharts(byId("results"));
  }

  async function race(signal) {
    const response = await request("api/race", await settings(), signal);
    showResults("");
    offer({});
    for await (const { progress, html, files, error } of eventsOf(response)) {
      if (error) {
        throw new Error(error);
      } else if (files) {
        return offer(files);
      } else if (html) {
        showResults(html);
      } else {
        byId("progress").value = progress;
      }
    }
    throw new Error("the lab stopped before the race ended");
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const { signal } = (running = new AbortController());
    byId("race-error").textContent = "";
    byId("progress").value = 0;
    setStatus("Racing…", true);
    try {
      await race(signal);
      setStatus("Finished.", false);
    } catch (error) {
      byId("race-error").textContent = signal.aborted ? "" : error.message;
      setStatus(signal.aborted ? "Cancelled." : "", false);
    }
  });
  byId("cancel").addEventListener("click", () => running.abort());
  form.addEventListener("change", save);
  fields.baseline.append(...algorithms.map(({ id }) => element("option", {}, id)));
  chosen.set(usual);
  return { save, load };
}
