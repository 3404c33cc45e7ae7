import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { findExamples, needsRedis } from './find-examples.js';
import { COMPILER, run, save } from './scratch.js';

const examples = (await findExamples()).map((example) => ({ ...example, path: save(example.code) }));
const program = ts.createProgram(
  examples.map(({ path }) => path),
  COMPILER,
);

it.each(examples.map((example) => [example.where, example] as const))(
  '%s compiles and does what it says',
  async (_, { code, path }) => {
    const file = program.getSourceFile(path);
    const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
    // Those are run by `npm run test:redis`.
    if (!needsRedis(code)) await run(code);
  },
);

describe('the check itself', () => {
  it('finds examples in pages and in comments', () => {
    expect(new Set(examples.map(({ where }) => /\.(\w+):/.exec(where)?.[1]))).toEqual(new Set(['md', 'ts']));
  });

  it.each([
    ['1 + 1; // => 3', /strictly/],
    ['1 + 1; // throws RangeError', /Missing expected exception/],
    ['await Promise.reject(new TypeError()); // throws RangeError', /TypeError/],
    ['if (false) 1; // => 1', /never reached/],
    ['const two = 2; // => 2', /must follow an expression/],
  ])('fails %s', async (code, message) => {
    await expect(async () => run(code)).rejects.toThrow(message);
  });
});
