package orbitlab.platform;

/** Whether -Dorbitlab.debug=true is set, as under the tests. A mistake in a template is then an error, and exceptions are logged in full. */
public final class DebugMode {
    private DebugMode() {}

    public static boolean isOn() {
        return Boolean.getBoolean("orbitlab.debug");
    }
}
