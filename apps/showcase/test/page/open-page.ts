import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import type { FileSlot } from '../../src/web/files/file-model.js';
import type { Answers } from '../../src/web/files/upload.js';
import type { Lesson } from '../../src/web/lesson/lesson.js';
import { fixture, scratchFolder } from '../harness.js';
import { serverInProcess } from './server.js';

/**
 * Runs a model of the page in Node, with a server and a browser's storage of its own. Each tab and each reload
 * gets new copies of the page's modules, so `start` must import the model itself:
 *
 *     const { model, reload } = await openPage(async () => {
 *       const { model } = await import('../../src/web/words/model.js');
 *       return model;
 *     });
 */
export async function openPage<Model>(
  start: () => Promise<Model>,
  { db = join(scratchFolder(), 'history.db') } = {},
) {
  const server = serverInProcess(db);
  vi.stubGlobal('fetch', server.fetch);
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('structuredClone', cloneWithFiles);
  onTestFinished(() => void vi.unstubAllGlobals());
  const openTab = () => newTab(start);
  return { server, db, openTab, ...(await openTab()) };
}

interface Tab<Model> {
  readonly model: Model;
  readonly workStore: (typeof import('../../src/web/kept/store.js'))['workStore'];
  /** Waits for the page to ask for a confirmation, answers it, and gives its words. */
  readonly confirm: (isSure: boolean) => Promise<string>;
  /** From then on the tab sends, hears and stores nothing. */
  readonly close: () => void;
  readonly reload: () => Promise<Tab<Model>>;
}

async function newTab<Model>(start: () => Promise<Model>): Promise<Tab<Model>> {
  const closing = new AbortController();
  const close = () => closing.abort();
  onTestFinished(close);
  vi.resetModules();
  cutOffAt(closing.signal);

  const { workStore } = await import('../../src/web/kept/store.js');
  const { asked } = await import('../../src/web/ui/confirm.js');
  await workStore.open();
  return {
    model: await start(),
    workStore,
    close,
    async confirm(isSure) {
      const question = await until(() => asked.get());
      question.answer(isSure);
      return `${question.title} ${question.detail}`;
    },
    reload() {
      close();
      return newTab(start);
    },
  };
}

/** A model cannot be stopped, so the tab that is about to open loses its server and its storage instead. */
function cutOffAt(closed: AbortSignal) {
  vi.doMock('../../src/web/request.js', async (original) => {
    const real = await original<typeof import('../../src/web/request.js')>();
    const silence = () => (closed.aborted ? new Promise<never>(() => undefined) : undefined);
    const requestJson: typeof real.requestJson = (...call) =>
      silence() ?? real.requestJson(...call).finally(silence);
    return { ...real, requestJson };
  });

  const opening = vi.spyOn(indexedDB, 'open').mockImplementation((...call) => {
    opening.mockRestore();
    const request = indexedDB.open(...call);
    request.addEventListener('success', () => closed.addEventListener('abort', () => request.result.close()));
    return request;
  });
}

const nodeClone = structuredClone;

/** Node 20's own `structuredClone` makes a Blob of a File. */
function cloneWithFiles(value: unknown): unknown {
  if (value instanceof File) return new File([value], value.name, value);
  if (Array.isArray(value)) return value.map(cloneWithFiles);
  if (value?.constructor !== Object) return nodeClone(value);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, cloneWithFiles(each)]));
}

/** A guard against hangs, not a measure of speed. */
const WAITING = { timeout: 30_000, interval: 5 };

/** Waits for `get` to give something, and gives it. */
export const until = <T>(get: () => T) => vi.waitUntil(get, WAITING);

/** Asserts on a value once it has caught up. */
export const eventually = <T>(get: () => T) => expect.poll(get, WAITING);

export const fileOf = (name: string, content: string | Uint8Array) => new File([Buffer.from(content)], name);

export const fixtureFile = (path: string) => fileOf(basename(path), readFileSync(fixture(path)));

/** Waits until no file is being read into `slot`. */
export const whenRead = (slot: FileSlot) => until(() => !slot.reading.get());

/** Opens a file, and waits until it is loaded or refused. */
export async function read(slot: FileSlot, file: File, answers?: Answers) {
  slot.open(file, answers);
  await whenRead(slot);
}

/** The steps that are ticked, counting from 1. */
export const ticked = ({ steps, done }: Lesson) =>
  Object.keys(steps).flatMap((step, index) => (done.get().includes(step) ? [index + 1] : []));

/** Puts timeouts and intervals on a clock that the test moves, until it ends. */
export function useFakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
}
