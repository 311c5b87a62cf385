// A long list of boxes: a search narrows it, and the buttons tick or clear those that are shown.
for (const picker of document.querySelectorAll("[data-picker]:has([type=search])")) {
  const search = picker.querySelector("[type=search]");
  const boxes = [...picker.querySelectorAll("[type=checkbox]")];
  const refresh = () => {
    const wanted = search.value.trim().toLowerCase();
    for (const box of boxes) box.closest("div").hidden = !box.closest("label").textContent.toLowerCase().includes(wanted);
    picker.querySelector("[role=status]").textContent = `${boxes.filter((box) => box.checked).length} of ${boxes.length} selected`;
  };
  picker.addEventListener("input", refresh);
  picker.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    for (const box of boxes) if (!box.closest("div").hidden) box.checked = target.value === "all";
    refresh();
  });
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  refresh();
}
