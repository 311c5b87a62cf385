// What the device keeps: a draft for each person and survey, and the photos apart, so that typing never rewrites them.
// A draft's state runs draft → queued → sent, or stops at conflict.
const Store = (() => {
  const settled = (request) => new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  const opening = indexedDB.open("keelmark-on-site", 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("drafts", { keyPath: "id" });
    opening.result.createObjectStore("photos");
  };
  const database = settled(opening);

  // Ends only once the change is on disk.
  async function write(work) {
    const transaction = (await database).transaction(["drafts", "photos"], "readwrite", { durability: "strict" });
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const [result] = await Promise.all([work(transaction.objectStore("drafts"), transaction.objectStore("photos")), committed]);
    return result;
  }
  const read = async (name) => (await database).transaction(name).objectStore(name);

  // crypto.randomUUID exists only on secure pages.
  const newKey = () => [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  const person = () => JSON.parse(localStorage.getItem("on-site-person"));
  const idOf = (survey) => `${person()?.id}:${survey}`;

  return {
    newKey,
    person,
    remember: (user) => localStorage.setItem("on-site-person", JSON.stringify(user)),
    all: async () => settled((await read("drafts")).getAll()),
    get: async (survey) => settled((await read("drafts")).get(idOf(survey))),
    photo: async (key) => settled((await read("photos")).get(key)),

    // Reads, changes and writes in one transaction, so that two tabs do not undo each other's entries.
    change: (id, edit) => write(async (drafts, photos) => {
      const draft = await settled(drafts.get(id));
      if (!draft) throw new Error("this survey has been removed from the device");
      edit(draft, photos);
      drafts.put(draft);
      return draft;
    }),

    // Work that has not been sent keeps the version that it was begun on: that is how a conflict is found.
    takeAlong: (pack) => write(async (drafts) => {
      const id = `${pack.user.id}:${pack.id}`;
      const kept = await settled(drafts.get(id));
      if (kept?.touched && kept.state !== "sent") return;
      const earlier = (field) => Object.fromEntries(pack.checklist.map((item) => [item.id, item[field]]));
      drafts.put({
        id, pack, key: newKey(), version: pack.version, state: "draft", touched: false,
        values: { completed_on: "", remarks: "", underwater_supplier: "", ndt_supplier: "" },
        answers: earlier("answer"), notes: earlier("note"), readings: [], findings: [], photos: [],
      });
    }),

    remove: (draft) => write((drafts, photos) => {
      for (const photo of draft.photos) photos.delete(photo.key);
      drafts.delete(draft.id);
    }),
  };
})();
