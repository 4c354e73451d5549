package orbitlab.teaching.classes.store;

/** One student's own due time for a lab, or their being excused from it. */
public record Extension(String studentId, String lab, ClassTime due, boolean excused) {}
