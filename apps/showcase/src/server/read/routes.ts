import { Hono, type Context } from 'hono';
import * as z from 'zod';
import { inCommandWords } from '../../cli/shell/command-words.js';
import { UserError } from '../../errors.js';
import type { Limit } from '../../readers/limits.js';
import { withSource } from '../../readers/source.js';
import type { Notice } from '../../scenarios/reading/notice.js';
import type { Reading } from '../../scenarios/reading/reading.js';
import { Refusal } from '../../scenarios/reading/refusal.js';
import { valid } from '../valid.js';
import { takeWeights } from './attached-weights.js';
import { checkCount, checkLikelyCount } from './capacity.js';
import { KINDS, type Kind } from './kinds.js';
import { readOptionsOf } from './options.js';
import { replyBody } from './reply.js';

const uploadSchema = z.object({
  /** Only ever printed, in messages. */
  name: z.string().min(1).max(1000),
  /** Asks whether a file of this size, which begins as the body does, would be taken. Nothing is read. */
  'check-size': z.string().regex(/^\d+$/).optional(),
  /** Refuses a file that is read well enough, but is more than the page holds. */
  capacity: z.literal('page').optional(),
  weights: z.literal('first-line').optional(),
});

export function readRoutes(): Hono {
  const routes = new Hono();
  for (const [name, kind] of Object.entries(KINDS)) routes.post(`/${name}`, (context) => read(context, kind));
  return routes;
}

/** A file that the reader refuses is still a request that worked: the refusal, often a question, is its answer. */
async function read(context: Context, kind: Kind): Promise<Response> {
  const { req } = context;
  const { fields } = kind;
  const { name, 'check-size': sizeToCheck, weights: attached, ...query } = valid(uploadSchema, req.query());
  const capacity = query.capacity && kind.capacity;
  const size = Number(sizeToCheck ?? req.header('content-length') ?? 0);
  const notices: Notice[] = [];
  const reading: Reading[] = [];
  try {
    const options = readOptionsOf(req.query(), {
      warn: (problem, question) => notices.push({ problem, question }),
      onRead: (read) => reading.push(read),
    });
    const body = chunksOf(req.raw);
    const { weights, file } = attached ? await takeWeights(body) : { weights: undefined, file: body };
    const content = await withSource(
      { name, stream: file },
      (source) => {
        if (sizeToCheck === undefined) return kind.read(source, { ...options, weights });
        if (capacity) checkLikelyCount(capacity, source, size);
        return Promise.resolve(null);
      },
      {
        limitFor: (head) => noneIfOver(kind.limitFor(head), size),
        onProgress: () => {
          // Gigabytes take minutes, which nobody needs once the page has cancelled or the server is stopping.
          if (req.raw.signal.aborted) throw new UserError(`Reading ${name} was cancelled.`);
        },
      },
    );
    if (capacity && Array.isArray(content)) checkCount(capacity, name, content.length);
    const warnings = notices.map((notice) => inCommandWords(notice));
    const reply = { content, warnings, notices, reading, fields };
    return context.body(replyBody(reply, name, kind.capacity?.command), 200, {
      'content-type': 'application/json',
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const notice: Notice = error instanceof Refusal ? error.notice : { problem: error.message };
    const people = notice.question?.field === 'person' ? notice.question.choices : undefined;
    return context.json({ refusal: inCommandWords(notice), notice, people, fields });
  }
}

/** A file announced as too large is refused at its first bytes, not after it has filled the limit. */
function noneIfOver(limit: Limit, size: number): Limit {
  return size > limit.most ? { ...limit, most: 0 } : limit;
}

/** Leaving early does not cancel the body, which would close the connection before the refusal is sent. */
async function* chunksOf({ body }: Request): AsyncGenerator<Uint8Array> {
  if (body) yield* body.values({ preventCancel: true });
}
