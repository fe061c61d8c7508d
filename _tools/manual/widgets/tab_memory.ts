// Text that lasts as long as the tab, or as the page where storage is blocked or full.

const inPage = new Map<string, string>();

export function remember(key: string, text: string): void {
  inPage.set(key, text);
  try {
    sessionStorage.setItem(key, text);
  } catch {
    // The page's copy serves.
  }
}

export function recall(key: string): string | undefined {
  try {
    return inPage.get(key) ?? sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}
