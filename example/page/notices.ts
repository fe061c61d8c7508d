import { TEXT } from "../rules/words.ts";
import { byId, create, createButton } from "./dom.ts";

const shown = new Map<string, HTMLElement>();

/**
 * Shows one notice on a topic, in place of the last. With no text, hides it. One that
 * has `onDismiss` can always be dismissed, and any other only where it has no room.
 */
export function setNotice(
  topic: string,
  text?: string,
  action?: HTMLElement,
  { onDismiss }: { onDismiss?: () => void } = {},
): void {
  const old = shown.get(topic);
  if (old?.firstChild?.textContent === text) return;
  old?.remove();
  shown.delete(topic);
  if (!text) return;
  const notice = create("p", "");
  notice.className = onDismiss ? "notice dismissible" : "notice";
  const dismiss = createButton("✕", () => {
    notice.remove();
    onDismiss?.();
  });
  Object.assign(dismiss, { className: "icon", ariaLabel: TEXT.page.dismiss });
  notice.append(create("span", text), action ?? "", dismiss);
  byId("notices").append(notice);
  shown.set(topic, notice);
}
