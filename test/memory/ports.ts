// The engine's ports on plain data. Whatever a rule has no business with is missing, and fails if it is used.
import { hash } from "node:crypto";
import type { Ports } from "../../src/engine/ports";
import { wallTime } from "../../src/local/google/wall-clock";
import { sheetsInMemory } from "./sheets";

export function emptyState() {
  return {
    tabs: [],
    properties: new Map(),
    cache: new Map(),
    files: new Map(),
    triggers: [],
    mail: [],
    web: {},
  };
}

function driveInMemory(files) {
  function create(content = null) {
    const id = `file-${files.size + 1}`;
    files.set(id, content);
    return { id, url: `https://drive.example/d/${id}` };
  }
  return {
    documents: {
      exists: (id) => files.has(id),
      find: () => null,
      rename: () => {},
      createFolder: () => create(),
      createTemplate: (name, folder, blocks) => create(blocks),
      readTemplate: (id) => files.get(id),
      wasEdited: () => false,
      fileLetter: () => ({ pdf: create() }),
    },
    others: {
      create: () => create([]),
      open: (id) => sheetsInMemory(files.get(id), { reads: 0, writes: 0 }),
      copy: () => create(),
      bin: () => {},
      letView: () => {},
    },
  };
}

function cacheInMemory(entries, now) {
  return {
    getAll: (keys) =>
      Object.fromEntries(
        keys.filter((key) => entries.get(key)?.until > now).map((key) => [key, entries.get(key).value]),
      ),
    putAll(values, seconds) {
      if (Object.values(values).some((value) => Buffer.byteLength(value) > 100_000)) return;
      for (const [key, value] of Object.entries(values))
        entries.set(key, { value, until: now + seconds * 1000 });
    },
  };
}

function fetched({ status, body } = { status: 0, body: "" }) {
  try {
    return status === 200 ? { status, json: JSON.parse(body) } : { status };
  } catch {
    return { status: 0 };
  }
}

export function portsInMemory({ tabs, properties, cache, files, triggers, mail, web }, now, usage): Ports {
  return {
    ...driveInMemory(files),
    sheets: sheetsInMemory(tabs, usage),
    properties: {
      get: (key) => properties.get(key) ?? null,
      set: (key, value) => properties.set(key, value),
      setAll: (values) => Object.entries(values).forEach(([key, value]) => properties.set(key, value)),
      forget: (key) => properties.delete(key),
      keys: () => [...properties.keys()],
    },
    cache: cacheInMemory(cache, now),
    lock: { holding: (work) => work() },
    signer: { sign: (text) => hash("sha256", text, "base64url") },
    clock: { milliseconds: () => now, now: (zone) => wallTime(now, zone) },
    mail: {
      remainingToday: () => 100,
      send(email, atLastMoment) {
        atLastMoment();
        mail.push(email);
      },
    },
    triggers: {
      mine: () => triggers,
      install: () => (triggers.push("morning", "outbox"), { morning: "morning", outbox: "outbox" }),
    },
    web: { get: (address) => fetched(web[Object.keys(web).find((start) => address.startsWith(start))]) },
  };
}
