// Filtering or paging a grid that has unsaved edits sends them along, and the next page shows them still unsaved.
"use strict";
{
  const form = document.querySelector("[data-grid]");
  const keepEdits = (event, query) => {
    if (!form.querySelector(".edited, input:checked")) return;
    event.preventDefault();
    form.action = `${new URL(form.action).pathname}?${query}`;
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "unsaved", value: "yes" }));
    form.submit();
  };

  for (const filter of document.querySelectorAll("form[data-looks]")) {
    filter.addEventListener("submit", (event) => keepEdits(event, new URLSearchParams(new FormData(filter))));
  }
  for (const link of document.querySelectorAll("a[data-looks]")) {
    link.addEventListener("click", (event) => keepEdits(event, new URL(link.href).searchParams));
  }
}
