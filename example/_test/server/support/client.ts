import { assert, assertEquals } from "@std/assert";

export const PASSWORD = "correct horse";

/** A browser without pages: it keeps cookies, and follows no redirect by itself. */
export class Client {
  cookies = new Map();
  /** A `Deno.HttpClient`, for a certificate or an address of its own. */
  http = undefined;

  constructor(url) {
    this.url = url;
  }

  /** Another client that holds the same cookies. */
  copy(url = this.url) {
    return Object.assign(new Client(url), { cookies: new Map(this.cookies) });
  }

  async send(method, path, body, headers = {}) {
    const url = new URL(path, this.url);
    assertEquals(url.hostname, "127.0.0.1");
    const response = await fetch(url, {
      method,
      redirect: "manual",
      client: this.http,
      body: body?.constructor === Object ? JSON.stringify(body) : body,
      headers: {
        "content-type": "application/json",
        cookie: [...this.cookies].map((pair) => pair.join("=")).join("; "),
        ...headers,
      },
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (!value || /Max-Age=0/.test(line)) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    const bytes = await response.bytes();
    const text = new TextDecoder().decode(bytes);
    const isJson = response.headers.get("content-type")?.includes("/json");
    const { status, headers: received } = response;
    const json = isJson ? JSON.parse(text) : undefined;
    return { status, headers: received, bytes, text, json };
  }

  get(path, headers) {
    return this.send("GET", path, undefined, headers);
  }

  post(path, body, headers) {
    return this.send("POST", path, body, headers);
  }

  signUp(name, password = PASSWORD) {
    return this.post("/api/sign-up", { name, password });
  }

  signIn(name, password = PASSWORD) {
    return this.post("/api/sign-in", { name, password });
  }

  async me() {
    return (await this.get("/api/me")).json;
  }
}

/** Checks an answer's status, that it names the cause, and its code if one is given. */
export async function assertRefused(answer, status, cause, code = undefined) {
  const { status: actual, json, text } = await answer;
  assertEquals(actual, status, text);
  assert((json?.error ?? text).includes(cause), text);
  if (json) assert(json.code, text);
  if (code) assertEquals(json.code, code);
}
