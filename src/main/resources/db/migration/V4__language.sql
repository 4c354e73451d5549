-- The tag of the language in which a class opens for its students. Empty is English.
ALTER TABLE class ADD COLUMN language TEXT NOT NULL DEFAULT '';
