// What both views need.

export const byId = (id) => document.getElementById(id);

/** Makes an element. Strings among the children become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Calls the server: a POST if there is a body. A refusal is thrown with the server's words. */
export async function request(path, body, signal) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal };
  const response = await fetch(path, body ? post : {}).catch((error) => {
    throw signal?.aborted ? error : new Error("the lab does not answer; is 'lodestone lab' still running?");
  });
  if (!response.ok) {
    throw new Error((await response.json()).error);
  }
  return response;
}

/** Fills a fieldset with a checkbox for each algorithm, and keeps the order in which they were ticked. */
export function picker(fieldset, algorithms) {
  let chosen = [];
  const boxes = algorithms.map(({ id, idea }) => {
    const box = element("input", { type: "checkbox", value: id });
    box.addEventListener("input", () => {
      chosen = box.checked ? [...chosen, id] : chosen.filter((other) => other !== id);
    });
    fieldset.append(element("label", { title: idea }, box, id));
    return box;
  });
  return {
    get: () => chosen,
    set(ids) {
      chosen = [...new Set(ids)].filter((id) => boxes.some((box) => box.value === id));
      boxes.forEach((box) => (box.checked = chosen.includes(box.value)));
    },
  };
}

let pendingAddress;

/** Puts the state in the address. Browsers limit how often that may be done, so it waits for a pause. */
export function remember(state) {
  forget();
  pendingAddress = setTimeout(() => history.replaceState(null, "", "#" + new URLSearchParams(state)), 100);
}

/** Drops a state that has not reached the address yet. */
export function forget() {
  clearTimeout(pendingAddress);
}
