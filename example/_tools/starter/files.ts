// The files that a new project does not copy.
import config from "../../../deno.json" with { type: "json" };
import { dayKey } from "../../../mod.ts";
import manifest from "../../package.json" with { type: "json" };

export interface Project {
  id: string;
  name: string;
  server: boolean;
}

export const LIBRARY_FOLDER = "vendor/cumi";

// sharp's types need Node's, and do not depend on them.
const GAME_PACKAGES = [
  "@fontsource/inter",
  "@resvg/resvg-wasm",
  "@types/node",
  "deno",
  "esbuild",
  "lightningcss",
  "sharp",
  "terser",
];
const SERVER_PACKAGES = [
  "@opentelemetry/api",
  "bcryptjs",
  "hono",
  "openid-client",
];
const BUILD_ONLINE = "deno run -A build/build.ts --online";
const SERVE_BUILT = [
  "deno run --unstable-kv --allow-net=127.0.0.1 --allow-env",
  "--allow-read=dist,data,node_modules --allow-write=data",
  "server/main.ts dist data",
].join(" ");
const SERVER_SCRIPTS = {
  "serve": `${BUILD_ONLINE} && ${SERVE_BUILT}`,
  "build:online": BUILD_ONLINE,
  "serve:built": SERVE_BUILT,
};

/** The versions that this checkout is tested with. */
const VERSIONS: Record<string, string> = manifest.devDependencies;

function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function packageFile({ server }: Project): string {
  const packages = [...GAME_PACKAGES, ...server ? SERVER_PACKAGES : []].sort();
  return toJson({
    private: true,
    type: "module",
    scripts: {
      start: "deno run -A --watch=page,public,styles build/start.ts",
      build: "deno run -A build/build.ts",
      check: "deno check",
      ...server ? SERVER_SCRIPTS : {},
    },
    dependencies: Object.fromEntries(
      packages.map((name) => [name, VERSIONS[name]!]),
    ),
    allowScripts: { deno: true },
  });
}

export function denoConfig(): string {
  return toJson({
    imports: Object.fromEntries(
      Object.entries(config.exports).map(([subpath, file]) => [
        config.name + subpath.slice(1),
        `./${LIBRARY_FOLDER}${file.slice(1)}`,
      ]),
    ),
    compilerOptions: config.compilerOptions,
    exclude: ["dist", "data", "vendor"],
    lock: false,
  });
}

export function gitignore({ server }: Project): string {
  return `node_modules/\n/dist/\n${server ? "/data/\n" : ""}`;
}

export function settings({ id, name }: Project): string {
  return `// All that makes this game this game; docs/game_reference.md explains each setting.
// Once people play it, a change to a game's id, palettes, model or drops changes every
// day's puzzle, past days too.
import { definePalette } from "${config.name}";
import type { Settings } from "./rules/types.ts";

const PALETTE = definePalette("Primaries", {
  Red: "#e0102c",
  Yellow: "#ffe000",
  Blue: "#0a38d0",
  Black: "#000000",
  White: "#ffffff",
});

export const SETTINGS: Settings = {
  name: ${JSON.stringify(name)},
  tagline: "Can You Mix It?",
  description: "One target color a day. Match it, drop by drop.",
  // Like "https://example.com/game/". Link previews need it for their picture.
  url: undefined,
  // For another language, see "Translate it" in docs/game.md.
  language: "en",
  // Like "UTC". Without one, a day starts at each player's own midnight.
  timeZone: undefined,
  epoch: "${dayKey(new Date())}",
  tolerance: 1,
  potSize: 50,
  games: [{
    id: ${JSON.stringify(id)},
    label: "Daily",
    palettes: [PALETTE],
    model: "paint",
    drops: { min: 4, max: 11 },
  }],
};
`;
}

export function readme({ name, server }: Project): string {
  const serve =
    "npm run serve   # the game with its server; see docs/server.md\n";
  return `# ${name}

A daily color puzzle. Its name, palettes, mixing model, time zone and first day
are in [settings.ts](settings.ts), its words in [strings.ts](strings.ts), and its
icon is \`public/icon.svg\`.

\`\`\`sh
npm install
npm start       # serves the game, and rebuilds it when a file changes
npm run build   # writes dist/, for any folder of any static host
npm run check   # checks types
${server ? serve : ""}\`\`\`

To publish it, push this folder to the branch \`main\` of a GitHub repository, and in
that repository's settings set the source of Pages to "GitHub Actions".

The build writes \`dist/licenses.txt\`, with the notice of each package that it
bundled. Put other notices, such as a font's, in \`public/licenses.txt\`, and they go
at its top.

[The game's manual](docs/game.md) explains the settings and the code. \`${LIBRARY_FOLDER}/\`
is a copy of the cumi library, version ${config.version}, with
[the library's manual](${LIBRARY_FOLDER}/README.md).
`;
}
