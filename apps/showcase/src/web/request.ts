/** Twice as long as the server waits for a locked history. */
export const TIME_LIMIT_MS = 20_000;

/** Calls the page's own server. Every failure but an abort is an Error whose message can be shown as it is. */
export async function requestJson<T>(path: string, init: RequestInit = {}, limitMs?: number): Promise<T> {
  const givenUp = new AbortController();
  const signal = init.signal ? AbortSignal.any([init.signal, givenUp.signal]) : givenUp.signal;
  const unanswered = (cause: unknown): never => {
    signal.throwIfAborted();
    throw new Error('The server does not answer. Is "patterns serve" still running?', { cause });
  };
  const exchange = async (): Promise<T> => {
    const response = await fetch(path, { ...init, signal }).catch(unanswered);
    const body: unknown = await response.json().catch(unanswered);
    if (!response.ok) throw new Error((body as { error: string }).error);
    return body as T;
  };
  return withTimeLimit(exchange(), limitMs).finally(() => givenUp.abort());
}

export function withTimeLimit<T>(answer: Promise<T>, limitMs = TIME_LIMIT_MS): Promise<T> {
  const problem = `The server gave no answer in ${Math.round(limitMs / 1000)} s. Is "patterns serve" paused or busy?`;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(problem)), limitMs);
    void answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
