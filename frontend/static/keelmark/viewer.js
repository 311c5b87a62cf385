// The PDF viewer: pages load as they come near, zoom, the keyboard, and pinning a comment.
(() => {
  const WIDTHS = [800, 1600, 3200, 6400]; // those that the server draws
  const LEAST_ZOOM = 0.1, MOST_ZOOM = 8, ZOOM_STEP = Math.SQRT2, AT_ONCE = 2;
  const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

  // Keeps an image on the pages in and near the view, and on no others.
  function loadPages(scroller, papers, layer) {
    const near = new Set();
    let loading = 0;

    function wanted(paper) {
      const source = paper.dataset[layer()];
      const width = WIDTHS.find((each) => each >= paper.clientWidth * devicePixelRatio) ?? WIDTHS.at(-1);
      return source && `${source}&width=${width}`;
    }

    function put(paper, content) {
      const old = paper.querySelector("img, .notice");
      if (old?.src) URL.revokeObjectURL(old.src);
      old?.remove();
      if (content) paper.prepend(content);
    }

    const notice = (textContent) => Object.assign(document.createElement("p"), { className: "notice", textContent });

    async function fetched(address, alt) {
      if (!address) return notice("This page is not in that revision.");
      const response = await fetch(address);
      if (response.status === 503) return new Promise((resolve) => setTimeout(resolve, 1000));
      if (response.redirected) return notice("Your sign-in has run out. Reload the page.");
      if (!response.ok) return notice((await response.json()).detail);
      const image = Object.assign(new Image(), { src: URL.createObjectURL(await response.blob()), alt, draggable: false });
      await image.decode().catch(() => {});
      return image;
    }

    async function load(paper) {
      const address = wanted(paper);
      paper.ariaBusy = "true";
      loading++;
      const content = await fetched(address, paper.dataset.label).catch(() => notice("This page did not load. Reload to try again."));
      if (content) put(paper, content);
      paper.shown = content && address;
      if (!near.has(paper)) drop(paper);
      paper.ariaBusy = null;
      loading--;
      refresh();
    }

    function drop(paper) {
      put(paper, null);
      paper.shown = undefined;
    }

    function refresh() {
      const view = scroller.getBoundingClientRect();
      const distance = (paper) => Math.abs(paper.getBoundingClientRect().top - view.top);
      const waiting = [...near].filter((paper) => !paper.ariaBusy && paper.shown !== wanted(paper));
      waiting.sort((a, b) => distance(a) - distance(b)).slice(0, AT_ONCE - loading).forEach(load);
    }

    const observer = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) near.add(target);
        else if (near.delete(target)) drop(target);
      }
      refresh();
    }, { root: scroller, rootMargin: "100% 0px" });
    papers.forEach((paper) => observer.observe(paper));
    new ResizeObserver(refresh).observe(scroller);
    return refresh;
  }

  // The pin of the comment that is being written. Gives the function that places it.
  function pinComments(root, scroller, papers) {
    const holder = document.querySelector("[data-comment-form]"), form = holder.querySelector("form");
    const notice = holder.querySelector("[data-pinned]"), fields = form.elements;
    form.action = `${new URL(form.action).pathname}?${new URLSearchParams({ next: location.pathname + location.search })}`;
    const pin = Object.assign(document.createElement("button"), { className: "pin new", textContent: "New" });
    pin.ariaLabel = "New pin. Move it with the arrow keys, then press Enter.";

    function place(paper, x, y) {
      const page = papers.indexOf(paper) + 1;
      [x, y] = [x, y].map((each) => clamp(each, 0, 1).toFixed(4));
      if (pin.parentNode !== paper) paper.append(pin);
      pin.style.cssText = `--x: ${x}; --y: ${y}`;
      pin.classList.toggle("leftward", x > 0.85);
      for (const [name, value] of Object.entries({ file: root.dataset.viewer, page, x, y })) fields[name].value = value;
      notice.hidden = false;
      notice.firstChild.textContent = `Pinned to page ${page}.`;
      return pin;
    }

    function remove() {
      pin.remove();
      for (const name of ["file", "page", "x", "y"]) fields[name].value = "";
      notice.hidden = true;
      scroller.focus({ preventScroll: true });
    }

    scroller.addEventListener("click", ({ target, clientX, clientY }) => {
      const paper = target.closest(".paper");
      if (!paper || target.closest("a.pin")) return;
      const box = paper.getBoundingClientRect();
      if (target !== pin) place(paper, (clientX - box.left) / box.width, (clientY - box.top) / box.height);
      fields.text.focus();
    });
    pin.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
      if (event.key === "Escape") remove();
      if (!step) return;
      event.preventDefault();
      const paper = pin.parentNode, pixels = event.shiftKey ? 2 : 20;
      place(paper, +fields.x.value + (step[0] * pixels) / paper.clientWidth, +fields.y.value + (step[1] * pixels) / paper.clientHeight);
      pin.scrollIntoView({ block: "nearest", inline: "nearest" });
    });
    notice.querySelector("[data-unpin]").addEventListener("click", remove);
    return place;
  }

  function start(root) {
    const scroller = root.querySelector(".leaves");
    if (!scroller || root.started) return;
    root.started = true;
    const papers = [...scroller.querySelectorAll(".paper")], leaves = papers.map((paper) => paper.parentNode);
    const number = root.querySelector("[data-number]");
    const refresh = loadPages(scroller, papers, () => root.querySelector("[name=layer]:checked")?.value ?? "image");
    const place = scroller.matches(".pinning") && pinComments(root, scroller, papers);
    let zoom = 1, current = 0, turnedAt = null;

    // Where the middle of the view is on the current page, as fractions of it.
    function middle() {
      const view = scroller.getBoundingClientRect(), box = papers[current].getBoundingClientRect();
      return [(view.left + scroller.clientWidth / 2 - box.left) / box.width, (view.top + scroller.clientHeight / 2 - box.top) / box.height];
    }

    function centre([x, y]) {
      const [nowX, nowY] = middle(), box = papers[current].getBoundingClientRect();
      scroller.scrollBy((x - nowX) * box.width, (y - nowY) * box.height);
    }

    function zoomTo(factor) {
      const spot = middle();
      zoom = clamp(factor, LEAST_ZOOM, MOST_ZOOM);
      scroller.style.setProperty("--zoom", zoom);
      root.querySelector("[data-zoom]").textContent = `${Math.round(zoom * 100)} %`;
      centre(spot);
      refresh();
    }

    function turnTo(index) {
      current = clamp(index, 0, leaves.length - 1);
      number.value = current + 1;
      scroller.scrollTop = leaves[current].offsetTop;
      // The last pages cannot reach the top of the view, and must not be taken for the one that is there.
      turnedAt = scroller.scrollTop;
    }

    function showPin(pin) {
      turnTo(papers.indexOf(pin.parentNode));
      centre(["--x", "--y"].map((name) => +pin.style.getPropertyValue(name)));
      turnedAt = scroller.scrollTop;
      pin.focus();
    }

    const differs = (leaf) => leaf.dataset.change && leaf.dataset.change !== "same";
    const commands = {
      next: () => turnTo(current + 1),
      previous: () => turnTo(current - 1),
      in: () => zoomTo(zoom * ZOOM_STEP),
      out: () => zoomTo(zoom / ZOOM_STEP),
      fit: () => zoomTo(1),
      whole() {
        zoomTo(Math.min(1, (zoom * (scroller.clientHeight - 48)) / papers[current].clientHeight));
        turnTo(current);
      },
      difference() {
        const found = leaves.find((leaf, index) => index > current && differs(leaf)) ?? leaves.find(differs);
        if (found) turnTo(leaves.indexOf(found));
      },
      pin: () => place && place(papers[current], ...middle().map((each) => clamp(each, 0.05, 0.95))).focus(),
    };
    const keys = { n: "next", p: "previous", "+": "in", "=": "in", "-": "out", 0: "fit", w: "whole", d: "difference", c: "pin" };

    root.addEventListener("click", ({ target }) => commands[target.dataset.do]?.());
    root.addEventListener("change", ({ target }) => (target === number ? turnTo(Math.round(number.value) - 1) : refresh()));
    root.addEventListener("keydown", (event) => {
      const command = commands[keys[event.key.toLowerCase()]];
      if (!command || event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select, [data-number]")) return;
      event.preventDefault();
      command();
    });
    scroller.addEventListener("wheel", (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoomTo(zoom * Math.exp(-event.deltaY / 400));
    }, { passive: false });
    scroller.addEventListener("scroll", () => {
      if (scroller.scrollTop === turnedAt) return;
      turnedAt = null;
      const line = scroller.scrollTop + scroller.clientHeight / 2;
      current = scroller.scrollTop ? Math.max(0, leaves.findLastIndex((leaf) => leaf.offsetTop <= line)) : 0;
      number.value = current + 1;
    });
    document.addEventListener("click", (event) => {
      const pin = document.getElementById(event.target.dataset.shows);
      const leaf = event.target.hash?.startsWith("#page-") && document.querySelector(event.target.hash);
      if (pin) showPin(pin);
      else if (leaf) turnTo(leaves.indexOf(leaf));
      if (pin || leaf) event.preventDefault();
    });
    for (const pin of scroller.querySelectorAll("a.pin")) pin.classList.toggle("leftward", pin.style.getPropertyValue("--x") > 0.85);

    // After a comment or a reply, the page comes back where the reader was.
    const memory = `viewer:${location.pathname}${location.search}`, left = JSON.parse(sessionStorage.getItem(memory));
    document.addEventListener("submit", remember);
    document.addEventListener("click", ({ target }) => target.matches(".thread a.btn") && remember());
    function remember() {
      sessionStorage.setItem(memory, JSON.stringify({ zoom, x: scroller.scrollLeft, y: scroller.scrollTop }));
    }
    sessionStorage.removeItem(memory);
    const asked = new URLSearchParams(location.search), pin = document.getElementById(`pin-${asked.get("pin")}`);
    if (left) {
      zoomTo(left.zoom);
      scroller.scrollTo(left.x, left.y);
    } else if (pin) showPin(pin);
    else if (+asked.get("page")) turnTo(Math.round(asked.get("page")) - 1);
    else if (!differs(leaves[0])) commands.difference();
  }

  const startAll = () => document.querySelectorAll("[data-viewer]").forEach(start);
  document.addEventListener("htmx:afterSettle", startAll);
  startAll();
})();
