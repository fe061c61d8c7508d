// npm's oidc-provider on loopback. Whoever is in `account` signs in and consents.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

export const SECRET = "oidc-client_secret";
const KEY = generateKeyPairSync("rsa", { modulusLength: 2048 })
  .privateKey.export({ format: "jwk" });

/** `screen` may give an error code for a token request, from its Authorization header. */
export async function startIssuer(gameUrl, { screen, ...options } = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const provider = new Provider(url, {
    clients: [{
      client_id: "game",
      client_secret: SECRET,
      redirect_uris: [`${gameUrl}/auth/oidc/callback`],
    }],
    ...options,
    pkce: { required: () => true },
    jwks: { keys: [KEY] },
    cookies: { keys: ["for tests"] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
    ttl: {
      AccessToken: 60,
      Grant: 60,
      IdToken: 60,
      Interaction: 60,
      Session: 60,
    },
  });
  const issuer = {
    url,
    account: "first-subject",
    settings: {
      OIDC_ISSUER: url,
      OIDC_CLIENT_ID: "game",
      OIDC_CLIENT_SECRET: SECRET,
      OIDC_LABEL: "Test ID",
    },
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
  const answer = provider.callback();
  server.on("request", async (request, response) => {
    const error = request.url === "/token" &&
      screen?.(request.headers.authorization);
    if (error) {
      response.writeHead(401, { "content-type": "application/json" });
      return response.end(JSON.stringify({ error }));
    }
    if (!request.url.startsWith("/interaction/")) {
      return answer(request, response);
    }
    const accountId = issuer.account;
    const grant = new provider.Grant({ accountId, clientId: "game" });
    grant.addOIDCScope("openid");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
  return issuer;
}
