import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { PNG } from "pngjs";
import { toHex } from "../../../mod.ts";
import { toPng } from "../../build/draw_text.ts";
import { cardSvg } from "../../server/site/card_image.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused } from "./support/client.ts";
import {
  dayFromNow,
  GAME,
  OTHER_GAME,
  TODAY,
} from "../../_tools/server_players.ts";
import { serve } from "./support/server.ts";

const CARD = `/card/${GAME.id}/2026-02-20.png`;
const PUZZLE = GAME.puzzleOn("2026-02-20");

/** A picture's size, its corner's color, and the box around all that differs from it. */
function inspect(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  const box = { left: width, right: 0 };
  for (let i = 0; i < width * height; i++) {
    if (data.readUInt32BE(4 * i) === data.readUInt32BE(0)) continue;
    box.left = Math.min(box.left, i % width);
    box.right = Math.max(box.right, i % width);
  }
  return {
    size: [width, height],
    corner: `#${data.toString("hex", 0, 4)}`,
    box,
  };
}

describe("a share card", () => {
  it("is a PNG in its day's target color", async () => {
    await using server = await serve();
    for (const game of [GAME, OTHER_GAME]) {
      const { bytes, headers } = await server.guest().get(
        `/card/${game.id}/${TODAY}.png`,
      );
      const { size, corner } = inspect(bytes);
      assertEquals(headers.get("content-type"), "image/png");
      assertEquals(size, [1200, 630]);
      assertEquals(corner, `${toHex(game.puzzleOn(TODAY).target)}ff`);
    }
  });

  it("draws its number and its title, as text, in each script it has", () => {
    const size = { width: 300, height: 158, mode: "resize" };
    const draw = (title, number = 1) =>
      toPng(cardSvg(title, { ...PUZZLE, number }, size));
    assertNotEquals(draw("A", 1), draw("A", 2));
    assertEquals(draw("色"), draw(""));
    assertEquals(draw("A 🎨"), draw("A"));
    for (
      const [one, other] of [["<a>&", "<b>&"], ["ł", "ő"], ["Ц", "Ж"], [
        "χ",
        "ω",
      ]]
    ) {
      assertNotEquals(draw(`A ${one}`), draw(`A ${other}`), one);
    }
  });

  it("has the size asked for, and is fitted into it or cut to it", async () => {
    await using server = await serve();
    const card = async (query) =>
      inspect((await server.guest().get(`${CARD}?${query}`)).bytes);
    for (
      const [query, size] of [
        ["width=400", [400, 210]],
        ["height=210", [400, 210]],
        ["width=32", [32, 32]],
        ["width=32&height=1600", [32, 1600]],
        ["width=1600&height=32", [1600, 32]],
      ]
    ) {
      const picture = await card(query);
      assertEquals(picture.size, size);
      assertEquals(picture.corner, `${toHex(PUZZLE.target)}ff`);
    }
    const { box: fitted } = await card("width=400&height=400&mode=resize");
    const { box: cut } = await card("width=400&height=400&mode=crop");
    const ratio = (cut.right - cut.left) / (fitted.right - fitted.left);
    assert(Math.abs(ratio - 1200 / 630) < 0.05, `${ratio}`);
    assert(cut.left > 0 && cut.right < 399);
  });

  it("is refused for a day to come, and past its bounds", async () => {
    await using server = await serve();
    for (
      const [path, status, cause] of [
        [`/card/${GAME.id}/${dayFromNow(2)}.png`, 400, "still to come"],
        [`/card/chess/${TODAY}.png`, 404, "no game"],
        [`/card/${GAME.id}/${TODAY}.jpg`, 404, "There is no"],
        [`${CARD}?width=31`, 400, "from 32 to 1600"],
        [`${CARD}?height=1601`, 400, 'height is "1601"'],
        [`${CARD}?width=1e2`, 400, '"1e2"'],
        [`${CARD}?mode=stretch`, 400, '"resize" or "crop"'],
      ]
    ) await assertRefused(server.guest().get(path), status, cause);
  });

  it("can be cached, though a refusal to draw one more cannot", async () => {
    await using server = await serve({ RATE_CARDS: "1" });
    const guest = server.guest();
    const { headers } = await guest.get(`${CARD}?width=64`);
    assertEquals(headers.get("cache-control"), "public, max-age=86400");
    const known = { "if-none-match": headers.get("etag") };
    assertEquals((await guest.get(`${CARD}?width=64`, known)).status, 304);
    const refusal = await guest.get(`${CARD}?width=65`, known);
    await assertRefused(refusal, 429, "Too many cards");
    assertEquals(refusal.headers.get("cache-control"), "no-store");
    assert(!refusal.headers.has("etag"));
  });

  it("is named by the page of its day, or else today's is", async () => {
    await using server = await serve({ PUBLIC_URL: "https://game.example" });
    for (
      const [query, card] of [
        [
          `game=${OTHER_GAME.id}&date=2026-02-20`,
          `${OTHER_GAME.id}/2026-02-20`,
        ],
        ["card=2026-02-20", `${GAME.id}/2026-02-20`],
        ["", `${GAME.id}/${TODAY}`],
        [`date=${dayFromNow(2)}`, `${GAME.id}/${TODAY}`],
        ['game="><b>&date="><b>', `${GAME.id}/${TODAY}`],
      ]
    ) {
      const { text } = await server.guest().get(`/?${query}`);
      const tag =
        `property="og:image" content="https://game.example/card/${card}.png"`;
      assert(text.includes(tag) && !text.includes("<b>"), text);
    }
  });

  it("is described in its page, whose own address keeps the game and the day", async () => {
    await using server = await serve({ PUBLIC_URL: "https://game.example" });
    const query = `?game=${OTHER_GAME.id}&date=2026-02-20`;
    const { text } = await server.guest().get(`/${query}`);
    const tags = new Map(
      [...text.matchAll(/property="og:(.+?)" content="(.*?)"/g)]
        .map(([, name, value]) => [name, value.replaceAll("&#38;", "&")]),
    );
    assertEquals(tags.get("url"), `https://game.example/${query}`);
    assert(
      tags.get("image:alt").startsWith(
        `${OTHER_GAME.title} #${PUZZLE.number}: `,
      ),
    );
    // Open Graph gives a description to the tag just before it.
    assertEquals([...tags.keys()].slice(-2), ["image", "image:alt"]);
  });
});
