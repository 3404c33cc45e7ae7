/** Thrown by a second pass over a source that is its own iterator, such as a generator object. */
export class SpentSourceError extends Error {
  override readonly name = 'SpentSourceError';

  constructor() {
    super('An iterator serves one link. For more, give a function that makes one.');
  }
}
