// Every page works without this. It saves page loads, and keeps a chosen file between its preview and its loading.
"use strict";

const load = async (url, options) => {
  const response = await fetch(url, { ...options, headers: { Accept: "text/html" } });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  return Object.assign(page, { movedTo: response.redirected ? response.url : null });
};

// A refused form answers at its own address, which cannot be reloaded.
if (new URL(document.body.dataset.url, location).pathname !== location.pathname) {
  history.replaceState(null, "", document.body.dataset.url);
}
document.getElementById("refusal")?.focus();

// Tables filter, sort and page in place. Only the answer to the latest request is shown.
let latest = 0;
const showRows = async (table, url) => {
  const [mine, focused] = [++latest, document.activeElement];
  table.querySelector(".rows").setAttribute("aria-busy", "true");
  const fresh = (await load(url).catch(() => null))?.getElementById(table.id);
  if (mine !== latest) return;
  if (!fresh) return location.assign(url);
  table.querySelector(".rows").replaceWith(fresh.querySelector(".rows"));
  history.replaceState(null, "", url);
  if (!focused.isConnected) (document.getElementById(focused.id) ?? table.querySelector(".scroll"))?.focus();
};

let typing;
document.addEventListener("input", ({ target }) => {
  const table = target.closest("[data-live]");
  if (!table) return;
  clearTimeout(typing);
  typing = setTimeout(() => {
    const url = new URL(location);
    url.searchParams.set(target.name, target.value);
    url.searchParams.delete(`${table.id}-page`);
    showRows(table, url);
  }, 200);
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-swap]");
  if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    showRows(link.closest("[data-live]"), link.href.split("#")[0]);
  }
  if (event.target.closest("[data-print]")) print();
});

const preview = async (form) => {
  const shown = document.getElementById("preview");
  const page = await load(form.action, { method: "POST", body: new FormData(form) }).catch(() => null);
  if (page?.getElementById("key")) return location.reload();
  if (page?.movedTo) return location.assign(page.movedTo);
  const notice = Object.assign(document.createElement("p"), { className: "notice bad", role: "alert" });
  notice.textContent = page?.querySelector("main p")?.textContent ?? form.dataset.failed;
  shown.replaceChildren(...(page?.getElementById("preview")?.children ?? [notice]));
  // A browser will not send a file that was saved again after it was chosen.
  if (shown.querySelector(".notice.bad")) form.elements.file.value = "";
  form.removeAttribute("aria-busy");
  shown.focus();
};

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  if (form.hasAttribute("aria-busy") || (form.dataset.question && !confirm(form.dataset.question))) return event.preventDefault();
  form.setAttribute("aria-busy", "true");
  if (event.submitter?.id === "see-preview") {
    event.preventDefault();
    preview(form);
  }
});

// What was previewed must be what is loaded.
document.getElementById("upload")?.addEventListener("change", () => document.getElementById("preview").replaceChildren());
document.getElementById("mapping")?.addEventListener("change", () => document.querySelectorAll("[data-previewed]").forEach((part) => part.remove()));
addEventListener("pageshow", () => document.querySelectorAll("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy")));

// While work runs its notice is kept up to date, and the page is loaded again when it ends.
const watch = async () => {
  const page = await load(location.href).catch(() => null);
  const fresh = page?.getElementById("working");
  if (page && !fresh) return location.replace(location.href.split("#")[0]);
  const shown = document.getElementById("working");
  if (fresh && fresh.innerHTML !== shown.innerHTML) shown.replaceChildren(...fresh.children);
  setTimeout(watch, 1000);
};
if (document.getElementById("working")) setTimeout(watch, 500);
