import library from '../../vitest.library.js';
import { sharingProcesses } from '../../vitest.shared.js';

export default { test: { projects: sharingProcesses(import.meta.dirname, library) } };
