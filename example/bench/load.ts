// A load on loopback. `fetch` would cost more than the servers that it measures, so
// requests are written out beforehand and sent on bare sockets.

export const CONNECTIONS = 32;

export function toRequest(
  path: string,
  post?: { body: string; cookie: string },
): Uint8Array {
  const lines = [
    `${post ? "POST" : "GET"} ${path} HTTP/1.1`,
    "host: 127.0.0.1",
  ];
  if (post) {
    lines.push(
      "content-type: application/json",
      `content-length: ${new TextEncoder().encode(post.body).length}`,
      `cookie: ${post.cookie}`,
    );
  }
  return new TextEncoder().encode(
    [...lines, "", post?.body ?? ""].join("\r\n"),
  );
}

/** Does each task once, so many at a time, and gives how many were done a second. */
export async function rateOf<T>(
  tasks: T[],
  work: (task: T, lane: number) => Promise<unknown>,
): Promise<number> {
  const waiting = tasks.values();
  const start = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, async (_, lane) => {
    for (const task of waiting) await work(task, lane);
  }));
  return tasks.length / (performance.now() - start) * 1000;
}

/** Requests a second. Any answer of another status ends the benchmark. */
export async function requestRate(
  url: string,
  requests: Uint8Array[],
  status: number,
): Promise<number> {
  const port = Number(new URL(url).port);
  const lanes = await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => ({
      socket: await Deno.connect({ hostname: "127.0.0.1", port }),
      buffer: new Uint8Array(16_384),
    })),
  );
  try {
    return await rateOf(requests, async (request, lane) => {
      const { socket, buffer } = lanes[lane]!;
      await socket.write(request);
      const answer = await readAnswer(socket, buffer);
      if (!answer.startsWith(`HTTP/1.1 ${status}`)) throw new Error(answer);
    });
  } finally {
    for (const { socket } of lanes) socket.close();
  }
}

const decoder = new TextDecoder();

/** Every answer here is ASCII, so its characters count its bytes. */
async function readAnswer(socket: Deno.Conn, buffer: Uint8Array) {
  let text = "";
  while (true) {
    const count = await socket.read(buffer);
    if (count === null) throw new Error("The server closed the connection");
    text += decoder.decode(buffer.subarray(0, count));
    const headEnd = text.indexOf("\r\n\r\n");
    const bodyLength = Number(/content-length: (\d+)/.exec(text)?.[1]);
    if (headEnd >= 0 && text.length >= headEnd + 4 + bodyLength) return text;
  }
}
