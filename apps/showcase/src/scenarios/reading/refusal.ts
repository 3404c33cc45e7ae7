import { UserError } from '../../errors.js';
import type { Notice } from './notice.js';

/** A file that is read once a question is answered, or by another scenario. */
export class Refusal extends UserError {
  override name = 'Refusal';
  readonly notice: Notice;

  constructor(notice: Notice) {
    super(notice.problem);
    this.notice = notice;
  }
}
