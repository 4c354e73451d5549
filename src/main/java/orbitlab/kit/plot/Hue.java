package orbitlab.kit.plot;

/** The colours of figures, as on white paper. Pages take them from the --hue-* properties of css/theme.css. */
enum Hue {
    INK("#17202c"),
    GREY("#5b6675"),
    FAINT("#c3cbd6"),
    PAPER("#ffffff"),
    SKY("#3d6f9e"),
    BLUE("#0069a8"),
    ORANGE("#bd4f00"),
    PURPLE("#7b3fa0"),
    GREEN("#007a58"),
    GOLD("#856400"),
    SUN("#f2a900"),
    PINK("#b8236f"),
    RED("#c81e1e");

    private final String onPaper;

    Hue(String onPaper) {
        this.onPaper = onPaper;
    }

    String onPaper() {
        return onPaper;
    }
}
