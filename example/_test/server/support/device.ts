// A browser with no screen. It runs the page's own code for accounts and sync, loaded
// afresh at each reload, with its own storage and cookies, against the real server.
import { hashSync } from "bcryptjs";
import { buildSync } from "esbuild";
import * as cumi from "../../../../mod.ts";
import { GAME, HISTORY, TODAY } from "../../../_tools/server_players.ts";
import { Play } from "../../../rules/play.ts";
import { NO_PROGRESS } from "../../../rules/progress.ts";
import { loginsOf } from "../../../server/accounts/names.ts";
import { createPlayer } from "../../../server/store/players.ts";
import { PASSWORD } from "./client.ts";
import { serve } from "./server.ts";

const MODULES = [
  "online/account",
  "online/api",
  "online/device",
  "online/player",
  "online/sync",
  "page/answers_seen",
  "page/earlier_days",
  "page/events",
];

const [{ text: PAGE }] = buildSync({
  stdin: {
    contents: MODULES.map((name) => `export * from "./${name}.ts";`).join("\n"),
    resolveDir: `${import.meta.dirname}/../../..`,
  },
  bundle: true,
  format: "cjs",
  packages: "external",
  write: false,
}).outputFiles;
const runPage = new Function(
  "module",
  "require",
  "document",
  "navigator",
  "fetch",
  "setTimeout",
  PAGE,
);

const QUICK_HASH = hashSync(PASSWORD, 4);

/** The server's settings for so many requests from one address. */
export const NO_LIMITS = {
  RATE_REQUESTS: "1000000",
  RATE_SIGN_INS: "1000000",
  RATE_MEGABYTES: "1000",
};

/** Makes an account that is quick to sign in to, and gives a client that is. */
export async function createAccount(server, name) {
  const { login } = loginsOf(name);
  await createPlayer(server.store, { name, login }, QUICK_HASH);
  const client = server.guest();
  await client.signIn(name);
  return client;
}

export async function dayOnServer(client, date = TODAY) {
  return (await client.get(HISTORY)).json.entries.find((day) =>
    day.date === date
  );
}

class Storage {
  items = new Map();
  isFull = false;
  get length() {
    return this.items.size;
  }
  key = (index) => [...this.items.keys()][index] ?? null;
  getItem = (key) => this.items.get(key) ?? null;
  removeItem = (key) => void this.items.delete(key);
  setItem(key, value) {
    if (this.isFull && value.length > (this.items.get(key)?.length ?? 0)) {
      throw new DOMException("Full", "QuotaExceededError");
    }
    this.items.set(key, value);
  }
}

export class Device {
  storage = new Storage();
  isOnline = true;
  /** How long each of the page's timers takes, in milliseconds. */
  timeLimit = 60_000;
  /** Called when the server has answered, before the page hears. It may throw. */
  onAnswer = undefined;

  constructor(server) {
    this.client = server.guest();
    this.reload();
  }

  reload() {
    this.session?.dispose();
    const { storage, client: { cookies } } = this;
    const document = Object.defineProperty(new EventTarget(), "cookie", {
      get: () => `signed-in=${cookies.get("signed-in")}`,
      set: (text) => cookies.set(...text.split(";")[0].split("=")),
    });
    class GameHistory extends cumi.GameHistory {
      constructor(game, options) {
        super(game, { ...options, storage: options?.storage ?? storage });
      }
    }
    const module = { exports: {} };
    runPage(
      module,
      () => ({ ...cumi, GameHistory }),
      document,
      { locks: { request: (_, work) => work() } },
      (path, request) => this.#fetch(path, request),
      (work, _, ...values) => setTimeout(work, this.timeLimit, ...values),
    );
    const page = this.page = module.exports;
    const session = this.session = new cumi.DailySession(GAME.id, {
      initial: NO_PROGRESS,
      validate: GAME.validate,
      timeZone: "UTC",
      day: TODAY,
      storage,
    });
    page.on("synced", () => session.refresh());
    this.play = new Play(GAME.puzzleOn(TODAY), {
      get state() {
        return session.state;
      },
      update(progress, outcome) {
        session.update(progress, outcome);
        page.announceStep(session);
      },
    });
  }

  /** Today, as it is in storage. */
  get day() {
    return this.session.history.load(TODAY).entry;
  }

  /** Makes moves that do not win. */
  dither(moves, color = 0) {
    const { name } = this.play.puzzle.palette.colors[color];
    for (let i = 0; i < moves; i++) {
      this.play.change(name, this.play.countOf(name) > 0 ? -1 : 1);
    }
  }

  win() {
    const { play } = this;
    play.reset();
    for (const [name, count] of Object.entries(play.puzzle.paletteCount)) {
      for (let i = 0; i < count; i++) play.change(name, 1);
    }
  }

  /** As the account's dialog does it. It gives the status that the dialog would show. */
  async signIn(name) {
    await this.page.catchUp();
    await this.page.signIn("sign-in", { name, password: PASSWORD });
    return await this.page.catchUp();
  }

  answer(areMine) {
    this.page.answerWhose({ areMine });
    return this.page.catchUp();
  }

  signOut(keepsGames = false) {
    return this.page.signOut({ keepsGames });
  }

  async #fetch(path, { method, body }) {
    if (!this.isOnline) throw new TypeError("Offline");
    const { status, text } = await this.client.send(method, path, body);
    await this.onAnswer?.(method, path);
    return new Response(text || null, { status });
  }
}

/** Ada is signed in on the computer, and Bob has an account. */
export async function withComputer(test) {
  await using server = await serve();
  const [ada, bob] = [
    await createAccount(server, "ada"),
    await createAccount(server, "bob"),
  ];
  const computer = new Device(server);
  await computer.signIn("ada");
  await test({ server, computer, ada, bob });
}
