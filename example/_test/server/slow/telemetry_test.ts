import { assert, assertEquals } from "@std/assert";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { Client, PASSWORD } from "../support/client.ts";
import { startGitHub } from "../support/github.ts";
import {
  answerTo,
  GAME,
  RESULTS,
  TODAY,
} from "../../../_tools/server_players.ts";
import {
  launch,
  serverArguments,
  temporaryFolder,
} from "../../../_tools/server_process.ts";
import { standIn } from "../support/server.ts";

function labelsOf({ attributes }) {
  return attributes.map(({ key, value }) => `${key}=${value.stringValue}`)
    .sort().join(" ");
}

describe("an OpenTelemetry collector", () => {
  it("gets spans and counts of results and sign-ins, and no secret", async () => {
    const exported = [];
    await using collector = standIn(async (request) => {
      exported.push(await request.json());
      return Response.json({});
    });
    await using github = startGitHub();
    using folder = temporaryFolder();
    await using server = await launch(serverArguments(folder.path), {
      ...github.settings,
      OTEL_DENO: "true",
      OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
      OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    });
    const ada = new Client(server.url);
    await ada.signIn("ada");
    await ada.signUp("ada");
    for (const times of [1, 1, 2, 0]) {
      await ada.post(RESULTS, { recipe: answerTo(TODAY, times) });
    }
    const follow = async (url) => (await ada.get(url)).headers.get("location");
    const callback = await follow(await follow("/auth/github"));
    await follow(callback);
    await server.stop("SIGTERM");

    const expected = {
      "game.sign_ins": {
        "method=password outcome=refused": 1,
        "method=password outcome=signed_up": 1,
        "method=github outcome=signed_up": 1,
      },
      "game.results": {
        [`game=${GAME.id} outcome=ranked`]: 1,
        [`game=${GAME.id} outcome=repeated`]: 2,
        [`game=${GAME.id} outcome=refused`]: 1,
      },
    };
    const spans = exported.flatMap((batch) => batch.resourceSpans ?? [])
      .flatMap(({ scopeSpans }) => scopeSpans).flatMap(({ spans }) => spans);
    const metrics = exported.flatMap((batch) => batch.resourceMetrics ?? [])
      .flatMap(({ scopeMetrics }) => scopeMetrics).flatMap(({ metrics }) =>
        metrics
      );
    for (const name of ["sign_in", "result"]) {
      const counts = {};
      for (const span of spans.filter((span) => span.name === name)) {
        counts[labelsOf(span)] = (counts[labelsOf(span)] ?? 0) + 1;
        // A callback's request has no span to be part of.
        const parent = spans.find(({ spanId }) => spanId === span.parentSpanId);
        if (labelsOf(span).includes("github")) assert(!span.parentSpanId);
        else assertEquals(parent.name, "POST");
      }
      assertEquals(counts, expected[`game.${name}s`]);
      const { dataPoints } = metrics.findLast((metric) =>
        metric.name === `game.${name}s`
      ).sum;
      assertEquals(
        Object.fromEntries(
          dataPoints.map((point) => [labelsOf(point), point.asDouble]),
        ),
        counts,
      );
    }
    for (
      const secret of [
        PASSWORD,
        "gho_",
        ...new URL(callback).searchParams.values(),
        ada.cookies.get("access"),
        github.settings.GITHUB_CLIENT_SECRET,
      ]
    ) assert(!JSON.stringify(exported).includes(secret), secret);
  });
});
