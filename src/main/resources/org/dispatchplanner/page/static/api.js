// Requests to the planner, each with the token from the page's address.

import { el } from "./dom.js";

export const token = new URLSearchParams(location.search).get("token") ?? "";

async function request(path, query, body) {
  const response = await fetch(`/api/${path}?${new URLSearchParams(query)}`, {
    method: body === undefined ? "GET" : "POST",
    headers: { "X-Dispatch-Token": token },
    body: body === undefined || body instanceof Blob ? body : JSON.stringify(body),
  }).catch(() => {
    throw new Error("The planner does not answer. If its window was closed, start it again");
  });
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({ errors: [response.statusText] }));
    throw new Error(refusal.errors.join("\n"));
  }
  return response;
}

export const get = async (path, query = {}) => (await request(path, query)).json();

export const post = async (path, body, query = {}) => (await request(path, query, body)).json();

export async function download(name, path, query, body) {
  const address = URL.createObjectURL(await (await request(path, query, body)).blob());
  el("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
