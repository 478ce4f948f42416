// Starts both views and shows the one that the address names.
import { byId, forget, request } from "./common.js";
import { raceView } from "./race.js";
import { stepView } from "./step.js";

const catalogue = await (await request("api/catalogue")).json();
const views = { step: stepView(catalogue), race: raceView(catalogue) };

function show(name) {
  for (const other of Object.keys(views)) {
    byId(`${other}-view`).hidden = other !== name;
    byId(`${other}-tab`).setAttribute("aria-current", other === name);
  }
  views[name].save();
}

function followAddress() {
  forget();
  const state = new URLSearchParams(location.hash.slice(1));
  const name = state.get("view") === "race" ? "race" : "step";
  views[name].load(state);
  show(name);
}

for (const name of Object.keys(views)) {
  byId(`${name}-tab`).addEventListener("click", () => show(name));
}

const root = document.documentElement;
root.dataset.theme = localStorage.getItem("theme") ?? "";
byId("theme").addEventListener("click", () => {
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.dataset.theme = dark ? "light" : "dark";
  localStorage.setItem("theme", root.dataset.theme);
  drawCharts(document);
});

addEventListener("hashchange", followAddress);
followAddress();
