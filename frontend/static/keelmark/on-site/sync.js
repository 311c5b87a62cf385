// Sends queued reports. Each carries its key, so the server takes a repeated one only once.
const Sync = (() => {
  const API = document.body.dataset.api;
  const ASK_MS = 20_000, SEND_MS = 15 * 60_000;

  function signal(online, signedOut = false) {
    const badge = document.getElementById("signal");
    badge.textContent = online ? "Connected" : "No connection";
    badge.className = `status ${online ? "good" : "warn"}`;
    if (online) document.getElementById("signed-out").hidden = !signedOut;
  }

  // Null when there is no answer from Keelmark itself: no signal, a vessel's portal page, a server fault, no sign-in.
  async function call(path, options = {}) {
    try {
      const patience = AbortSignal.timeout(options.body ? SEND_MS : ASK_MS);
      const response = await fetch(API + path, { cache: "no-store", redirect: "error", signal: patience, ...options });
      const body = response.status === 413 ? { photos: ["They are too large to send together."] } : await response.json();
      signal(true, response.status === 401);
      return response.status === 401 || response.status >= 500 ? null : { status: response.status, body };
    } catch {
      signal(false);
      return null;
    }
  }

  async function content(draft) {
    const data = new FormData();
    const given = (prefix, values) => Object.entries(values).forEach(([name, value]) => value && data.set(prefix + name, value));
    given("", { ...draft.values, key: draft.key, version: draft.version });
    given("answers.", draft.answers);
    given("notes.", draft.notes);
    for (const { kind, location, value, original } of draft.readings) {
      const si = (typed) => Number((Number(typed.replace(",", ".")) * draft.pack.gauges[kind].in_si).toPrecision(12));
      data.append("readings", JSON.stringify({ kind, location, value: si(value), original: kind === "thickness" && original ? si(original) : null }));
    }
    for (const { kind, text, item, due_on } of draft.findings) {
      data.append("findings", JSON.stringify({ kind, text, item, due_on: kind === "condition" ? due_on : null }));
    }
    for (const photo of draft.photos) {
      data.append("photos", await Store.photo(photo.key), photo.name);
      data.append("captions", photo.caption);
    }
    return data;
  }

  async function send(queued) {
    // Asking first shows that there is a connection, and that the person signed in is the one who did the survey.
    const now = await call(`${queued.pack.id}/pack/`);
    if (now?.status !== 200) return;
    if (now.body.user.id !== queued.pack.user.id) return Store.remember(now.body.user);
    // From here the server may have it without our knowing. It stays as it is until we do know.
    const draft = await Store.change(queued.id, (each) => { each.attempted = each.state === "queued"; });
    if (!draft.attempted) return;
    const token = document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";
    const answer = await call(`${draft.pack.id}/log/`, { method: "POST", body: await content(draft), headers: { "X-CSRFToken": token } });
    if (!answer) return;
    const latest = answer.status === 409 && (await call(`${draft.pack.id}/pack/`));
    await Store.change(draft.id, (each, photos) => {
      if (each.state !== "queued") return;
      if (answer.status === 200 && answer.body.number) {
        for (const photo of each.photos.splice(0)) photos.delete(photo.key);
        Object.assign(each, { state: "sent", attempted: false, errors: [], report: answer.body });
        return;
      }
      const label = (name) => (["non_field_errors", "detail"].includes(name) ? "" : `${name.replaceAll("_", " ")}: `);
      each.errors = Object.entries(answer.body).flatMap(([name, texts]) => [texts].flat().map((text) => label(name) + text));
      // Only these say for certain that nothing was recorded. After any other, an earlier try may still have arrived.
      if ([400, 409, 413].includes(answer.status)) Object.assign(each, { state: answer.status === 409 ? "conflict" : "draft", attempted: false });
      if (answer.status === 409) each.theirs = latest?.status === 200 ? latest.body : now.body;
    });
  }

  let running = Promise.resolve();
  return {
    call,
    // One at a time, in order. Tells whether any report was waiting.
    flush: () => (running = running.catch(() => {}).then(async () => {
      const waiting = (await Store.all()).filter((each) => each.state === "queued" && each.pack.user.id === Store.person()?.id);
      for (const draft of waiting) await send(draft);
      return waiting.length > 0;
    })),
    async takeAlong(survey) {
      const answer = await call(`${survey}/pack/`);
      if (answer?.status !== 200) return;
      Store.remember(answer.body.user);
      if (answer.body.user.role === "surveyor") await Store.takeAlong(answer.body);
    },
  };
})();
