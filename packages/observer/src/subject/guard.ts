/** The options of a `Subject` or an `Emitter`. */
export interface SubjectOptions {
  /** Receives what observers throw, and what async observers reject with, in place of the notifier. */
  onError?: ((error: unknown) => void) | undefined;
}

/** Applies `once`, `signal` and `onError` to `call`. A plain subscription pays for none of them. */
export function guard<T>(
  call: (value: T) => unknown,
  end: () => void,
  signal: AbortSignal | undefined,
  once: boolean | undefined,
  onError: SubjectOptions['onError'],
): (value: T) => unknown {
  if (!(once || signal || onError)) return call;
  return (value) => {
    // An abort listener that runs before ours may notify.
    if (signal?.aborted) return;
    if (once) end();
    if (!onError) return call(value);
    try {
      const result = call(value) as Partial<PromiseLike<unknown>> | undefined;
      return result?.then && new Promise((resolve) => resolve(result)).catch(onError);
    } catch (error) {
      onError(error);
    }
  };
}
