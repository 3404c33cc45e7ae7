import type { Link } from '../chain/link.js';
import type { Driver } from '../chain/recipe.js';
import { openNested } from '../chain/source.js';
import type { Stage } from '../chain/stage.js';
import { shortcutFor } from './shortcuts.js';
import { StageLink } from './stages.js';

export const syncDriver: Driver = {
  stopped: false,
  apply<T, U, R>(source: Link<T>, stage: Stage<T, U, R>): Link<U> {
    if (source instanceof StageLink) return source.append(stage);
    return shortcutFor(source, stage) ?? new StageLink(source).append(stage);
  },
  open: openNested,
};
