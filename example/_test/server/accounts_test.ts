import { assert, assertEquals } from "@std/assert";
import { deletePlayer } from "../../server/store/erasure.ts";
import { livePlayer } from "../../server/store/players.ts";
import { addResult } from "../../server/store/results.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused, PASSWORD } from "./support/client.ts";
import {
  answerTo,
  dayFromNow,
  HISTORY,
  RESULTS,
  TODAY,
  winOn,
} from "../../_tools/server_players.ts";
import { serve } from "./support/server.ts";

describe("a password account", () => {
  it("is made, and opened from another device whatever the name's case or form", async () => {
    await using server = await serve();
    const [phone, laptop] = [server.guest(), server.guest()];
    await assertRefused(phone.get("/api/me"), 401, "Not signed in");
    assertEquals((await phone.signUp(" Zoë ", "pâte à sel")).status, 201);
    const answer = await laptop.signIn(
      "ZOE\u0308",
      "pâte à sel".normalize("NFD"),
    );
    assertEquals(answer.status, 200);
    const me = await phone.me();
    assertEquals([me.name, me.role], ["Zoë", "player"]);
    assertEquals(await laptop.me(), me);
  });

  it("refuses a wrong password and an unknown name alike, and stores only a hash", async () => {
    await using server = await serve();
    await server.guest().signUp("ada");
    const guest = server.guest();
    await assertRefused(
      guest.signIn("ada", "wrong horse"),
      401,
      "name or the password",
    );
    await assertRefused(guest.signIn("bob"), 401, "name or the password");
    assertEquals(guest.cookies.size, 0);
    const stored = JSON.stringify(await server.everything());
    assert(stored.includes("$2b$10$") && !stored.includes(PASSWORD));
  });

  it("goes to one of those who ask for its name at once", async () => {
    await using server = await serve();
    const answers = await Promise.all(
      ["ada", "Ada", "ａｄａ"].map((name) => server.guest().signUp(name)),
    );
    assertEquals(answers.map(({ status }) => status).sort(), [201, 409, 409]);
  });

  it("cannot be copied with characters that do not show", async () => {
    await using server = await serve();
    const [ada, guest] = [server.guest(), server.guest()];
    await ada.signUp("Zoë b");
    for (
      const name of [
        "Zoë b\u200b",
        "Z\u00adoë b",
        "\u2060Zoë b",
        "Zoe\u034f\u0308 b",
        "Zoë\u2800b",
        "Zoë \u200d b\ufe0f",
        "Zoë b\u3164",
      ]
    ) await assertRefused(guest.signUp(name), 409, "is taken", "name_taken");
    await assertRefused(guest.signUp("\u2800"), 400, "1 to 24", "name_length");
    await guest.signIn("Zoë b\u200b");
    assertEquals(await guest.me(), await ada.me());
  });

  it("measures a name and a password before it normalizes them", async () => {
    await using server = await serve();
    // Putting these marks in order takes time by the square of their number.
    const long = "a" + "\u0301\u0316".repeat(2000);
    const { normalize } = String.prototype;
    let longest = 0;
    String.prototype.normalize = function (form) {
      longest = Math.max(longest, this.length);
      return normalize.call(this, form);
    };
    try {
      await assertRefused(server.guest().signIn(long), 400, "1 to 24");
      await assertRefused(server.guest().signIn("ada", long), 400, "72 bytes");
    } finally {
      String.prototype.normalize = normalize;
    }
    assertEquals(longest, "ada".length);
  });

  it("takes a password of 8 characters to 72 bytes, and cuts none short", async () => {
    await using server = await serve();
    const guest = server.guest();
    const longest = "色".repeat(24);
    await assertRefused(
      guest.signUp("ada", "1234567"),
      400,
      "8 characters",
      "password_short",
    );
    await assertRefused(guest.signUp("ada", 12345678), 400, "must be text");
    await assertRefused(
      guest.signUp("ada", `${longest}a`),
      400,
      "72 bytes",
      "password_long",
    );
    assertEquals((await guest.signUp("ada", longest)).status, 201);
    await assertRefused(guest.signIn("ada", `${longest}a`), 400, "72 bytes");
    assertEquals((await guest.signUp("bob", "12345678")).status, 201);
  });
});

describe("changing a password", () => {
  const change = (client, password, newPassword = "battery staple") =>
    client.post("/api/password", { password, newPassword });

  it("ends every other session, and the old password with them", async () => {
    await using server = await serve();
    const [phone, laptop] = [server.guest(), server.guest()];
    await phone.signUp("ada");
    await laptop.signIn("ada");
    const copy = phone.copy();
    assertEquals((await change(phone, PASSWORD)).status, 204);
    for (const other of [laptop, copy]) {
      await assertRefused(other.get("/api/me"), 401, "has ended", "signed_out");
      await assertRefused(other.post("/api/refresh"), 401, "Not signed in");
    }
    assertEquals((await phone.post("/api/refresh")).status, 204);
    await assertRefused(
      laptop.signIn("ada"),
      401,
      "wrong",
      "wrong_credentials",
    );
    await laptop.signIn("ada", "battery staple");
    assertEquals((await laptop.me()).name, "ada");
    assertEquals((await change(phone, "battery staple", PASSWORD)).status, 204);
    await assertRefused(laptop.get("/api/me"), 401, "has ended");
  });

  it("needs a session, the old password and a good new one", async () => {
    await using server = await serve();
    const ada = server.guest();
    await assertRefused(change(ada, PASSWORD), 401, "Not signed in");
    await ada.signUp("ada");
    await assertRefused(
      change(ada, "wrong horse"),
      403,
      "wrong",
      "wrong_password",
    );
    await assertRefused(change(ada, PASSWORD, "short"), 400, "too short");
    for (const wrong of ["", "short", "x".repeat(100)]) {
      const answer = change(ada, wrong, "battery staple");
      await assertRefused(answer, 403, "is wrong", "wrong_password");
    }
    await assertRefused(
      change(await server.player("bob"), PASSWORD),
      403,
      "no password",
    );
    assertEquals((await ada.signIn("ada")).status, 200);
  });

  it("also ends a sign-in with the old password that was under way", async () => {
    await using server = await serve();
    const [ada, other] = [server.guest(), server.guest()];
    await ada.signUp("ada");
    server.kv.get = async (key) => {
      delete server.kv.get;
      const login = await server.kv.get(key);
      assertEquals((await change(ada, PASSWORD)).status, 204);
      return login;
    };
    await other.signIn("ada");
    await assertRefused(other.get("/api/me"), 401, "has ended");
  });
});

describe("a display name", () => {
  it("may be any text that shows, up to 24 characters", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const rename = (name) => ada.send("PATCH", "/api/me", { name });
    for (
      const name of ["🎨".repeat(24), "<b>&\"'", "می‌خواهم", "முகம்", "__proto__"]
    ) {
      await rename(name);
      assertEquals((await ada.me()).name, name);
    }
    for (
      const name of [
        "",
        "  ",
        "\u3164",
        "\u2800",
        "\u2800 \u200b",
        "\u{1d159}",
        "\ufff9",
        "\u200b\u0301",
        "a".repeat(25),
      ]
    ) {
      await assertRefused(
        rename(name),
        400,
        "1 to 24 characters",
        "name_length",
      );
    }
    for (const name of ["a\nb", "a\0", "a\u202eb", "a\ud800"]) {
      await assertRefused(
        rename(name),
        400,
        "control characters",
        "name_characters",
      );
    }
    await assertRefused(rename(["ada"]), 400, "expected text");
  });

  it("is all that a player can change, and only their own", async () => {
    await using server = await serve();
    const [ada, bob] = [await server.player("ada"), await server.player("bob")];
    await ada.send("PATCH", "/api/me", {
      name: "A",
      id: bob.id,
      role: "admin",
    });
    assertEquals(await ada.me(), {
      id: ada.id,
      name: "A",
      hidden: false,
      role: "player",
    });
    assertEquals((await bob.me()).name, "bob");
  });

  it("can be hidden by an admin only, and stays hidden when it changes", async () => {
    await using server = await serve();
    const [ada, bob] = [await server.player("ada"), await server.player("bob")];
    await bob.post(RESULTS, { recipe: answerTo(TODAY) });
    const hide = (client, hidden, id = bob.id) =>
      client.send("PATCH", `/api/players/${id}`, { hidden });
    const shown = async () => (await ada.get(RESULTS)).json.leaders[0].name;
    await assertRefused(hide(server.guest(), true), 401, "Not signed in");
    await assertRefused(hide(ada, true), 403, "Only an admin");

    await server.restart({ ADMINS: ada.id });
    assertEquals(await shown(), "bob");
    await assertRefused(hide(ada, "yes"), 400, "true or false");
    await assertRefused(
      hide(ada, true, crypto.randomUUID()),
      404,
      "no such player",
    );
    await hide(ada, true);
    assertEquals(await shown(), null);
    await bob.send("PATCH", "/api/me", { name: "rob", hidden: false });
    await assertRefused(hide(bob, false), 403, "Only an admin");
    assertEquals(await shown(), null);
    await hide(ada, false);
    assertEquals(await shown(), "rob");
  });
});

describe("deleting an account", () => {
  async function play(client) {
    await client.post(RESULTS, { recipe: answerTo(TODAY) });
    for (const start of [0, 75]) {
      const entries = Array.from(
        { length: 75 },
        (_, i) => winOn(dayFromNow(-start - i)),
      );
      assertEquals((await client.post(HISTORY, { entries })).status, 204);
    }
  }

  it("leaves the store as it was before, and signs every device out", async () => {
    await using server = await serve();
    await play(await server.player("bob"));
    const contents = async () =>
      (await server.everything()).map(({ key, value }) => [key, value]);
    const before = await contents();

    const [phone, laptop] = [server.guest(), server.guest()];
    await phone.signUp("ada");
    await laptop.signIn("ada");
    await play(phone);
    assertEquals((await phone.send("DELETE", "/api/me")).status, 204);
    assertEquals(await contents(), before);
    assertEquals(phone.cookies.size, 0);
    await assertRefused(laptop.get("/api/me"), 401, "has ended");
    await assertRefused(laptop.post("/api/refresh"), 401, "Not signed in");
    assertEquals((await phone.signUp("ada")).status, 201);
  });

  it("leaves nothing of the writes that race with it", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const { kv, store } = server;
    const player = await livePlayer(store, ada.id);
    // The account goes just after a request has read all that it needs.
    const getMany = kv.getMany.bind(kv);
    kv.getMany = async (keys) => {
      const entries = await getMany(keys);
      if (keys[0][0] === "days") await deletePlayer(store, ada.id);
      return entries;
    };
    const entries = [winOn(TODAY)];
    await assertRefused(ada.post(HISTORY, { entries }), 404, "no such player");
    const result = { recipe: {}, drops: 4, time: 0 };
    const outcome = await addResult(store, player, ["cumi", TODAY], result)
      .catch((error) => error.status);
    assertEquals(outcome, 404);
    assertEquals((await server.everything()).map(({ key }) => key), [[
      "secret",
    ]]);
  });

  it("is finished at the next start if the server stopped midway", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    await play(ada);
    server.kv.list = () => {
      throw new Error("The power is out");
    };
    assertEquals((await ada.send("DELETE", "/api/me")).status, 503);
    await server.restart();
    const left = await server.everything();
    assertEquals(left.filter(({ key }) => key.includes(ada.id)), []);
    assertEquals((await ada.get(RESULTS)).json, { counts: [], leaders: [] });
  });
});
