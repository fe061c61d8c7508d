// Signing up and in with a name and a password, and changing that password.
import { setTimeout as delay } from "node:timers/promises";
import { compare, hash, truncates } from "bcryptjs";
import { type Context, Hono } from "hono";
import { Allowance } from "../http/allowance.ts";
import { addressOf } from "../http/guards.ts";
import { readBody, show } from "../http/input.ts";
import { fail } from "../http/refusal.ts";
import type { Services } from "../services.ts";
import {
  createPlayer,
  findLogin,
  type Login,
  setPassword,
} from "../store/players.ts";
import { observed } from "../telemetry.ts";
import { MIN_PASSWORD_LENGTH } from "./limits.ts";
import { loginsOf, readName, readNewName } from "./names.ts";
import { signedIn, startSession } from "./sessions.ts";

const BCRYPT_COST = 10;
/** bcrypt would ignore the rest without a word. */
const MAX_BYTES = 72;
const PAUSE_MS = 20;
const GUESSES_PER_MINUTE = 10;

export function passwordRoutes(services: Services): Hono {
  const { store, config } = services;
  const { signIns } = config.rates;
  const attempts = Allowance.perMinute(signIns, "sign-ins");
  const guesses = Allowance.perMinute(
    Math.min(signIns, GUESSES_PER_MINUTE),
    "wrong passwords for this name",
  );
  const labels = { method: "password" };

  function readAttempt(c: Context) {
    attempts.spend(c, addressOf(c, config));
    return readBody(c);
  }

  /** Wrong guesses are counted by name, since they may come from many addresses. */
  function isPassword(
    c: Context,
    name: string,
    password: string,
    login?: Login,
  ) {
    const [, who] = loginsOf(name).login;
    return inTurn(async () => {
      guesses.check(c, who);
      const stored = login?.passwordHash;
      const isWhole = !truncates(password);
      if (stored && isWhole && await compare(password, stored)) return true;
      guesses.spend(c, who);
      return false;
    });
  }

  async function signUp(c: Context) {
    const body = await readAttempt(c);
    const name = readNewName(body.name);
    const password = readPassword(body.password);
    const { login, legacy } = loginsOf(name);
    const refuseName = () =>
      fail("name_taken", `The name ${show(name)} is taken`);
    if (await findLogin(store, legacy)) refuseName();
    services.countRecord(c);
    const passwordHash = await hashOf(password);
    const created = await createPlayer(store, { name, login }, passwordHash);
    await startSession(c, services, created ?? refuseName());
    return { outcome: "signed_up" };
  }

  async function signIn(c: Context) {
    const body = await readAttempt(c);
    const name = readName(body.name);
    const password = readPassword(body.password);
    const { login, legacy } = loginsOf(name);
    const found = await findLogin(store, legacy) ??
      await findLogin(store, login);
    if (!await isPassword(c, name, password, found)) {
      fail("wrong_credentials", "The name or the password is wrong");
    }
    services.countRecord(c);
    await startSession(c, services, found!);
    return { outcome: "signed_in" };
  }

  async function changePassword(c: Context): Promise<void> {
    const player = (await signedIn(c, services)).value;
    const [provider, name] = player.login;
    if (provider !== "password") {
      fail("forbidden", "This account has no password");
    }
    const body = await readAttempt(c);
    const newPassword = readPassword(body.newPassword);
    const found = await findLogin(store, player.login);
    // A refusal for its length would be taken for one of the new password.
    const password = readAnyPassword(body.password);
    if (!await isPassword(c, name, password, found)) {
      fail("wrong_password", "The password is wrong");
    }
    services.countRecord(c);
    const passwordHash = await hashOf(newPassword);
    const login = await setPassword(store, player, passwordHash);
    await startSession(c, services, login);
  }

  return new Hono()
    .post("/api/sign-up", async (c) => {
      return c.json(await observed("sign_in", labels, () => signUp(c)), 201);
    })
    .post("/api/sign-in", async (c) => {
      return c.json(await observed("sign_in", labels, () => signIn(c)));
    })
    .post("/api/password", async (c) => {
      await changePassword(c);
      return c.body(null, 204);
    });
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * bcrypt shares the server's one thread. Hashes take turns, with a pause before each,
 * or a class that signs in together would starve the store's calls until they time out.
 */
function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const turn = queue.then(() => delay(PAUSE_MS)).then(work);
  queue = turn.catch(() => {});
  return turn;
}

function hashOf(password: string): Promise<string> {
  return inTurn(() => hash(password, BCRYPT_COST));
}

function readAnyPassword(value: unknown): string {
  if (typeof value !== "string") fail("invalid", "The password must be text");
  // Two keyboards can give different code points for the same letter. Text that
  // is far too long is not normalized, which could be slow.
  return value.length > 8 * MAX_BYTES ? value : value.normalize("NFKC");
}

function readPassword(value: unknown): string {
  const password = readAnyPassword(value);
  if (truncates(password)) {
    fail(
      "password_long",
      `The password is too long: the limit is ${MAX_BYTES} bytes in UTF-8`,
    );
  }
  if ([...password].length < MIN_PASSWORD_LENGTH) {
    fail(
      "password_short",
      `The password is too short: use ${MIN_PASSWORD_LENGTH} characters or more`,
    );
  }
  return password;
}
