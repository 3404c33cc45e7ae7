import { markHandled } from '../async/rejections.js';
import { Task } from '../async/task.js';
import { mustBe } from '../checks.js';
import { DONE, type Link } from '../chain/link.js';
import type { Driver } from '../chain/recipe.js';
import type { AbortOptions, Awaitable } from '../types.js';
import type { PagePlace, Place } from './checkpoint.js';
import { RepeatedTokenError } from './repeated-token-error.js';
import { keepToken, type KeptToken } from './token.js';
import type { Page, PaginateOptions } from './types.js';

export type FetchPage<T, Token> = (
  token: Token | undefined,
  options: AbortOptions,
) => Awaitable<Page<T, Token>>;

/** The checked arguments of `paginate`. */
export interface Listing<T, Token> {
  readonly fetchPage: FetchPage<T, Token>;
  readonly firstToken: KeptToken;
  readonly from: Place;
  readonly onRepeat: NonNullable<PaginateOptions['onRepeat']>;
}

export interface FetchedPage<T> {
  /** Without those that `at` says to skip. */
  readonly items: readonly T[];
  readonly at: PagePlace;
  /** Where to resume once all its items are done with. */
  readonly after: Place;
}

/** Fetches one page for each pull. */
export function readPages<T, Token>(listing: Listing<T, Token>, driver: Driver): Link<FetchedPage<T>> {
  const { fetchPage, firstToken, onRepeat } = listing;
  const seenTokens = new Set<string>();
  let upcoming = listing.from;
  /** Thrown after the items of the page that caused it. */
  let failure: Error | undefined;
  let fetching: Task | undefined;

  function remember({ json }: KeptToken): void {
    if (json !== undefined && onRepeat !== 'continue') seenTokens.add(json);
  }

  function placeAfter(page: Page<T, Token>, at: PagePlace): Place {
    const misnamed = misnamedTokenOf(page);
    if (misnamed !== undefined) {
      const advice = `Return { items, next: ${misnamed} }, or next: null to end the listing.`;
      return failAfter(page, at, new TypeError(`A page has ${misnamed} but no next. ${advice}`));
    }
    if (page.next === undefined || page.next === null || page.next === '') return 'end';
    const token = keepToken(page.next);
    const isRepeat = token.json !== undefined && seenTokens.has(token.json);
    if (!isRepeat) return { token, skip: 0 };
    return onRepeat === 'stop' ? 'end' : failAfter(page, at, new RepeatedTokenError(page.next));
  }

  /** Resuming must not pass over the bad token: it asks this page again, for a better one. */
  function failAfter(page: Page<T, Token>, at: PagePlace, error: Error): Place {
    failure = error;
    return { token: at.token, skip: Math.max(page.items.length, at.skip) };
  }

  remember(firstToken);
  const places: Link<PagePlace> = {
    pull() {
      if (failure) throw failure;
      return upcoming === 'end' ? DONE : upcoming;
    },
    close() {
      fetching?.abort();
      return DONE;
    },
  };

  return driver.apply<PagePlace, FetchedPage<T>, Page<T, Token>>(places, {
    callback({ token }) {
      remember(token);
      fetching = new Task();
      return fetchPage((token.read() as Token | null) ?? undefined, fetching.options);
    },
    use(page, at) {
      fetching = undefined;
      checkPage(page);
      markHandled(page.items);
      upcoming = placeAfter(page, at);
      return { items: page.items.slice(at.skip), at, after: upcoming };
    },
    discard: (page) => markHandled(page.items),
  });
}

function checkPage(page: Partial<Page<unknown, unknown>> | undefined): void {
  if (!Array.isArray(page?.items)) throw new TypeError(mustBe("A page's items", 'an array', page?.items));
}

const TOKEN_NAME = /^next(cursor|token|pagetoken)$/i;

/** A service's reply that is passed on as it came would otherwise read as the last page. */
function misnamedTokenOf(page: object): string | undefined {
  if ('next' in page) return undefined;
  const fields = page as Record<string, unknown>;
  return Object.keys(page).find((name) => TOKEN_NAME.test(name.replaceAll('_', '')) && Boolean(fields[name]));
}
