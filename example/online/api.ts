// Calls to the server, with the access token renewed when it has run out.
import { type Failure, wordsFor } from "./refusals.ts";

export class ApiError extends Error {
  constructor(readonly code: Failure, message: string = code) {
    super(message);
  }
}

/** Longer than a session lasts. */
const YEAR_SECONDS = 365 * 24 * 60 * 60;

function hasCookie(cookie: string): boolean {
  return document.cookie.split("; ").includes(cookie);
}

/** Whether the player has opted in. The server sets this cookie at sign-in. */
export function hasSession(): boolean {
  return hasCookie("signed-in=1");
}

/** From now on no tab uses the session. Only the server can clear its other cookies. */
export function startSigningOut(): void {
  document.cookie =
    `signed-in=leaving; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function isSigningOut(): boolean {
  return hasCookie("signed-in=leaving");
}

export async function finishSigningOut(): Promise<void> {
  if (isSigningOut()) await send("POST", "sign-out");
}

export async function call<T = void>(
  method: string,
  path: string,
  body?: object,
): Promise<T> {
  try {
    return await send(method, path, body);
  } catch (error) {
    if ((error as ApiError).code !== "signed_out" || !hasSession()) throw error;
  }
  // A refresh token works once, so tabs take turns.
  await navigator.locks.request("refresh", () => send("POST", "refresh"));
  return await send(method, path, body);
}

/** For `catch`: a session that has ended gives `undefined`, and all else is thrown. */
export function unlessSignedOut(error: ApiError): undefined {
  if (error.code !== "signed_out") throw error;
}

/** An error as a sentence for the player. */
export function explain(error: unknown): string {
  return wordsFor(error instanceof ApiError ? error.code : "failed");
}

async function send(method: string, path: string, body?: object) {
  const unreachable = (): never => {
    throw new ApiError("unreachable");
  };
  const response = await fetch(`/api/${path}`, {
    method,
    headers: { "content-type": "application/json" },
    body: body && JSON.stringify(body),
    // New tokens must arrive even if the page is left meanwhile.
    keepalive: path === "refresh",
    signal: AbortSignal.timeout(30_000),
  }).catch(unreachable);
  if (response.status === 204) return;
  if (response.ok) return await response.json().catch(unreachable);
  // A proxy's own refusal has no code.
  const refusal = await response.json().catch(() => undefined);
  const fallback = response.status === 413 ? "too_large" : "unavailable";
  throw new ApiError(refusal?.code ?? fallback, refusal?.error);
}
