-- A released migration never changes. Times are milliseconds since 1970.
CREATE TABLE setting (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE class (
    code          TEXT PRIMARY KEY,
    name          TEXT    NOT NULL,
    assistant_key TEXT    NOT NULL,
    labs          TEXT    NOT NULL,
    scenarios     TEXT    NOT NULL,
    due           TEXT    NOT NULL,
    solutions     TEXT    NOT NULL,
    joinable      BOOLEAN NOT NULL,
    created       BIGINT  NOT NULL,
    last_variant  INTEGER NOT NULL DEFAULT 0,
    lecture       BIGINT  NOT NULL DEFAULT 0,
    shown         TEXT    NOT NULL DEFAULT '',
    poll          TEXT    NOT NULL DEFAULT '',
    poll_stage    TEXT    NOT NULL DEFAULT 'NONE'
);

CREATE TABLE student (
    id         TEXT PRIMARY KEY,
    class_code TEXT    NOT NULL REFERENCES class ON DELETE CASCADE,
    name       TEXT    NOT NULL,
    name_key   TEXT    NOT NULL,
    token_hash TEXT UNIQUE,
    variant    INTEGER NOT NULL,
    joined     BIGINT  NOT NULL DEFAULT 0,
    events     INTEGER NOT NULL DEFAULT 0,
    UNIQUE (class_code, name_key)
);

-- All of a student's work on a lab, as the query of a lab's link.
CREATE TABLE lab_state (
    student_id TEXT NOT NULL REFERENCES student ON DELETE CASCADE,
    lab        TEXT NOT NULL,
    state      TEXT NOT NULL,
    PRIMARY KEY (student_id, lab)
);

-- Each answer, hint and shown solution.
CREATE TABLE event (
    student_id TEXT    NOT NULL REFERENCES student ON DELETE CASCADE,
    request_id TEXT    NOT NULL,
    number     INTEGER NOT NULL,
    lab        TEXT    NOT NULL,
    question   TEXT    NOT NULL,
    kind       TEXT    NOT NULL,
    answer     TEXT    NOT NULL,
    verdict    TEXT    NOT NULL,
    diagnosis  TEXT    NOT NULL,
    happened   BIGINT  NOT NULL,
    PRIMARY KEY (student_id, request_id)
);

-- Where a student stands in one question.
CREATE TABLE standing (
    student_id TEXT    NOT NULL REFERENCES student ON DELETE CASCADE,
    lab        TEXT    NOT NULL,
    question   TEXT    NOT NULL,
    answer     TEXT    NOT NULL,
    tone       TEXT    NOT NULL,
    misses     INTEGER NOT NULL,
    first_try  BOOLEAN NOT NULL,
    hints      INTEGER NOT NULL,
    solution   BOOLEAN NOT NULL,
    changed    BIGINT  NOT NULL,
    PRIMARY KEY (student_id, lab, question)
);

-- The slips that a student has made, each once.
CREATE TABLE slip (
    student_id  TEXT NOT NULL REFERENCES student ON DELETE CASCADE,
    lab         TEXT NOT NULL,
    question    TEXT NOT NULL,
    slip        TEXT NOT NULL,
    explanation TEXT NOT NULL,
    PRIMARY KEY (student_id, lab, question, slip)
);

-- The votes in the class's present poll.
CREATE TABLE vote (
    student_id TEXT NOT NULL REFERENCES student ON DELETE CASCADE,
    stage      TEXT NOT NULL,
    choice     TEXT NOT NULL,
    PRIMARY KEY (student_id, stage)
);

-- The labs and scenarios that teachers have saved, as YAML.
CREATE TABLE content (
    kind  TEXT   NOT NULL,
    name  TEXT   NOT NULL,
    yaml  TEXT   NOT NULL,
    saved BIGINT NOT NULL,
    PRIMARY KEY (kind, name)
);

-- A lab as it was when a class began it. Its yaml is empty for a lab that ships with Orbit Lab.
CREATE TABLE begun_lab (
    class_code TEXT NOT NULL REFERENCES class ON DELETE CASCADE,
    lab        TEXT NOT NULL,
    hash       TEXT NOT NULL,
    yaml       TEXT NOT NULL,
    PRIMARY KEY (class_code, lab)
);
