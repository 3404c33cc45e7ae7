/** Marks a SQLite file as ours: "PTRN". */
export const APPLICATION_ID = 0x5054524e;

/**
 * Entry n takes a file from format n to n + 1, and `user_version` records how many have run.
 * A released entry never changes: add one, and keep a file of the old format among the fixtures.
 */
export const MIGRATIONS: readonly (readonly string[])[] = [
  [
    `CREATE TABLE days (
      person TEXT NOT NULL,
      date TEXT NOT NULL,
      steps INTEGER NOT NULL,
      active_minutes REAL,
      calories REAL,
      goal INTEGER NOT NULL,
      PRIMARY KEY (person, date)
    ) STRICT, WITHOUT ROWID`,
    `CREATE TABLE bookmarks (
      playlist TEXT PRIMARY KEY,
      fingerprint TEXT NOT NULL,
      play_order TEXT NOT NULL,
      seed TEXT,
      position INTEGER NOT NULL,
      track TEXT NOT NULL
    ) STRICT, WITHOUT ROWID`,
  ],
  [
    `CREATE TABLE imports (
      id INTEGER PRIMARY KEY AUTOINCREMENT,
      person TEXT NOT NULL,
      key TEXT,
      at TEXT NOT NULL,
      files TEXT NOT NULL,
      received INTEGER NOT NULL DEFAULT 0,
      state TEXT NOT NULL DEFAULT 'undoable' CHECK (state IN ('undoable', 'undone', 'permanent')),
      UNIQUE (person, key)
    ) STRICT`,
    `CREATE TABLE entries (
      person TEXT NOT NULL,
      date TEXT NOT NULL,
      position INTEGER NOT NULL,
      steps INTEGER NOT NULL,
      active_minutes REAL,
      calories REAL,
      goal INTEGER NOT NULL,
      import INTEGER,
      changed INTEGER NOT NULL,
      PRIMARY KEY (person, date, position)
    ) STRICT, WITHOUT ROWID`,
    'INSERT INTO entries SELECT person, date, 0, steps, active_minutes, calories, goal, NULL, 0 FROM days',
  ],
];
