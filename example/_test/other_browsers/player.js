// Runs in the game's page: wins by hints as a newcomer, and reports what it saw.
const faults = [];
addEventListener("error", ({ message }) => faults.push(message));
addEventListener(
  "unhandledrejection",
  ({ reason }) => faults.push(`${reason}`),
);
addEventListener(
  "securitypolicyviolation",
  ({ blockedURI }) => faults.push(blockedURI),
);
let persistCalls = 0;
if (navigator.storage) {
  navigator.storage.persist = () => Promise.resolve(++persistCalls);
}

const find = (selector) => document.querySelector(selector);

/** Waits until a finger on the middle of an element would hit it, and taps. */
async function tap(selector) {
  for (let tries = 0; tries < 600; tries++) {
    const element = find(selector);
    const { x, y, width, height } = element?.getBoundingClientRect() ?? {};
    const hit = width &&
      document.elementFromPoint(x + width / 2, y + height / 2);
    if (hit && element.contains(hit)) return element.click();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`Cannot tap ${selector}`);
}

async function play() {
  await tap("#close-help");
  await tap("#aid");
  for (let hints = 0; hints < 60 && !find("#tools").hidden; hints++) {
    await tap("#hint");
    if (find("#question").open) await tap("#question-accept");
    await tap(".hinted");
  }
  await tap("#win-summary");
  return {
    summary: find("#win-summary").textContent,
    background: getComputedStyle(find("#win")).backgroundColor,
    saved: Object.entries(localStorage)
      .filter(([key]) => /^cumi:cumi:\d/.test(key))
      .map(([, text]) => JSON.parse(text).won),
  };
}

addEventListener("load", async () => {
  const seen = await play().catch((error) => void faults.push(`${error}`));
  const report = JSON.stringify({ ...seen, persistCalls, faults });
  // The page's policy allows no fetch, but it allows an image.
  new Image().src = `report?${encodeURIComponent(report)}`;
});
