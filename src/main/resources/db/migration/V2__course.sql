-- A released migration never changes. A time in a class's zone is text: a date, or a date, "T" and a time of day.

-- An empty zone is the server's own.
ALTER TABLE class ADD COLUMN zone TEXT NOT NULL DEFAULT '';
ALTER TABLE class ADD COLUMN archived BOOLEAN NOT NULL DEFAULT FALSE;

CREATE TABLE assignment (
    class_code TEXT    NOT NULL REFERENCES class ON DELETE CASCADE,
    lab        TEXT    NOT NULL,
    place      INTEGER NOT NULL,
    opens      TEXT    NOT NULL,
    due        TEXT    NOT NULL,
    solutions  TEXT    NOT NULL,
    hidden     BOOLEAN NOT NULL,
    PRIMARY KEY (class_code, lab)
);

-- Each name in a class's list of labs becomes an assignment, with the class's due date and rule for solutions.
INSERT INTO assignment
WITH RECURSIVE split(class_code, place, lab, rest) AS (
    SELECT code, 0, CAST('' AS TEXT), labs || ' ' FROM class WHERE labs <> ''
    UNION ALL
    SELECT class_code, place + 1, substr(rest, 1, ${instr}(rest, ' ') - 1), substr(rest, ${instr}(rest, ' ') + 1)
    FROM split WHERE rest <> ''
)
SELECT class_code, lab, place, '', due, solutions, FALSE FROM split JOIN class ON code = class_code WHERE place > 0;

ALTER TABLE class DROP COLUMN labs;
ALTER TABLE class DROP COLUMN due;
ALTER TABLE class DROP COLUMN solutions;

ALTER TABLE student ADD COLUMN origin TEXT NOT NULL DEFAULT 'UNKNOWN';
ALTER TABLE student ADD COLUMN surname TEXT NOT NULL DEFAULT '';
ALTER TABLE student ADD COLUMN email TEXT NOT NULL DEFAULT '';
ALTER TABLE student ADD COLUMN student_number TEXT NOT NULL DEFAULT '';
ALTER TABLE student ADD COLUMN username TEXT NOT NULL DEFAULT '';
ALTER TABLE student ADD COLUMN canvas_id TEXT NOT NULL DEFAULT '';
ALTER TABLE student ADD COLUMN section TEXT NOT NULL DEFAULT '';

-- The hash of a student's private LINK, or of one device's SESSION. A session holds the link, encrypted with its own token.
CREATE TABLE token (
    hash           TEXT   NOT NULL,
    kind           TEXT   NOT NULL,
    student_id     TEXT   NOT NULL REFERENCES student ON DELETE CASCADE,
    encrypted_link TEXT   NOT NULL,
    made           BIGINT NOT NULL,
    PRIMARY KEY (hash, kind)
);
CREATE INDEX token_of_student ON token (student_id, kind);

-- In version 1, one token was both the link and the cookie.
INSERT INTO token SELECT token_hash, 'LINK', id, '', joined FROM student WHERE token_hash IS NOT NULL;
INSERT INTO token SELECT token_hash, 'SESSION', id, '', joined FROM student WHERE token_hash IS NOT NULL;

-- These two columns have no more use, but SQLite cannot drop a column that is UNIQUE.
UPDATE student SET token_hash = NULL, name_key = id;

-- One student's own due time for a lab, or their being excused from it.
CREATE TABLE extension (
    student_id TEXT    NOT NULL REFERENCES student ON DELETE CASCADE,
    lab        TEXT    NOT NULL,
    due        TEXT    NOT NULL,
    excused    BOOLEAN NOT NULL,
    PRIMARY KEY (student_id, lab)
);

-- A teacher's reply to a written answer.
CREATE TABLE reply (
    student_id TEXT NOT NULL REFERENCES student ON DELETE CASCADE,
    lab        TEXT NOT NULL,
    question   TEXT NOT NULL,
    words      TEXT NOT NULL,
    PRIMARY KEY (student_id, lab, question)
);

-- A poll that a teacher typed. It has one choice on each line.
CREATE TABLE own_poll (
    class_code   TEXT    NOT NULL REFERENCES class ON DELETE CASCADE,
    number       INTEGER NOT NULL,
    question     TEXT    NOT NULL,
    choices      TEXT    NOT NULL,
    right_letter TEXT    NOT NULL,
    PRIMARY KEY (class_code, number)
);

-- How many votes a choice got in a poll that has ended. Who voted is not kept.
CREATE TABLE finished_vote (
    class_code TEXT    NOT NULL REFERENCES class ON DELETE CASCADE,
    ended      BIGINT  NOT NULL,
    poll       TEXT    NOT NULL,
    stage      TEXT    NOT NULL,
    choice     TEXT    NOT NULL,
    votes      INTEGER NOT NULL
);
