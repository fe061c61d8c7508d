// Keeps the reader's place. VitePress saves a distance from the top, which is wrong once
// the examples above it have changed size. So a place here is a block of the page.
import { getScrollOffset, type Router } from "vitepress";
import { nextTick } from "vue";
import { recall, remember } from "../../widgets/tab_memory.ts";

interface Place {
  /** The index of a heading, paragraph, example or the like. */
  block: number;
  /** How far it is below the window's top. */
  top: number;
}

const blocks =
  (): Element[] => [...document.querySelectorAll(".vp-doc > div > *")];
const topOf = (block: Element): number => block.getBoundingClientRect().top;

/** Names the current entry of the history. An older browser has only its address. */
function currentEntry(): string {
  const { navigation } = globalThis as {
    navigation?: { currentEntry?: { key: string } | null };
  };
  return `place ${navigation?.currentEntry?.key ?? ""} ${location.href}`;
}

function placeInView(): Place | undefined {
  const tops = blocks().map(topOf);
  const firstInView = tops.findIndex((top) => top >= 0);
  const block = firstInView === -1 ? tops.length - 1 : firstInView;
  return block === -1 ? undefined : { block, top: tops[block]! };
}

function savedPlace(): Place | undefined {
  const text = recall(currentEntry());
  return text ? JSON.parse(text) : undefined;
}

function placeOfLinkedHeading(): Place | undefined {
  const block = blocks().findIndex(({ id }) =>
    id && `#${encodeURI(id)}` === location.hash
  );
  if (block === -1) return undefined;
  const { paddingTop } = getComputedStyle(blocks()[block]!);
  return { block, top: getScrollOffset() - parseFloat(paddingTop) };
}

/** Holds a place while the examples around it grow, until the reader moves or acts. */
function hold({ block, top }: Place): () => void {
  const holding = new AbortController();
  const release = (): void => holding.abort();
  let held = { scroll: scrollY, height: 0 };
  const resizes = new ResizeObserver(align);

  function align(): void {
    const target = blocks()[block];
    if (target) scrollBy(0, topOf(target) - top);
    held = { scroll: scrollY, height: document.body.offsetHeight };
  }

  /** A drag of the scroll bar sends no other event. */
  function releaseIfMoved(): void {
    const isResized = document.body.offsetHeight !== held.height;
    if (!isResized && scrollY !== held.scroll) release();
  }

  align();
  resizes.observe(document.body);
  const { signal } = holding;
  signal.onabort = () => resizes.disconnect();
  addEventListener("scroll", releaseIfMoved, { signal });
  for (const type of ["wheel", "pointerdown", "keydown", "focusin"]) {
    addEventListener(type, release, { signal, passive: true });
  }
  return release;
}

export function keepReadingPlace(router: Router): void {
  const [load] = performance.getEntriesByType(
    "navigation",
  ) as PerformanceNavigationTiming[];
  let isReturning = load?.type !== "navigate";
  let shownEntry: string | undefined;
  let release: (() => void) | undefined;

  function leave(): void {
    release?.();
    const place = placeInView();
    if (shownEntry && place) remember(shownEntry, JSON.stringify(place));
    shownEntry = undefined;
  }

  async function arrive(): Promise<void> {
    // VitePress draws the page in the next tick, and scrolls in the frame after that.
    await nextTick();
    await new Promise(requestAnimationFrame);
    shownEntry = currentEntry();
    const place = (isReturning ? savedPlace() : undefined) ??
      placeOfLinkedHeading();
    isReturning = false;
    release?.();
    release = place && hold(place);
  }

  history.scrollRestoration = "manual";
  router.onBeforeRouteChange = leave;
  router.onAfterRouteChange = arrive;
  addEventListener("pagehide", leave);
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    isReturning = true;
    arrive();
  });
  addEventListener("popstate", ({ state }) => {
    leave();
    // An address that was typed has no state, and VitePress leaves it to the browser.
    isReturning = state !== null;
    if (!isReturning) arrive();
  });
  // VitePress sends this event itself, for a link within the page.
  addEventListener("hashchange", ({ isTrusted }) => {
    if (isTrusted) return;
    leave();
    arrive();
  });
}
