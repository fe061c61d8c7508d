// A stand-in for GitHub, after its pages "Authorizing OAuth apps" and
// "Troubleshooting OAuth app access token request errors", and its note on PKCE.
import { createHash } from "node:crypto";
import { standIn } from "./server.ts";

const CLIENT = { id: "github-client", secret: "github-client-secret" };

export function startGitHub() {
  const grants = new Map();
  const tokens = new Map();

  function authorize(query) {
    if (query.get("client_id") !== CLIENT.id) return notFound();
    const back = new URL(query.get("redirect_uri"));
    if (github.user) {
      const code = crypto.randomUUID();
      grants.set(code, { query, user: github.user });
      back.searchParams.set("code", code);
    } else back.searchParams.set("error", "access_denied");
    back.searchParams.set("state", query.get("state"));
    return Response.redirect(back);
  }

  function exchange(form) {
    if (
      form.get("client_id") !== CLIENT.id ||
      form.get("client_secret") !== CLIENT.secret
    ) return { error: "incorrect_client_credentials" };
    const grant = grants.get(form.get("code"));
    grants.delete(form.get("code"));
    const challenge = createHash("sha256")
      .update(form.get("code_verifier") ?? "").digest("base64url");
    if (
      grant?.query.get("code_challenge_method") !== "S256" ||
      grant.query.get("code_challenge") !== challenge
    ) return { error: "bad_verification_code" };
    if (form.get("redirect_uri") !== grant.query.get("redirect_uri")) {
      return { error: "redirect_uri_mismatch" };
    }
    const access_token = `gho_${crypto.randomUUID()}`;
    tokens.set(`Bearer ${access_token}`, grant.user);
    return { access_token, scope: "", token_type: "bearer" };
  }

  const github = standIn(async (request) => {
    const { pathname, searchParams } = new URL(request.url);
    const route = `${request.method} ${pathname}`;
    if (route === "GET /login/oauth/authorize") return authorize(searchParams);
    if (route === "POST /login/oauth/access_token") {
      // A refusal has status 200 too, and JSON must be asked for.
      const answer = exchange(await request.formData());
      return request.headers.get("accept") === "application/json"
        ? Response.json(answer)
        : new Response(new URLSearchParams(answer));
    }
    if (route !== "GET /api/v3/user") return notFound();
    const user = tokens.get(request.headers.get("authorization"));
    return user
      ? Response.json(user)
      : Response.json({ message: "Bad credentials" }, { status: 401 });
  });

  return Object.assign(github, {
    /** Who is signed in there. With no one, access is denied. */
    user: { id: 1, login: "first-login" },
    settings: {
      GITHUB_URL: github.url,
      GITHUB_API_URL: `${github.url}/api/v3`,
      GITHUB_CLIENT_ID: CLIENT.id,
      GITHUB_CLIENT_SECRET: CLIENT.secret,
    },
  });
}

function notFound() {
  return new Response("Not Found", { status: 404 });
}
