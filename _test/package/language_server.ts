// Just enough of the Language Server Protocol to ask what an editor would show.
import { spawn } from "node:child_process";
import { once } from "node:events";

async function* messagesIn(stream) {
  let unread = Buffer.alloc(0);
  for await (const chunk of stream) {
    unread = Buffer.concat([unread, chunk]);
    while (unread.includes("\r\n\r\n")) {
      const start = unread.indexOf("\r\n\r\n") + 4;
      const [length] = unread.toString("ascii", 0, start).match(/\d+/);
      const end = start + Number(length);
      if (unread.length < end) break;
      yield JSON.parse(unread.toString("utf8", start, end));
      unread = unread.subarray(end);
    }
  }
}

/** Starts a server, and gives `work` the functions `request` and `notify`. */
export async function withLanguageServer([command, ...args], cwd, work) {
  const server = spawn(command, args, {
    cwd,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const ended = once(server, "close");
  const messages = messagesIn(server.stdout);
  let lastId = 0;

  function send(message) {
    const json = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(
      `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`,
    );
  }

  async function request(method, params) {
    send({ id: ++lastId, method, params });
    while (true) {
      const { value: message, done } = await messages.next();
      if (done) throw new Error(`The server ended during ${method}`);
      if (message.error) throw new Error(message.error.message);
      if (!message.method) return message.result;
      // The server has requests of its own, and waits for the answers.
      if ("id" in message) send({ id: message.id, result: null });
    }
  }

  try {
    await work({
      request,
      notify: (method, params) => send({ method, params }),
    });
  } finally {
    send({ method: "exit" });
    server.stdin.end();
    await Array.fromAsync(messages);
    await ended;
  }
}
