// @ts-check
// Loads a page again until it starts. This is no module and imports nothing, because one module
// that fails to arrive stops them all without a word.

{
  const RETRY_MS = 2000;
  /** With no file arriving. A little longer than a request may take before it fails by itself. */
  const STALLED_MS = 25_000;

  const notice = document.createElement("div");
  const arrivals = new PerformanceObserver(() => retryIn(STALLED_MS));
  let timer = 0;
  let hasStarted = false;

  /** @param {number} wait */
  const retryIn = (wait) => {
    clearTimeout(timer);
    timer = setTimeout(reloadIfServed, wait);
  };

  // A reload while the service is down would leave the browser's own error page, which never retries.
  const reloadIfServed = async () => {
    warn();
    const signal = AbortSignal.timeout(STALLED_MS);
    const reply = await fetch("/healthz", { signal }).catch(() => null);
    if (hasStarted) return;
    retryIn(reply?.ok ? STALLED_MS : RETRY_MS); // a second reload would cut a slow one short
    if (reply?.ok) location.reload();
  };

  const warn = () => {
    arrivals.disconnect();
    if (document.querySelector(".connection-lost:popover-open")) return;
    const words = document.createElement("p");
    words.textContent = "Connection lost. This screen will not show a MAYDAY. Reconnecting…";
    Object.assign(notice, { className: "connection-lost", popover: "manual", role: "alert" });
    notice.replaceChildren(words);
    document.documentElement.appendChild(notice).showPopover();
  };

  const fail = () => {
    retryIn(RETRY_MS);
    warn();
  };

  addEventListener(
    "error",
    ({ target }) => target instanceof HTMLScriptElement && target.type === "module" && fail(),
    true,
  );
  addEventListener("shell-failed", fail);
  addEventListener("shell-started", () => {
    hasStarted = true;
    arrivals.disconnect();
    clearTimeout(timer);
    notice.remove();
  });
  arrivals.observe({ type: "resource" });
  retryIn(STALLED_MS);
}
