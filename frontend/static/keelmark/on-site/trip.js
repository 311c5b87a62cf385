// The on-site page: the surveys on this device, or one of them, by the address after "#".
(() => {
  const RETRY_MS = 20_000;
  const view = document.getElementById("view");
  const STATES = { draft: ["plain", "Taken along"], queued: ["warn", "Waiting to be sent"], conflict: ["bad", "Conflict"], sent: ["good", "Sent"] };
  const notice = (tone, ...parts) => element("div", { className: `notice ${tone}`, role: "status" }, parts);
  const chosen = () => location.hash.slice(1).replace(/[^0-9a-f-]/g, "");
  let offered = [], keptOffline = false;

  addEventListener("unhandledrejection", ({ reason }) => {
    Object.assign(document.getElementById("fault"), { hidden: false, textContent: `Not saved on this device: ${reason?.message || reason}.` });
  });

  function badge({ state, touched, errors }) {
    const [tone, text] = state === "draft" && touched ? (errors?.length ? ["bad", "Refused"] : ["busy", "Begun"]) : STATES[state];
    return element("span", { className: `status ${tone}` }, text);
  }
  const about = (pack) => element("p", { className: "hint mb-2" }, `${pack.place} · ${pack.window}`);

  async function takeAlong(surveys) {
    await navigator.storage?.persist?.();
    for (const survey of surveys) await Sync.takeAlong(survey.id);
    await show();
  }

  async function discard(draft) {
    if (draft.touched && draft.state !== "sent" && !confirm("This work has not been sent. Delete it for good?")) return;
    await Store.remove(draft);
    location.hash = "";
    await show();
  }

  async function overview() {
    const everybody = await Store.all(), person = Store.person();
    const own = everybody.filter((each) => each.pack.user.id === person?.id);
    const others = everybody.filter((each) => !own.includes(each) && each.touched && each.state !== "sent");
    const toTake = offered.filter((each) => !own.some((draft) => draft.pack.id === each.id));
    const mine = toTake.filter((each) => each.mine);
    return [
      element("h1", {}, "On this device"),
      element("p", { className: "muted" }, keptOffline
        ? "This page is ready to open with no signal. Bookmark it."
        : "This page is not yet kept for use with no signal, which needs HTTPS. Your entries are saved all the same."),
      person && person.role !== "surveyor" && notice("warning", `${person.name} is signed in. Only a surveyor can log a survey.`),
      others.length > 0 && notice("warning", `Unsent work of ${[...new Set(others.map((each) => each.pack.user.name))].join(", ")} is kept here. It goes when they sign in.`),
      own.length === 0 && element("p", { className: "panel muted" }, "Nothing yet. Take your surveys along while you have a connection."),
      own.map((draft) => element("section", { className: "panel" },
        element("h2", {}, element("a", { href: `#${draft.pack.id}` }, draft.pack.title), " ", badge(draft)), about(draft.pack),
        draft.state !== "queued" && button("Remove from this device", () => discard(draft)))),
      toTake.length > 0 && element("div", { className: "heading" }, element("h2", {}, "To take along"),
        mine.length > 0 && button("Take all of mine", () => takeAlong(mine), "btn primary")),
      toTake.map((each) => element("section", { className: "panel" },
        element("h3", {}, each.title, " ", element("span", { className: "hint" }, each.mine ? "yours" : "not assigned")), about(each),
        button("Take along", () => takeAlong([each])))),
    ];
  }

  function conflict(draft) {
    const { theirs } = draft, last = theirs.reports.at(-1);
    const differing = last ? draft.pack.checklist.filter(({ id }) => (last.answers[id] ?? "") !== (draft.answers[id] ?? "")) : [];
    const cells = (tag, texts) => element("tr", {}, texts.map((text) => element(tag, {}, text ?? "–")));
    // Going on from their version is the deliberate step that lets this report in beside theirs.
    const goOn = (state) => async () => {
      await Store.change(draft.id, (each) => Object.assign(each, { state, errors: [], key: Store.newKey(), version: theirs.version }));
      await finished();
    };
    return [
      notice("error", element("p", {}, "Nothing was overwritten, and your work is still on this device."), bullets(draft.errors)),
      differing.length > 0 && element("section", { className: "panel" }, element("h2", {}, "Where you differ"), element("table", {},
        element("thead", {}, cells("th", ["Item", "Yours", last.number])),
        element("tbody", {}, differing.map(({ id, title }) => cells("td", [title, ANSWERS[draft.answers[id]], ANSWERS[last.answers[id]]]))))),
      element("div", { className: "actions" }, button("Send mine as a further report", goOn("queued"), "btn primary"),
        button("Edit mine first", goOn("draft")), button("Discard mine", () => discard(draft))),
    ];
  }

  function body(draft) {
    const errors = draft.errors?.length > 0 && notice("error", element("p", {}, "The server did not take it:"), bullets(draft.errors));
    if (draft.state === "draft") return [errors, surveyForm(draft, { finished })];
    if (draft.state === "conflict") return conflict(draft);
    if (draft.state === "queued") {
      const reopen = () => Store.change(draft.id, (each) => { if (each.state === "queued" && !each.attempted) each.state = "draft"; }).then(show);
      return [errors, notice("warning", "It is saved on this device, and is sent as soon as this page has a connection."),
        element("div", { className: "actions" }, button("Send now", flush, "btn primary"), !draft.attempted && button("Edit again", reopen))];
    }
    const { number, shortfalls } = draft.report;
    return [
      shortfalls.length ? notice("error", element("p", {}, `The survey is logged as ${number}, but not credited:`), bullets(shortfalls))
        : notice("success", `The survey is logged and credited, as ${number}.`),
      element("div", { className: "actions" }, element("a", { className: "btn", href: `${document.body.dataset.surveys}${draft.pack.id}/` }, "Open the survey"),
        shortfalls.length > 0 && button("Begin a further report", () => takeAlong([draft.pack]))),
    ];
  }

  async function one(survey) {
    const draft = await Store.get(survey);
    if (!draft) return [notice("warning", "This survey is not on this device. A surveyor has to take it along while there is a connection.")];
    return [element("h1", {}, draft.pack.title), about(draft.pack), body(draft)];
  }

  async function show() {
    const survey = chosen(), parts = await (survey ? one(survey) : overview());
    if (survey === chosen()) view.replaceChildren(element("div", {}, parts));
  }
  // News from the server never redraws a form that somebody is filling in.
  const refresh = () => view.querySelector("form") || show();
  const flush = async () => (await Sync.flush()) && refresh();

  async function finished() {
    await show();
    scrollTo(0, 0);
    await flush();
  }

  async function arrive() {
    const survey = chosen(), kept = survey && (await Store.get(survey));
    if (survey && (!kept || (kept.state === "sent" && kept.report.shortfalls.length))) await Sync.takeAlong(survey);
    await show();
    await connect();
  }

  async function connect() {
    const answer = await Sync.call("assigned/");
    if (answer?.status === 200) {
      const changed = answer.body.user.id !== Store.person()?.id;
      Store.remember(answer.body.user);
      offered = answer.body.user.role === "surveyor" ? answer.body.surveys : [];
      if (changed && chosen()) await Sync.takeAlong(chosen());
      await (changed ? show() : refresh());
    }
    await flush();
    // What has not been begun is brought up to date, unless it is open on the screen.
    for (const draft of answer ? await Store.all() : []) {
      if (!draft.touched && draft.pack.id !== chosen() && draft.pack.user.id === Store.person()?.id) await Sync.takeAlong(draft.pack.id);
    }
  }

  navigator.serviceWorker?.register(document.body.dataset.worker).catch(() => {
    // With no signal or no sign-in it cannot be updated. The one that is installed carries on.
  });
  navigator.serviceWorker?.ready.then(() => { keptOffline = true; if (!chosen()) show(); });
  addEventListener("hashchange", arrive);
  addEventListener("online", connect);
  addEventListener("offline", connect);
  document.addEventListener("visibilitychange", () => document.hidden || flush());
  (async function retry() { setTimeout(() => flush().finally(retry), RETRY_MS); })();
  arrive();
})();
