import { fileURLToPath } from 'node:url';
import library from '../../vitest.library.js';
import { sharingProcesses } from '../../vitest.shared.js';
import { compileComponents } from './test/recipes/compile-components.js';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

function project(test, moreAliases = []) {
  // The recipes import the package by name, as a user would.
  const alias = [
    { find: '@patterns/observer/react', replacement: pathOf('src/react.ts') },
    { find: '@patterns/observer', replacement: pathOf('src/index.ts') },
    ...moreAliases,
  ];
  return {
    test: { ...library.test, ...test },
    plugins: [compileComponents],
    // Svelte can mount only in its browser build.
    resolve: { alias, conditions: ['browser'] },
  };
}

const react18 = {
  find: /^react(-dom)?(?=$|\/)/,
  replacement: pathOf('../../apps/react-18/node_modules/react$1'),
};

export default {
  test: {
    projects: [
      ...sharingProcesses(import.meta.dirname, project({ provide: { react: '19' } })),
      project(
        {
          name: 'React 18',
          provide: { react: '18' },
          include: ['test/react/*.test.*', 'test/recipes/search-box.test.js'],
          typecheck: {},
        },
        [react18],
      ),
    ],
  },
};
