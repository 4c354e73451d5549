package orbitlab.web;

/**
 * A scenario's words, which stand above its page's picture however the numbers are changed.
 *
 * @param answer "" if it has none
 */
public record PosedQuestion(String name, String title, String summary, String question, String answer) {}
