package orbitlab.teaching.roster;

/** What a column of a roster holds. */
enum RosterColumn {
    UNUSED,
    NAME,
    FIRST_NAME,
    LAST_NAME,
    EMAIL,
    STUDENT_ID,
    USERNAME,
    CANVAS_ID,
    SECTION;

    boolean isName() {
        return this == NAME || this == FIRST_NAME || this == LAST_NAME;
    }
}
