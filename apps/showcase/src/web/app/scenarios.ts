export const PATTERNS = ['Iterator', 'Strategy', 'Observer'] as const;

export const SCENARIOS = [
  { hash: '#playlist', pattern: 'Iterator', label: 'Playlist' },
  { hash: '#words', pattern: 'Iterator', label: 'Words' },
  { hash: '#contacts', pattern: 'Iterator', label: 'Contacts' },
  { hash: '#shipping', pattern: 'Strategy', label: 'Shipping' },
  { hash: '#fitness', pattern: 'Observer', label: 'Fitness' },
] as const;

export type Scenario = (typeof SCENARIOS)[number];
