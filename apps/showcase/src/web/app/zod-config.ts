import { config } from 'zod';

// Zod would otherwise try `new Function` at its first schema, which the Content-Security-Policy forbids.
config({ jitless: true });
