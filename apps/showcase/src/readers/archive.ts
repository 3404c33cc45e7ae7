import { asyncSeq, type AsyncSeq } from '@patterns/iterator';
import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { causeOf } from '../causes.js';
import { UserError } from '../errors.js';
import type { Source, Streamed } from './source.js';

const HEAD_BYTES = 16 * 1024;

/** Its `name` is the archive's, and its `size` the unzipped one. */
export interface ArchiveEntry extends Omit<Streamed, 'head'> {
  /** Only ever matched and printed, never opened. */
  readonly path: string;
}

export type ArchivedFile = ArchiveEntry & Streamed;

export function looksLikeZip(head: Buffer): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(head.toString('latin1', 0, 4));
}

/** The files whose paths are wanted. Nothing is unpacked to disk, and the caller sets the limit on their sizes. */
export function filesInArchive(source: Source, isWanted: (path: string) => boolean): AsyncSeq<ArchivedFile> {
  return entriesInArchive(source, isWanted).map(withHead);
}

/** The same, with not a byte of them unzipped yet. */
export function entriesInArchive(
  source: Source,
  isWanted: (path: string) => boolean,
): AsyncSeq<ArchiveEntry> {
  const { name } = source;
  return asyncSeq(async function* () {
    try {
      // Names stay bytes, so that yauzl need not refuse odd ones.
      const options = { autoClose: false, decodeStrings: false };
      const zip = await yauzl.fromRandomAccessReaderPromise(new SourceReader(source), source.size, options);
      for await (const entry of zip.eachEntry()) {
        const path = entry.fileNameRaw.toString();
        if (!isWanted(path)) continue;
        if (entry.isEncrypted()) throw new UserError(`${name} is locked with a password. Unpack it first.`);
        yield { name, path, size: entry.uncompressedSize, bytes: () => unzip(name, zip, entry) };
      }
    } catch (error) {
      throw damaged(name, error);
    }
  });
}

/** yauzl stops an entry that outgrows its declared size, but leaves the checksum to its caller. */
async function* unzip(name: string, zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<Buffer> {
  try {
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('its checksum is wrong');
  } catch (error) {
    throw damaged(name, error);
  }
}

export async function withHead(entry: ArchiveEntry): Promise<ArchivedFile> {
  let head = Buffer.alloc(0);
  for await (const chunk of entry.bytes()) {
    head = Buffer.concat([head, chunk]);
    if (head.length >= HEAD_BYTES) break;
  }
  return { ...entry, head };
}

function damaged(name: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const cause = causeOf(error);
  if (cause.startsWith('unsupported compression'))
    return new UserError(`${name} has an ${cause}. Unpack it first.`);
  const problem = cause.startsWith('End of central directory') ? 'cut short' : `damaged (${cause})`;
  return new UserError(`${name} is a zip archive that is ${problem}. Export it again.`, { cause: error });
}

/** Lets yauzl read a `Source`, which may be standard input and have no path. */
class SourceReader extends yauzl.RandomAccessReader {
  readonly #source: Source;

  constructor(source: Source) {
    super();
    this.#source = source;
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.#source.bytes(start, end), { objectMode: false });
  }
}
