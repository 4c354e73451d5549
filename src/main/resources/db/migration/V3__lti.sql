-- A released migration never changes. Lists have one item on each line, and a problem is a stored message.

-- Whether students come to a class from a learning platform, and not with its code.
ALTER TABLE class ADD COLUMN linked BOOLEAN NOT NULL DEFAULT FALSE;

-- Until busy_until, only the copy of the server that sender names may call the platform's services. With no sender, none may.
CREATE TABLE lti_platform (
    id          TEXT PRIMARY KEY,
    issuer      TEXT   NOT NULL,
    client_id   TEXT   NOT NULL,
    deployments TEXT   NOT NULL,
    auth_url    TEXT   NOT NULL,
    token_url   TEXT   NOT NULL,
    jwks_url    TEXT   NOT NULL,
    audience    TEXT   NOT NULL,
    hosts       TEXT   NOT NULL,
    problem     TEXT   NOT NULL DEFAULT '',
    problem_at  BIGINT NOT NULL DEFAULT 0,
    sender      TEXT   NOT NULL DEFAULT '',
    busy_until  BIGINT NOT NULL DEFAULT 0,
    UNIQUE (issuer, client_id)
);

-- Our own private keys.
CREATE TABLE lti_key (
    jwk  TEXT   NOT NULL,
    made BIGINT NOT NULL
);

-- The hashes of the nonces and invitations that have been used, until they would have expired.
CREATE TABLE lti_used (
    hash    TEXT PRIMARY KEY,
    expires BIGINT NOT NULL
);

CREATE TABLE lti_course (
    class_code     TEXT PRIMARY KEY REFERENCES class ON DELETE CASCADE,
    platform_id    TEXT    NOT NULL REFERENCES lti_platform ON DELETE CASCADE,
    deployment     TEXT    NOT NULL,
    context_id     TEXT    NOT NULL,
    first_try      BOOLEAN NOT NULL DEFAULT FALSE,
    roster_url     TEXT    NOT NULL DEFAULT '',
    roster_due     BOOLEAN NOT NULL DEFAULT FALSE,
    roster_problem TEXT    NOT NULL DEFAULT '',
    UNIQUE (platform_id, deployment, context_id)
);

-- An item in a platform's course that opens a lab. Its line item may have to be looked up in line_items, with a scope.
CREATE TABLE lti_link (
    class_code TEXT   NOT NULL REFERENCES lti_course ON DELETE CASCADE,
    link_id    TEXT   NOT NULL,
    lab        TEXT   NOT NULL,
    line_item  TEXT   NOT NULL,
    line_items TEXT   NOT NULL,
    scope      TEXT   NOT NULL,
    made       BIGINT NOT NULL,
    PRIMARY KEY (class_code, link_id)
);

CREATE TABLE lti_user (
    class_code TEXT    NOT NULL REFERENCES lti_course ON DELETE CASCADE,
    subject    TEXT    NOT NULL,
    student_id TEXT    NOT NULL REFERENCES student ON DELETE CASCADE,
    graded     BOOLEAN NOT NULL,
    PRIMARY KEY (class_code, subject)
);
CREATE INDEX lti_user_of_student ON lti_user (student_id);

-- A score is due while its revision is above the one that was delivered. An empty link_id stands for the lab's newest link.
-- "accepted" is what the platform is known to have, or -1.
CREATE TABLE lti_score (
    class_code TEXT    NOT NULL REFERENCES lti_course ON DELETE CASCADE,
    student_id TEXT    NOT NULL REFERENCES student ON DELETE CASCADE,
    lab        TEXT    NOT NULL,
    link_id    TEXT    NOT NULL,
    revision   INTEGER NOT NULL DEFAULT 1,
    delivered  INTEGER NOT NULL DEFAULT 0,
    accepted   INTEGER NOT NULL DEFAULT -1,
    sent_at    BIGINT  NOT NULL DEFAULT 0,
    failures   INTEGER NOT NULL DEFAULT 0,
    next_try   BIGINT  NOT NULL DEFAULT 0,
    problem    TEXT    NOT NULL DEFAULT '',
    PRIMARY KEY (student_id, lab, link_id)
);
CREATE INDEX lti_score_due ON lti_score (class_code, next_try) WHERE revision > delivered;
