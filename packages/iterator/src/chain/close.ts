import { DONE, PENDING, linkOver, type Failure, type Halt, type Link } from './link.js';

type Closable = Pick<Link<unknown>, 'close'>;

/** Closes a link, or asks whether it has finished closing, and hands an error to `onError`. */
export function tryClose(link: Closable, onError: (error: unknown) => void): Halt {
  try {
    return link.close();
  } catch (error) {
    onError(error);
  }
  try {
    return link.close(); // It may have other sources that are still closing.
  } catch {
    return DONE; // A link throws once, so this is a stack overflow, and asking again would never end.
  }
}

/**
 * Makes the `close` of a link that holds several others. Its first call closes them all, even if some throw, and
 * only the first error is thrown. Later calls ask about one unfinished link at a time, so waiting for many is linear.
 */
export function closerOf(held: () => readonly Closable[]): () => Halt {
  /** Last first. Unset until the first call. */
  let unfinished: Closable[] | undefined;
  let failure: Failure | undefined;
  let hasThrown = false;

  function isClosed(link: Closable): boolean {
    const state = tryClose(link, (error) => {
      failure ??= { error };
    });
    return state === DONE;
  }

  return () => {
    unfinished ??= held()
      .filter((link) => !isClosed(link))
      .reverse();
    for (let link = unfinished.at(-1); link && isClosed(link); link = unfinished.at(-1)) unfinished.pop();

    if (failure && !hasThrown) {
      hasThrown = true;
      throw failure.error;
    }
    return unfinished.length > 0 ? PENDING : DONE;
  };
}

/** For a link that can end while its sources are still open: closes them before it answers DONE. */
export function closeOnEnd<T>(link: Link<T>): Link<T> {
  let ended = false;
  return linkOver(link, () => {
    if (!ended) {
      const item = link.pull();
      if (item !== DONE) return item;
      ended = true;
    }
    return link.close();
  });
}

/** A link with no more items to give: pulling it closes `source`. */
export function cutOff<T>(source: Link<unknown>): Link<T> {
  return linkOver<T>(source, () => source.close());
}

/** For closing because of an error, which wins over any error from closing, as in `for…of`. */
export function closeQuietly(link: Link<unknown>): void {
  try {
    link.close();
  } catch {
    // The earlier error is the one to report.
  }
}
