import { posix } from 'node:path';
import { entriesInArchive, withHead, type ArchiveEntry } from '../archive.js';
import { ENTRY_LIMIT, TEXT_LIMIT } from '../limits.js';
import type { Source } from '../source.js';
import { xmlEncoding } from '../text/encoding.js';
import { decode } from '../text/text.js';
import { readXml, type XmlVisitor } from '../text/xml.js';
import { checkLimit, damaged } from './faults.js';

/** How one part points to another. */
export interface Relationship {
  /** The last word of its type's URI: `worksheet`, `styles`. */
  readonly type: string;
  readonly path: string;
}

/** The XML files inside an `.xlsx`. One that is never read costs nothing, whatever its size. */
export class Parts {
  readonly name: string;
  /** By path in lower case, since programs differ in how they spell one. */
  readonly #entries: ReadonlyMap<string, ArchiveEntry>;
  #unzippedBytes = 0;

  static async open(source: Source): Promise<Parts> {
    const entries = new Map<string, ArchiveEntry>();
    for await (const entry of entriesInArchive(source, () => true)) {
      entries.set(entry.path.toLowerCase(), entry);
      checkLimit(source.name, entries.size, ENTRY_LIMIT, 'parts');
    }
    return new Parts(source.name, entries);
  }

  private constructor(name: string, entries: ReadonlyMap<string, ArchiveEntry>) {
    this.name = name;
    this.#entries = entries;
  }

  get paths(): string[] {
    return [...this.#entries.keys()];
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  /** Reads a part to its end, which also proves its size and its checksum. All that are read so share one limit. */
  async read(path: string, visitor: XmlVisitor): Promise<void> {
    this.#unzippedBytes += this.#entry(path).size;
    checkLimit(this.name, this.#unzippedBytes, TEXT_LIMIT, 'unzipped');
    await this.readStart(path, visitor);
  }

  /** Reads a part of any size, so the visitor must say when it has seen enough. */
  async readStart(path: string, visitor: XmlVisitor): Promise<void> {
    const name = `${this.name}/${path}`;
    const part = await withHead(this.#entry(path));
    await readXml(name, decode(part.bytes(), xmlEncoding(name, part.head)), visitor);
  }

  /** Those of the part at `path`, by id. The archive's own are at the path ''. */
  async relationshipsOf(path: string): Promise<Map<string, Relationship>> {
    const { dir, base } = posix.parse(path);
    const listPath = posix.join(dir, '_rels', `${base}.rels`);
    const relationships = new Map<string, Relationship>();
    if (!this.has(listPath)) return relationships;

    await this.read(listPath, {
      open: (elements, attribute) => {
        if (elements.at(-1) !== 'Relationship') return;
        relationships.set(attribute('Id') ?? '', {
          type: posix.basename(attribute('Type') ?? ''),
          path: posix.resolve('/', dir, attribute('Target') ?? '').slice(1),
        });
        checkLimit(this.name, relationships.size, ENTRY_LIMIT, 'parts');
      },
    });
    return relationships;
  }

  #entry(path: string): ArchiveEntry {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) throw damaged(this.name, 'a part is missing');
    return entry;
  }
}
